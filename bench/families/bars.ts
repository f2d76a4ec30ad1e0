import type { ConstraintJSON, SketchJSON, Vector } from '../../solver2d/json.js';
import { distance } from '../residuals.js';
import type { Hand } from './family.js';

/** Points `p0`, `p1`, … drawn near `places`, with `p0` pinned, and bars as long as they are there. */
export function pinnedBars(places: Vector[], bars: [number, number][], hand: Hand): SketchJSON {
  const lengths = bars.map(([from, to], index): ConstraintJSON => ({
    id: `bar${index}`,
    type: 'distance',
    on: [`p${from}`, `p${to}`],
    value: distance(places[from], places[to]),
  }));
  return {
    geometry: places.map((place, index) => ({
      id: `p${index}`,
      type: 'point',
      at: index === 0 ? place : hand.near(place),
    })),
    constraints: [{ id: 'pin', type: 'fixed', on: ['p0'] }, ...lengths],
  };
}
