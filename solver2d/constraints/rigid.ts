import { Role } from '../../numeric/unknowns.js';
import type { Curve } from '../geometry/curve.js';
import { Point } from '../geometry/item.js';
import * as is from '../is.js';
import { listForm, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { frozen, holdImages, shapeOf, type Motion } from '../relations/images.js';
import { centroidOf } from '../relations/pattern.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

/** The items stay the image of their present selves under one shift and one turn. */
function holdTogether(write: Writer, figures: (Point | Curve)[]): void {
  const shapes = figures.map((figure) => shapeOf(figure));
  const pivot = centroidOf(figures);
  const reach = figures
    .flatMap((figure) => (figure instanceof Point ? figure : figure.points))
    .reduce((most, point) => Math.max(most, plane.distance(point.position(), pivot)), 0);
  const shift = [Role.x, Role.y].map((axis) =>
    write.auxiliary(`pivot${axis}`, () => pivot[axis], 1, axis),
  );
  // Concentric circles look the same however they turn, so that is no freedom of theirs.
  const canTurn = reach > 1e-12 * plane.length(pivot) || shapes.some((shape) => shape.directions);
  const turn = canTurn ? write.auxiliary('turn', () => 0, 1 / (reach || 1)) : undefined;
  const motion: Motion = {
    direction: (tape, a) =>
      turn === undefined ? a : vec.inFrame(tape, vec.polar(tape, tape.read(turn)), a),
    point(tape, a) {
      const arm = vec.minus(tape, a, vec.constant(tape, pivot[0], pivot[1]));
      return vec.plus(tape, vec.read(tape, shift[0]), motion.direction(tape, arm));
    },
  };
  holdImages(
    write,
    shapes.map((shape) => [shape, frozen(write, shape)]),
    motion,
  );
}

export const rigid: ConstraintKind = {
  type: 'rigid',
  accepts: 'points and curves',
  overstates: true,
  forms: [listForm([], is.figure, holdTogether)],
};
