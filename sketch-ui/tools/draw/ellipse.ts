import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Figure } from '../../../kernel/plane/items.js';
import * as plane from '../../../kernel/plane/plane.js';
import { freeAt, type Snap } from '../../snapping/snap.js';
import { drawingTool } from './draw-tool.js';
import { lengthNamed } from './sizes.js';
import { type Spoke, spokeFrom } from './spans.js';
import { pickPlace, type Stage } from './stage.js';

const minor = lengthNamed('Minor radius');
/** Nearer its tips than this share of the major radius, a point says little about the width. */
const shoulder = 0.95;

function ellipseOf(center: Vector, tip: Vector, minorRadius: number): Figure {
  const arm = plane.minus(tip, center);
  const angle = plane.bearing(arm) / plane.DEGREE;
  return { type: 'ellipse', center, majorRadius: plane.length(arm), minorRadius, angle };
}

function majorAxis(center: Snap): Stage {
  return {
    hint: 'Click an end of the major axis, or type the major radius.',
    places: [center.at],
    propose(input) {
      const spoke = spokeFrom(center.at, 'Major radius', input);
      const { end: snap, size } = spoke;
      if (!spoke.isSound) return { snap, sizes: [size] };
      return {
        snap,
        sizes: [size],
        figures: [ellipseOf(center.at, snap.at, size.value / 2)],
        guides: [[center.at, snap.at]],
        next: minorAxis(center, spoke),
      };
    },
  };
}

function minorAxis(center: Snap, major: Spoke): Stage {
  const tip = major.end.at;
  const axis = plane.unit(plane.minus(tip, center.at));
  /** Along the major axis as a share of its radius, and across it as a length. */
  const local = (at: Vector): Vector => {
    const arm = plane.minus(at, center.at);
    return [plane.dot(axis, arm) / major.size.value, plane.cross(axis, arm)];
  };
  return {
    hint: 'Click to set the width, or type the minor radius.',
    places: [center.at, tip],
    propose(input) {
      const typed = input.typed(minor);
      const through = input.snap({
        isRim: true,
        accepts: (shape) =>
          !typed && shape.kind === 'marker' && Math.abs(local(shape.at)[0]) < shoulder,
      });
      const isThrough = through.relations.length > 0;
      const [x, y] = local(isThrough ? through.at : input.pointer);
      const drawn = isThrough ? Math.abs(y) / Math.sqrt(1 - x * x) : input.round(Math.abs(y));
      const value = typed?.number ?? drawn;
      const outward = plane.times(plane.leftOf(axis), plane.signOf(y));
      const snap = isThrough ? through : freeAt(plane.plus(center.at, plane.times(outward, value)));
      const at = plane.minus(center.at, plane.times(outward, value));
      const sizes = [{ ...minor, value, at, side: plane.times(outward, -1) }];
      const guides = [[tip, center.at, at]];
      if (!typed && !input.isVisible(value)) return { snap, sizes, guides };
      return {
        snap,
        sizes,
        guides,
        draw(pen) {
          const id = pen.add(ellipseOf(center.at, tip, value));
          pen.hold(center, { point: `${id}.center` });
          pen.hold(major.end, { point: `${id}.major1`, span: [id] });
          pen.dimension('majorRadius', [id], major.typed);
          pen.dimension('minorRadius', [id], typed);
          pen.hold(snap, { curve: id });
        },
      };
    },
  };
}

export const ellipse = drawingTool(
  {
    id: 'ellipse',
    label: 'Ellipse',
    description: 'Draws an ellipse from its centre and its two axes.',
    icon: drawnIcon({ lines: 'M2 12a10 6.5 0 1 0 20 0a10 6.5 0 1 0-20 0', dots: [[12, 12]] }),
    shortcut: 'Shift+E',
  },
  pickPlace('Click the centre of the ellipse.', majorAxis),
);
