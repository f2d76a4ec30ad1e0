import { drawnIcon } from '../../commands/icons.js';
import { freeToTurn } from '../../edits/turning.js';
import { angleBetween, DEGREE, minus } from '../../../kernel/plane/plane.js';
import { roundTo } from '../../snapping/rounding.js';
import type { ToolKind } from '../tool.js';
import { atRest } from './carriage.js';
import { Gathering } from './gathering.js';
import { TransformTool, type Way } from './transforming.js';

/** The pointer gives whole degrees, and settles on a multiple of 15 from this near. */
const pull = 2;

const rotating: Way = {
  label: 'Rotate',
  centerHint: 'Click the centre to rotate about.',
  hints: ['Click a point to turn by, or type the angle.', 'Click to set the angle, or type it.'],
  amounts: [{ name: 'Angle', kind: 'angle', number: 0 }],
  read(center, from, to, [last]) {
    const exact = angleBetween(minus(from, center), minus(to.at, center)) / DEGREE;
    const angle = exact + roundTo(last - exact, 360);
    if (to.ref) return [angle];
    return [roundTo(angle, Math.abs(roundTo(angle, 15) - angle) < pull ? 15 : 1)];
  },
  pose: ([angle]) => ({ ...atRest, angle: Math.abs(angle) > 720 ? angle % 360 : angle }),
  loosen: (_editor, draft, ids, center) => freeToTurn(draft, ids, center),
};

export const rotateTool: ToolKind = {
  id: 'rotate',
  label: 'Rotate',
  description: 'Turns the selection about a point. Its own horizontals and verticals turn with it.',
  icon: drawnIcon({ lines: 'M20 12a8 8 0 1 1-2.3-5.7L20 8.5M20 3.5v5h-5', dots: [[12, 12]] }),
  create: (editor, done) =>
    new Gathering(editor, 'rotated', (ids) => new TransformTool(editor, rotating, ids, done)),
};
