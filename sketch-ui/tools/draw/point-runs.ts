/** What the two spline tools share: a run of clicks that ends open or closed. */
import type { Vector } from '../../../solver2d/index.js';
import { distance } from '../../../kernel/plane/plane.js';
import { freeAt, type Snap } from '../../snapping/snap.js';
import type { Pen } from './pen.js';
import { type Drawing, pickPlace, type Stage } from './stage.js';

/** Draws a curve for some places, and returns the reference of its point at each. */
export type CurveMaker = (pen: Pen, places: Vector[], closed: boolean) => string[];

const leastToClose = 3;

export function pointRun(make: CurveMaker): Stage {
  const drawing =
    (snaps: Snap[], closed = false): Drawing =>
    (pen) => {
      const places = snaps.map(({ at }) => at);
      make(pen, places, closed).forEach((point, index) => pen.hold(snaps[index], { point }));
    };

  const after = (snaps: Snap[]): Stage => {
    const places = snaps.map(({ at }) => at);
    const canClose = snaps.length >= leastToClose;
    const closing = canClose ? ', or the first to close it' : '';
    return {
      hint: `Click the next point${closing}. Double-click or press Enter to end.`,
      places,
      ending: { draw: snaps.length > 1 ? drawing(snaps) : undefined },
      propose(input) {
        const snap = input.snap();
        const isAt = (at: Vector): boolean => !input.isVisible(distance(at, snap.at));
        const isBack = isAt(places[0]) || input.isNear(places[0]);
        if (canClose && isBack) return { snap: freeAt(places[0]), draw: drawing(snaps, true) };
        if (isAt(places.at(-1)!) || isAt(places[0])) {
          return { snap, draw: this.ending!.draw, next: this };
        }
        const longer = [...snaps, snap];
        return { snap, draw: drawing(longer), next: after(longer) };
      },
    };
  };
  return pickPlace('Click the first point of the spline.', (start) => after([start]));
}
