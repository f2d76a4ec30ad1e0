import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import * as vec from '../vec.js';
import { shareOfLength } from './point-along.js';

const lying = (point: Point, curve: Curve): [Point, Curve][] => [[point, curve]];

export const midpoint: ConstraintKind = {
  type: 'midpoint',
  accepts: 'a point, then a bounded curve or two points',
  commutes: true,
  forms: [
    form(
      [is.point, is.segment],
      (write, point, segment) => write.place(point, (tape) => segment.middle(tape)),
      lying,
    ),
    form(
      [is.point, is.bounded],
      (write, point, curve) => {
        const share = shareOfLength(write, point, curve, 0.5);
        write.zero((tape) => tape.scale(share(tape), 1, -0.5));
      },
      lying,
    ),
    form([is.point, is.point, is.point], (write, point, a, b) =>
      write.place(point, (tape) => vec.middle(tape, a.on(tape), b.on(tape))),
    ),
  ],
};
