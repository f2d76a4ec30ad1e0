import type { Vector } from '../../solver2d/json.js';
import { pinnedBars } from './bars.js';
import { type Family, Hand } from './family.js';

/** A zigzag of points, each at a distance from the two before it. Fully defined. */
export const strip: Family = {
  name: 'strip',
  build(unknowns) {
    const count = Math.max(3, Math.round(unknowns / 2));
    const places: Vector[] = [];
    const bars: [number, number][] = [];
    for (let index = 0; index < count; index++) {
      places.push([5 * index, 9 * (index % 2)]);
      if (index >= 1) bars.push([index - 1, index]);
      if (index >= 2) bars.push([index - 2, index]);
    }
    const sketch = pinnedBars(places, bars, new Hand(1001));
    sketch.constraints.push({ id: 'level', type: 'horizontal', on: ['p0', 'p2'] });
    return { sketch, dof: 0, answer: new Map(places.map((place, index) => [`p${index}`, place])) };
  },
};
