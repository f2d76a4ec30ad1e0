import type { SketchJSON, Vector } from '../../solver2d/json.js';
import { type Family, Hand } from './family.js';

/** Two segments and two arcs. */
const unknownsEach = 18;
const spacing = 15;

/** A row of slots with tangent ends, each dimensioned from the one before. Fully defined. */
export const slots: Family = {
  name: 'slots',
  build(unknowns) {
    const hand = new Hand(4004);
    const sketch: SketchJSON = { geometry: [], constraints: [] };
    const answer = new Map<string, Vector>();
    const draw = (ref: string, place: Vector): Vector => {
      answer.set(ref, place);
      return ref === 'left0.center' ? place : hand.near(place);
    };
    const segment = (id: string, start: Vector, end: Vector): void => {
      sketch.geometry.push({
        id,
        type: 'segment',
        start: draw(`${id}.start`, start),
        end: draw(`${id}.end`, end),
      });
    };
    const halfCircle = (id: string, x: number, startY: number): void => {
      sketch.geometry.push({
        id,
        type: 'arc',
        center: draw(`${id}.center`, [x, 0]),
        start: draw(`${id}.start`, [x, startY]),
        end: draw(`${id}.end`, [x, -startY]),
      });
    };
    const constrain = (type: string, on: string[], value?: number): void => {
      const id = `c${sketch.constraints.length}`;
      sketch.constraints.push(value === undefined ? { id, type, on } : { id, type, on, value });
    };

    let x = 0;
    for (let index = 0; index < Math.max(1, Math.round(unknowns / unknownsEach)); index++) {
      const length = hand.between(15, 25);
      const radius = hand.between(4, 6);
      const loop = ['bottom', 'right', 'top', 'left'].map((name) => name + index);
      const [bottom, right, top, left] = loop;
      segment(bottom, [x, -radius], [x + length, -radius]);
      halfCircle(right, x + length, -radius);
      segment(top, [x + length, radius], [x, radius]);
      halfCircle(left, x, radius);

      loop.forEach((id, at) => constrain('tangent', [`${id}.end`, `${loop[(at + 1) % 4]}.start`]));
      constrain('equal', [left, right]);
      constrain('radius', [left], radius);
      constrain('horizontal', [bottom]);
      constrain('length', [bottom], length);
      if (index === 0) {
        constrain('fixed', [`${left}.center`]);
      } else {
        const centers = [`right${index - 1}.center`, `${left}.center`];
        constrain('horizontal', centers);
        constrain('distance', centers, spacing);
      }
      x += length + spacing;
    }
    return { sketch, dof: 0, answer };
  },
};
