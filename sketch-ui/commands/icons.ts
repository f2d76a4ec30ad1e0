import type { IconNode } from 'lucide';
import type { Vector } from '../../solver2d/index.js';

interface Drawing {
  /** SVG path data, on a grid of 24 by 24. */
  lines?: string;
  /** The same, drawn faint: the context of what the icon is about. */
  faint?: string;
  dashed?: string;
  dots?: Vector[];
}

/** An icon in the manner of Lucide's, for what that set lacks. */
export function drawnIcon({ lines, faint, dashed, dots = [] }: Drawing): IconNode {
  const parts: IconNode = [];
  if (faint) parts.push(['path', { d: faint, opacity: 0.4 }]);
  if (dashed) parts.push(['path', { d: dashed, 'stroke-dasharray': '2 3.2' }]);
  if (lines) parts.push(['path', { d: lines }]);
  for (const [cx, cy] of dots)
    parts.push(['circle', { cx, cy, r: 2, fill: 'currentColor', stroke: 'none' }]);
  return parts;
}
