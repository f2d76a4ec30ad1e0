/** Finds the directions and places that loose geometry has in common. */
import { wrap } from '../../numeric/equation.js';
import { CentralConic } from '../geometry/conic.js';
import { Parabola } from '../geometry/parabola.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import type { Proposal } from '../inspection.js';
import * as plane from '../plane.js';
import { joinedPoints } from '../topology.js';
import { alike } from './alike.js';
import { headingOf, type Scene } from './scene.js';
import type { Tolerance } from './tolerance.js';

const LEVELS = ['horizontal', 'vertical'];

/** The axis that a direction runs along: 0 for x, 1 for y, or -1 for neither. */
function axisAlong(heading: number, tolerance: number): number {
  const slope = Math.abs(wrap(heading, Math.PI));
  const axis = slope < Math.PI / 4 ? 0 : 1;
  return Math.abs(slope - (axis * Math.PI) / 2) <= tolerance ? axis : -1;
}

export function* levels(scene: Scene, { angle }: Tolerance): Generator<Proposal> {
  const conics = [...scene.curvesOf(CentralConic), ...scene.curvesOf(Parabola)];
  for (const { id, curve } of [...scene.straights(), ...conics]) {
    const axis = axisAlong(headingOf(curve), angle);
    if (axis >= 0) yield { type: LEVELS[axis], on: [id] };
  }
}

export function* pointsOnAxes(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  for (const { reference, point } of scene.distinctPoints()) {
    const [x, y] = point.position();
    if (Math.abs(y) <= length) yield { type: 'coincident', on: [reference, 'xAxis'] };
    if (Math.abs(x) <= length) yield { type: 'coincident', on: [reference, 'yAxis'] };
  }
}

export function* parallels(scene: Scene, { angle }: Tolerance): Generator<Proposal> {
  const straights = scene.straights().map(({ id, curve }) => ({ id, heading: headingOf(curve) }));
  for (const period of [Math.PI, Math.PI / 2]) {
    for (const [a, b] of alike(straights, ({ heading }) => wrap(heading, period), angle, period)) {
      const isSquare = Math.abs(wrap(a.heading - b.heading, Math.PI)) > Math.PI / 4;
      yield { type: isSquare ? 'perpendicular' : 'parallel', on: [a.id, b.id] };
    }
  }
}

/** Rows and columns of centres, and level segments that carry on from each other. */
export function* alignedPoints(scene: Scene, { length, angle }: Tolerance): Generator<Proposal> {
  const rounds = [...scene.curvesOf(Round), ...scene.curvesOf(CentralConic)];
  const centers = rounds.map(({ id, curve }) => ({ on: `${id}.center`, point: curve.center }));
  for (const [axis, type] of LEVELS.entries()) {
    const starts = scene
      .curvesOf(Segment)
      .filter(({ curve }) => axisAlong(headingOf(curve), angle) === axis)
      .map(({ id, curve }) => ({ on: `${id}.start`, point: curve.start }));
    for (const points of [centers, starts]) {
      for (const [a, b] of alike(points, ({ point }) => point.position()[1 - axis], length)) {
        // Near points that were not joined belong to a small feature, which would be flattened.
        const isApart = plane.distance(a.point.position(), b.point.position()) > 4 * length;
        if (isApart && !joinedPoints(a.point).has(b.point)) yield { type, on: [a.on, b.on] };
      }
    }
  }
}
