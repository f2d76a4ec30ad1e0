import type { Vector } from '../../../solver2d/index.js';
import { DEGREE, dot, minus, plus, polar, unit } from '../../../kernel/plane/plane.js';
import { elbowOf, leaderLengths, leaderShift } from './drafting.js';
import type { Lettering, Spot, Strokes, Subject, Surroundings } from './subject.js';

const slants = [50, 130, -50, -130].map((slant) => polar([0, 0], 1, slant * DEGREE));

/** A leader to a place on a curve, for what has no two ends to show. A placement is plain [x, y]. */
export class Note implements Subject {
  readonly size = Number.MAX_VALUE;

  constructor(private readonly tip: Vector) {}

  frame(placement: Vector): { at: Vector; along: Vector } {
    return { at: plus(this.tip, placement), along: [1, 0] };
  }

  placementAt(at: Vector): Vector {
    return minus(at, this.tip);
  }

  draw(label: Vector, lettering: Lettering): Strokes {
    const { tip } = this;
    const elbow = elbowOf(tip, label, lettering);
    const lines = [[tip, elbow]];
    if (elbow !== label) lines.push([elbow, label]);
    return { label, lines, extensions: [], arrows: [{ tip, heading: unit(minus(tip, elbow)) }] };
  }

  spots(lettering: Lettering, { middle }: Surroundings): Spot[] {
    const away = unit(minus(this.tip, middle));
    return slants.flatMap((direction) =>
      leaderLengths.map(([length, cost]): Spot => ({
        placement: [0, 0],
        shift: leaderShift(lettering, direction, length),
        cost: cost + 1 - dot(direction, away),
      })),
    );
  }
}
