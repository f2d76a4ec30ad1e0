import { describe, expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { seeds } from '../numeric/random.js';
import { distance, turned } from './support/geometry.js';
import { Placed, placements } from './support/placement.js';
import { arc, circle, model, point, rectangle, rule, segment, slot } from './support/shapes.js';

describe.each(placements)('where there is freedom, $name', (placement) => {
  test('a point goes to the nearest place on its curve', () => {
    const json = model([circle('c', [0, 0], 5), point('p', [6, 8])], 'fixed c', 'coincident p c');
    const placed = new Placed(placement, json);
    placed.solve();
    placed.expectAt('p', [3, 4]);
  });

  test('a loose segment grows evenly at both ends', () => {
    const placed = new Placed(
      placement,
      model([segment('s', [0, 0], [6, 8])], rule('length s', 20)),
    );
    placed.solve();
    placed.expectAt('s.start', [-3, -4]);
    placed.expectAt('s.end', [9, 12]);
  });

  test('a new width leaves the height alone', () => {
    const placed = new Placed(placement, rectangle(40, 20, rule('w: length bottom', 40)));
    placed.set('w', 400).solve();
    placed.expectAt('right.end', [400, 20]);
  });

  test('what a change does not need stays where it is', () => {
    const geometry = seeds(6).map((k) =>
      segment(`s${k}`, k ? `s${k - 1}.end` : [0, 0], [k + 1, k % 2]),
    );
    const placed = new Placed(placement, model(geometry, rule('length s5', 3)));
    placed.solve();
    for (const k of seeds(4)) placed.expectAt(`s${k}.end`, [k + 1, k % 2]);
  });

  test('a solved sketch stays still to the last bit, also after it is saved', () => {
    const placed = new Placed(placement, slot(30, 5, false));
    placed.set('length', 47).solve();
    const json = placed.sketch.toJSON();
    const loaded = Sketch.fromJSON(JSON.parse(JSON.stringify(json)));
    for (const sketch of [placed.sketch, loaded]) {
      sketch.diagnose();
      expect(sketch.toJSON()).toEqual(json);
    }
  });
});

test('a join that another solver left with an unseen kink is not moved', () => {
  const json = model(
    [segment('s', [-50, -10 - 50 * 5e-6], [0, -10]), arc('a', [0, 0], 's.end', [10, 0])],
    'tangent s a',
  );
  const sketch = Sketch.fromJSON(json);
  expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 6, redundant: [] });
  expect(sketch.toJSON().geometry).toEqual(json.geometry);
});

describe('large models', () => {
  test('a hub with 3,000 spokes counts its freedoms, and meets every length', () => {
    const tips = seeds(3000).map((k) => point(`p${k}`, turned([50 + (k % 7) / 10, 0], k)));
    const spokes = tips.map(({ id }) => rule(`distance hub ${id}`, 50));
    const sketch = Sketch.fromJSON(model([point('hub', [0.1, 0]), ...tips], spokes));
    expect(sketch.solve()).toEqual({ status: 'solved', dof: 3002 });
    const hub = sketch.position('hub');
    const errors = tips.map(({ id }) => Math.abs(distance(hub, sketch.position(id)) - 50));
    expect(Math.max(...errors)).toBeLessThan(1e-9);
  });

  const strip = (count, ...more) =>
    model(
      seeds(count).map((k) => point(`p${k}`, [5 * k + Math.sin(k) / 9, 8.66 * (k % 2)])),
      seeds(count).flatMap((k) =>
        [1, 2].filter((back) => back <= k).map((back) => rule(`distance p${k - back} p${k}`, 10)),
      ),
      ...more,
    );

  test('one brace that repeats the others is found among 6,000 unknowns', () => {
    const brace = rule('brace: distance p1500 p1503', 10 * Math.sqrt(3));
    const { dof, redundant } = Sketch.fromJSON(strip(3000, brace)).diagnose();
    expect(dof).toBe(3);
    expect(redundant.map((group) => group.length)).toEqual([6]);
  });

  test('one brace that does not fit is named, with the five bars about it', () => {
    const brace = rule('brace: distance p1500 p1503', 17);
    const { conflicts } = Sketch.fromJSON(strip(3000, brace)).diagnose();
    const bars = ['0_p1501', '1_p1502', '0_p1502', '2_p1503', '1_p1503'];
    expect(conflicts).toEqual([[...bars.map((bar) => `distance_p150${bar}`), 'brace']]);
  });
});
