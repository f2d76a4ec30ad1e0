import { describe, expect, test } from 'vitest';
import { wrap } from '../../numeric/equation.js';
import { Contents } from '../../solver2d/contents.js';
import { geometryKinds } from '../../solver2d/geometry/index.js';
import { constraintTypes, Sketch, SketchError } from '../../solver2d/index.js';
import { distance, gapTo, pointOn } from './support/geometry.js';
import { Placed, placements } from './support/placement.js';
import { samples, zoo } from './support/samples.js';
import { model } from './support/shapes.js';

const ownerOf = (reference) => reference.split('.')[0];

function sketchOf(constraint, { also = [] } = {}) {
  const used = new Set(constraint.on.map(ownerOf));
  const items = zoo.filter(([{ id }]) => used.has(id));
  const json = model(
    items.map(([item]) => item),
    { ...constraint, id: 'sample' },
    also,
  );
  return { json, freedoms: items.reduce((sum, [, count]) => sum + count, 0) - also.length };
}

test('every kind has samples', () => {
  // Variables have tests of their own, as have curves that the host supplies.
  const types = [...samples.map(([{ type }]) => type), 'linear'];
  expect(new Set(types)).toEqual(new Set(constraintTypes.map(({ type }) => type)));
  const drawn = [...zoo.map(([{ type }]) => type), 'parametric'];
  expect(new Set(drawn)).toEqual(new Set(geometryKinds.map(({ type }) => type)));
});

test.each(zoo.filter(([item]) => !/^[ok]\d/.test(item.id)))(
  'item %j has %i freedoms, and is left as drawn',
  (item, freedoms) => {
    const sketch = Sketch.fromJSON(model([item]));
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: freedoms, free: [item.id] });
    expect(sketch.freedom(item.id).count).toBe(freedoms);
    expect(sketch.toJSON().geometry).toEqual([item]);
    if (item.type === 'point' || item.type === 'line') return;
    const outline = sketch.outline(item.id, 0.01);
    expect(distance(outline[0], pointOn(item, 0))).toBeLessThan(1e-9);
    expect(distance(outline.at(-1), pointOn(item, 1))).toBeLessThan(1e-9);
    for (const point of outline.slice(0, 8)) expect(gapTo(item, point)).toBeLessThan(1e-6);
  },
);

const named = samples.map(([constraint, removes, verify, options]) => {
  const { id: _, type, on, ...fields } = constraint;
  return {
    name: `${type} ${on.join(' ')} ${JSON.stringify(fields)}`,
    constraint,
    removes,
    verify,
    options,
  };
});

describe.each(named)('$name', ({ constraint, removes, verify, options }) => {
  const { json, freedoms } = sketchOf(constraint, options);
  const pointsOf = (placed) =>
    json.geometry.flatMap(({ id }) => placed.sketch.points(id).map((point) => placed.at(point)));

  test('holds, by independent geometry, and removes its freedoms', () => {
    const placed = new Placed(placements[0], json);
    expect(placed.diagnose()).toMatchObject({
      status: 'solved',
      dof: freedoms - removes,
      redundant: [],
    });
    const items = Object.fromEntries(json.geometry.map(({ id }) => [id, placed.item(id)]));
    const operands = constraint.on.map(
      (reference) => items[reference] ?? { at: placed.at(reference) },
    );
    for (const [found, wanted] of verify(...operands, items)) expect(found).toBeCloseTo(wanted, 4);
    if (options?.staysPut) expect(placed.sketch.toJSON().geometry).toEqual(json.geometry);
    if ('value' in constraint)
      expect(placed.sketch.measure('sample')).toBeCloseTo(constraint.value, 7);
  });

  test('has the derivatives that differences give', () => {
    const contents = new Contents(json, {});
    const { tape, unknowns } = contents.model;
    const items = [...contents.drawing.entries.values()].map(({ item }) => item);
    for (const source of [contents.constraint('sample').source, ...items]) {
      for (const equation of source.equations) {
        tape.differentiate(equation.record(tape.clear()));
        const gradient = new Map(source.unknowns.map((unknown) => [unknown, 0]));
        for (let leaf = 0; leaf < tape.leafCount; leaf++) {
          // An unknown that the source does not list makes this NaN.
          gradient.set(
            tape.leafUnknown[leaf],
            gradient.get(tape.leafUnknown[leaf]) + tape.partial(leaf),
          );
        }
        for (const [unknown, partial] of gradient) {
          const value = unknowns.values[unknown];
          const [low, high] = [-1e-6, 1e-6].map((step) => {
            unknowns.values[unknown] = value + step;
            return equation.valueOn(tape);
          });
          unknowns.values[unknown] = value;
          expect(partial).toBeCloseTo(wrap(high - low, equation.period) / 2e-6, 4);
        }
      }
    }
  });

  test('solves alike at any size and place', () => {
    const [reference, ...others] = placements
      .filter(({ angle }) => angle === 0)
      .map((placement) => new Placed(placement, json));
    reference.solve();
    for (const other of others) {
      expect(other.solve().dof).toBe(freedoms - removes);
      pointsOf(other).forEach((at, k) =>
        expect(distance(at, pointsOf(reference)[k]), other.placement.name).toBeLessThan(1e-3),
      );
    }
  });

  test('is saved whole, and stays still when loaded and solved again', () => {
    const given = structuredClone(json);
    const sketch = Sketch.fromJSON(json);
    const result = sketch.solve();
    const saved = JSON.parse(JSON.stringify(sketch.toJSON()));
    expect(json).toEqual(given);
    const loaded = Sketch.fromJSON(saved);
    expect(loaded.solve()).toEqual(result);
    const again = JSON.parse(JSON.stringify(loaded.toJSON()));
    expect(again.geometry).toEqual(saved.geometry);
    expect(again.constraints.map(({ side }) => side)).toEqual(
      saved.constraints.map(({ side }) => side),
    );
  });

  test('given twice, is a redundant pair', () => {
    const sketch = Sketch.fromJSON(json);
    const { dof } = sketch.solve();
    sketch.addConstraint({ ...sketch.toJSON().constraints[0], id: 'twin' });
    const report = sketch.diagnose();
    expect(report).toMatchObject({ status: 'solved', dof });
    expect(report.redundant).toContainEqual(['sample', 'twin']);
  });
});

test.each(constraintTypes)(
  '$type says what it takes when it is given nothing',
  ({ type, accepts, quantity }) => {
    const sketch = new Sketch();
    const add = () =>
      sketch.addConstraint({ id: 'bad', type, on: [], ...(quantity && { value: 1 }) });
    expect(add).toThrow(SketchError);
    expect(add).toThrow(accepts);
    expect(sketch.toJSON().constraints).toEqual([]);
  },
);
