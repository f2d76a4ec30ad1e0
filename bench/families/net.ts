import type { Vector } from '../../solver2d/json.js';
import { pinnedBars } from './bars.js';
import { type Family, Hand } from './family.js';

/** A square net of bars, pinned at one corner. Each row and each column of cells can shear. */
export const net: Family = {
  name: 'net',
  build(unknowns) {
    const side = Math.max(2, Math.round(Math.sqrt(unknowns / 2)));
    const places: Vector[] = [];
    const bars: [number, number][] = [];
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        const index = places.push([10 * column, 10 * row]) - 1;
        if (column > 0) bars.push([index - 1, index]);
        if (row > 0) bars.push([index - side, index]);
      }
    }
    const sketch = pinnedBars(places, bars, new Hand(2002));
    return { sketch, dof: 2 * (side - 1), answer: new Map() };
  },
};
