import { expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { random, seeds } from '../numeric/random.js';
import { distance, plus } from './support/geometry.js';
import {
  constructed,
  denseAnalysis,
  measure,
  randomDimension,
  scattered,
} from './support/random-sketch.js';

const COUNT = Number(process.env.TANGENCY_SEEDS ?? 40);
const positions = (sketch) =>
  Object.fromEntries(sketch.toJSON().geometry.map(({ id, at }) => [id, at]));
const farthest = (a, b) => Math.max(...Object.keys(a).map((id) => distance(a[id], b[id])));
const statusOf = (json, ids) =>
  Sketch.fromJSON({
    ...json,
    constraints: json.constraints.filter(({ id }) => ids.includes(id)),
  }).solve().status;

test.each(seeds(COUNT))('freedoms and redundancy agree with a dense SVD (seed %i)', (seed) => {
  const next = random(seed);
  const count = 4 + next.below(14);
  const { at, json } = scattered(next, count, count + next.below(Math.round(1.5 * count)));
  if (seed % 2) json.constraints.push({ id: 'home', type: 'fixed', on: ['p0'] });
  const { rank, rowCount, free } = denseAnalysis(json.constraints, at);
  const report = Sketch.fromJSON(json).diagnose();
  expect(report).toMatchObject({ status: 'solved', dof: 2 * count - rank, free });
  expect(report.redundant).toHaveLength(rowCount - rank);
  for (const group of report.redundant) {
    const members = json.constraints.filter(({ id }) => group.includes(id));
    const alone = denseAnalysis(members, at);
    expect(alone.rank).toBe(alone.rowCount - 1);
    const fewer = denseAnalysis(members.toSpliced(next.below(members.length), 1), at);
    expect(fewer.rank).toBe(fewer.rowCount);
  }
});

test.each(seeds(COUNT))('a contradicted dimension is named exactly (seed %i)', (seed) => {
  const next = random(seed);
  const { json } = constructed(next, 5 + next.below(20));
  const victims = next
    .shuffled(json.constraints.filter(({ value }) => value))
    .slice(0, 1 + (seed % 3));
  for (const victim of victims)
    json.constraints.push({ ...victim, id: `${victim.id}x`, value: victim.value * 1.02 + 0.1 });
  const sketch = Sketch.fromJSON({ ...json, constraints: next.shuffled(json.constraints) });
  const { status, conflicts } = sketch.diagnose();
  expect(status).toBe('conflict');
  expect(conflicts.map((group) => group.toSorted()).toSorted()).toEqual(
    victims.map(({ id }) => [id, `${id}x`]).toSorted(),
  );
  expect(sketch.toJSON().geometry).toEqual(json.geometry);
});

test.each(seeds(COUNT))(
  'a planted brace that does not fit is in one minimal group (seed %i)',
  (seed) => {
    const next = random(seed);
    const { at, json } = constructed(next, 5 + next.below(10));
    const brace = randomDimension(next, 'brace', at);
    // A large misfit can be impossible for fewer members, as in a triangle that is nearly flat.
    json.constraints.push({ ...brace, value: brace.value + 1e-4 });
    const { conflicts } = Sketch.fromJSON(json).diagnose();
    expect(conflicts).toHaveLength(1);
    // A member belongs to the one dependency if the rest are independent without it.
    const isMember = (member) => {
      const rest = denseAnalysis(
        json.constraints.filter((each) => each !== member),
        at,
      );
      return rest.rank === rest.rowCount;
    };
    const [group] = conflicts;
    expect(group).toEqual(json.constraints.filter(isMember).map(({ id }) => id));
    expect(statusOf(json, group)).toBe('conflict');
    for (const id of group)
      expect(
        statusOf(
          json,
          group.filter((other) => other !== id),
        ),
      ).toBe('solved');
  },
);

test.each(seeds(COUNT))(
  'a jump arrives where small steps do, and its reverse returns (seed %i)',
  (seed) => {
    const next = random(seed);
    const { at, json } = constructed(next, 5 + next.below(12));
    const [{ id, value }] = next.shuffled(json.constraints.filter((each) => each.value));
    const slow = Sketch.fromJSON(json);
    const stride = (value * next.between(-0.9, 3)) / 100;
    let reached = value;
    for (let step = 1; step <= 100; step++) {
      slow.setValue(id, value + step * stride);
      if (slow.solve().status !== 'solved') break;
      reached = value + step * stride;
    }
    const fast = Sketch.fromJSON(json);
    fast.solve();
    fast.setValue(id, reached);
    expect(fast.solve()).toEqual({ status: 'solved', dof: 0 });
    expect(farthest(positions(fast), positions(slow))).toBeLessThan(1e-6);
    fast.setValue(id, value);
    fast.solve();
    expect(farthest(positions(fast), at)).toBeLessThan(1e-6);
  },
);

test.each(seeds(COUNT))(
  'a rough drawing solves nearby, in any order of constraints (seed %i)',
  (seed) => {
    const next = random(seed);
    const count = 4 + next.below(14);
    const { at, json } = scattered(next, count, count + next.below(Math.round(1.5 * count)));
    const geometry = json.geometry.map((item) => ({
      ...item,
      at: plus(item.at, [next() - 0.5, next() - 0.5], 0.02),
    }));
    const [first, second, again] = [
      json.constraints,
      next.shuffled(json.constraints),
      json.constraints,
    ].map((constraints) => {
      const sketch = Sketch.fromJSON({ geometry, constraints });
      expect(sketch.solve()).toEqual({
        status: 'solved',
        dof: 2 * count - denseAnalysis(constraints, at).rank,
      });
      return positions(sketch);
    });
    for (const each of json.constraints) expect(measure(each, first)).toBeCloseTo(each.value, 7);
    // The true shape is one solution, so the least move is no longer than the one to it.
    const move = (to) => Math.hypot(...geometry.map((item) => distance(item.at, to[item.id])));
    expect(move(first)).toBeLessThan(1.05 * move(at));
    expect(farthest(first, second)).toBeLessThan(1e-3);
    expect(again).toEqual(first);
  },
);

test.each(seeds(COUNT))('constraints hold through wild drags (seed %i)', (seed) => {
  const next = random(seed);
  const { json } = constructed(next, 5 + next.below(8));
  json.constraints = json.constraints.filter(({ value }) => !value || next() < 0.8);
  const sketch = Sketch.fromJSON(json);
  const { dof } = sketch.solve();
  const { id } = json.geometry[next.below(json.geometry.length)];
  const drag = sketch.drag(id);
  for (let move = 0; move < 4; move++) {
    const target = [next.between(-150, 150), next.between(-150, 150)];
    drag.moveTo(target);
    const at = positions(sketch);
    for (const each of json.constraints)
      if (each.value) expect(measure(each, at)).toBeCloseTo(each.value, 5);
  }
  expect(Sketch.fromJSON(sketch.toJSON()).solve()).toEqual({ status: 'solved', dof });
});
