import type { Vector } from '../../solver2d/json.js';
import { pinnedBars } from './bars.js';
import { type Family, Hand } from './family.js';

/** A wavy chain of bars, pinned at one end. Every link can turn. */
export const chain: Family = {
  name: 'chain',
  build(unknowns) {
    const count = Math.max(2, Math.round(unknowns / 2));
    const places: Vector[] = [[0, 0]];
    const bars: [number, number][] = [];
    for (let index = 1; index < count; index++) {
      const [x, y] = places[index - 1];
      const heading = Math.sin(index / 2);
      places.push([x + 10 * Math.cos(heading), y + 10 * Math.sin(heading)]);
      bars.push([index - 1, index]);
    }
    return { sketch: pinnedBars(places, bars, new Hand(3003)), dof: count - 1, answer: new Map() };
  },
};
