/** Straight strokes lie on multiples of 3, which are whole pixels at the size of a glyph. */
import { type IconNode, Link2, Sigma } from 'lucide';
import { drawnIcon } from '../commands/icons.js';

const ring = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** A dot that still reads as one in a glyph. */
const bead = (x: number, y: number): IconNode => [
  ['circle', { cx: x, cy: y, r: 3, fill: 'currentColor', stroke: 'none' }],
];

const span = drawnIcon({
  lines: 'M3 12H21M7 9 3 12 7 15M17 9 21 12 17 15',
  faint: 'M3 6V18M21 6V18',
});
const radius = drawnIcon({ lines: 'M12 12 18 6', faint: ring(12, 12, 9), dots: [[12, 12]] });
const angle = drawnIcon({ lines: 'M15 3 3 21H21M10 10.5A12.5 12.5 0 0 1 15.5 21' });

const icons: Record<string, IconNode> = {
  coincident: [...drawnIcon({ lines: 'M3 21 21 3M3 6 12 12' }), ...bead(12, 12)],
  horizontal: drawnIcon({ lines: 'M4 12H20' }),
  vertical: drawnIcon({ lines: 'M12 4V20' }),
  parallel: drawnIcon({ lines: 'M3 18 15 3M9 21 21 6' }),
  perpendicular: drawnIcon({ lines: 'M3 18H21M12 18V3' }),
  tangent: drawnIcon({ lines: `M3 6H21${ring(12, 13, 7)}` }),
  equal: drawnIcon({ lines: 'M5 9H19M5 15H19' }),
  concentric: drawnIcon({ lines: ring(12, 12, 9) + ring(12, 12, 4) }),
  midpoint: [...drawnIcon({ lines: 'M3 12H21M3 9V15M21 9V15' }), ...bead(12, 12)],
  symmetric: drawnIcon({ lines: 'M3 6 8 12 3 18ZM21 6 16 12 21 18Z', faint: 'M12 3V21' }),
  fixed: drawnIcon({ lines: 'M6 12H18V21H6ZM9 12V7a3 3 0 0 1 6 0V12' }),
  collinear: drawnIcon({ lines: 'M3 21 9.5 14.5M14.5 9.5 21 3', faint: 'M9.5 14.5 14.5 9.5' }),
  curvature: drawnIcon({
    lines: 'M3 20Q12 6 21 20',
    faint: 'M12 13V3M8 14.5 5 6M16 14.5 19 6',
  }),
  bisector: drawnIcon({ lines: 'M18 3 3 12 18 21', dashed: 'M8 12H22' }),
  equalAngle: drawnIcon({ lines: 'M12 3 3 21H21M15 9H21M15 15H21', faint: 'M7 13a9 9 0 0 1 5 8' }),
  equalDistance: drawnIcon({ lines: 'M3 6V18M21 6V18M9 9H15M9 15H15' }),
  pointAt: [...drawnIcon({ lines: 'M3 21Q9 12 21 18M12 16V3L19 6 12 9' }), ...bead(12, 16)],
  derivative: drawnIcon({
    lines: 'M4 18 18 4M12 3H19V10',
    faint: 'M4 18Q12 10 21 20',
    dots: [[4, 18]],
  }),
  rigid: drawnIcon({ lines: 'M3 6H21V18H3ZM3 18 21 6' }),

  distance: span,
  distanceX: span,
  distanceY: drawnIcon({
    lines: 'M12 3V21M9 7 12 3 15 7M9 17 12 21 15 17',
    faint: 'M6 3H18M6 21H18',
  }),
  distanceAlong: span,
  length: span,
  pointAlong: span,
  radius,
  majorRadius: radius,
  minorRadius: radius,
  diameter: drawnIcon({ lines: 'M6 18 18 6', faint: ring(12, 12, 9) }),
  angle,
  sweep: angle,
  direction: angle,
  offset: drawnIcon({ lines: 'M3 21V12a9 9 0 0 1 9-9H21', faint: 'M10 21V13a3 3 0 0 1 3-3H21' }),
  linearPattern: drawnIcon({ lines: ring(4, 12, 2) + ring(12, 12, 2) + ring(20, 12, 2) }),
  circularPattern: drawnIcon({
    lines: ring(12, 4, 2) + ring(20, 12, 2) + ring(12, 20, 2) + ring(4, 12, 2),
  }),
  linear: Sigma,
};

/** For a constraint or a dimension: on its button, in lists, and as its glyph. */
export function iconOf(type: string): IconNode {
  return icons[type] ?? Link2;
}
