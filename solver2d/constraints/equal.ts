import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { holdInProportion } from '../relations/proportion.js';

export const equal: ConstraintKind = {
  type: 'equal',
  accepts:
    'two circles or arcs (for their radii), two conics of one kind, two other bounded curves ' +
    '(for their lengths), or two variables',
  fields: ['ratio', 'difference'],
  forms: [
    form([is.round, is.round], (write, a, b) => holdInProportion(write, a.radius, b.radius)),
    form([is.centralConic, is.centralConic], (write, a, b) => {
      holdInProportion(write, a.majorRadius, b.majorRadius);
      holdInProportion(write, a.minorRadius, b.minorRadius);
    }),
    form([is.parabola, is.parabola], (write, a, b) =>
      holdInProportion(
        write,
        (tape) => a.focalLength(tape),
        (tape) => b.focalLength(tape),
      ),
    ),
    form([is.bounded, is.bounded], (write, a, b) =>
      holdInProportion(
        write,
        (tape) => a.length(tape),
        (tape) => b.length(tape),
      ),
    ),
    form([is.variable, is.variable], (write, a, b) => holdInProportion(write, a.index, b.index)),
  ],
};
