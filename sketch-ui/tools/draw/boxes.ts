/** What the two rectangle tools share. */
import type { Vector } from '../../../solver2d/index.js';
import { lineThrough } from '../../../kernel/plane/path.js';
import { between, minus, plus, signOf } from '../../../kernel/plane/plane.js';
import type { Aim, Snap } from '../../snapping/snap.js';
import type { Pen, Stroke } from './pen.js';
import { lengthNamed, type Size } from './sizes.js';
import type { Input, Proposal } from './stage.js';

const quantities = [lengthNamed('Width'), lengthNamed('Height')];

/**
 * An upright rectangle with a corner at the pointer.
 * @param share How much of the diagonal lies between `anchor` and that corner.
 * @param holdAnchor Gets the sides, of which the first starts opposite the pointer.
 */
export function proposeBox(
  anchor: Snap,
  share: number,
  input: Input,
  holdAnchor: (pen: Pen, sides: Stroke[]) => void,
): Proposal {
  const typed = quantities.map((quantity) => input.typed(quantity));
  const toward = minus(input.pointer, anchor.at).map(signOf);
  const [x, y] = typed.map((size, axis) => size && size.number * share * toward[axis]);
  const snap = input.snap({ base: anchor.at, lock: lockOf(anchor.at, x, y) });

  const [near, far] = [snap.at, share === 1 ? anchor.at : between(snap.at, anchor.at, 1 / share)];
  const corners: Vector[] = [far, [near[0], far[1]], near, [far[0], near[1]]];
  const diagonal = minus(near, far);
  const sizes = quantities.map((quantity, axis): Size => {
    const at = between(far, corners[1 + 2 * axis], 0.5);
    const side: Vector = axis === 0 ? [0, -toward[1]] : [-toward[0], 0];
    return { ...quantity, value: Math.abs(diagonal[axis]), at, side };
  });
  if (!sizes.every(({ value }, axis) => typed[axis] ?? input.isVisible(value))) {
    return { snap, sizes, guides: [[far, near]] };
  }
  return {
    snap,
    sizes,
    draw(pen) {
      const sides = pen.polygon(corners);
      sides.forEach(({ id }, index) => pen.constrain(index % 2 ? 'vertical' : 'horizontal', [id]));
      holdAnchor(pen, sides);
      pen.dimension('length', [sides[0].id], typed[0]);
      pen.dimension('length', [sides[3].id], typed[1]);
      pen.hold(snap, { point: sides[2].from });
    },
  };
}

function lockOf(anchor: Vector, x?: number, y?: number): Aim['lock'] {
  const corner = plus(anchor, [x ?? 0, y ?? 0]);
  if (x === undefined) return y === undefined ? undefined : lineThrough(corner, [1, 0]);
  return y === undefined ? lineThrough(corner, [0, 1]) : corner;
}
