import type { SketchJSON, Vector } from '../../solver2d/json.js';
import { type Family, Hand } from './family.js';

/** Four segments. */
const unknownsEach = 16;

/** Separate rectangles, each with a width, a height and a pinned corner. Fully defined. */
export const rectangles: Family = {
  name: 'rectangles',
  build(unknowns) {
    const hand = new Hand(5005);
    const count = Math.max(1, Math.round(unknowns / unknownsEach));
    const columns = Math.ceil(Math.sqrt(count));
    const sketch: SketchJSON = { geometry: [], constraints: [] };
    const answer = new Map<string, Vector>();

    for (let index = 0; index < count; index++) {
      const [x, y] = [30 * (index % columns), 20 * Math.floor(index / columns)];
      const [width, height] = [hand.between(15, 25), hand.between(8, 15)];
      const corners: Vector[] = [
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
      ];
      const sides = ['bottom', 'right', 'top', 'left'].map((name) => name + index);
      sides.forEach((id, at) => {
        const next = (at + 1) % 4;
        const start = at === 0 ? corners[at] : hand.near(corners[at]);
        sketch.geometry.push({ id, type: 'segment', start, end: hand.near(corners[next]) });
        sketch.constraints.push(
          { id: `${id}Join`, type: 'coincident', on: [`${id}.end`, `${sides[next]}.start`] },
          { id: `${id}Square`, type: at % 2 === 0 ? 'horizontal' : 'vertical', on: [id] },
        );
        answer.set(`${id}.start`, corners[at]);
      });
      sketch.constraints.push(
        { id: `width${index}`, type: 'length', on: [sides[0]], value: width },
        { id: `height${index}`, type: 'length', on: [sides[1]], value: height },
        { id: `pin${index}`, type: 'fixed', on: [`${sides[0]}.start`] },
      );
    }
    return { sketch, dof: 0, answer };
  },
};
