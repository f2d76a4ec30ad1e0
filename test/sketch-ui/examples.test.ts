import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { distance, violations } from '../../bench/residuals.js';
import { dimensionKind } from '../../document/dimensions.js';
import { isPlainReference } from '../../document/expressions/syntax.js';
import { buildDocument, evaluateDocument, parseDocument } from '../../document/index.js';
import { examples } from '../../sketch-ui/examples.js';
import { pointFields } from '../../kernel/plane/items.js';
import { nearestOnPolyline } from '../../kernel/plane/plane.js';
import { formulasIn } from '../../sketch-ui/parameters/formulas.js';
import { motionOf } from './clock.js';
import { exampleText, openApp } from './driver.js';

const extent = (path, axis) => {
  const values = path.map((at) => at[axis]);
  return Math.max(...values) - Math.min(...values);
};

async function openWith(name, parameters = {}) {
  const app = await openApp(exampleText(name));
  const { editor } = app;
  // One at a time, as they would be typed.
  for (const [key, value] of Object.entries(parameters)) {
    const { document } = editor;
    editor.change(key, { ...document, parameters: { ...document.parameters, [key]: value } });
    expect(app.report()).toMatchObject({ status: 'solved', redundant: [] });
  }
  return app;
}

test('the gallery has every example', () => {
  const files = readdirSync(new URL('../../examples', import.meta.url));
  expect(examples.map(({ fileName }) => fileName).toSorted()).toEqual(files.toSorted());
});

test('the first opens without the expression parser', () => {
  const formulas = formulasIn(parseDocument(examples[0].text));
  expect(formulas.filter(({ text }) => !isPlainReference(text))).toEqual([]);
});

test.each([
  // The arm's angle and length, and the slot's length.
  ['bracket', 3],
  ['gasket', 0],
  ['cam', 0],
  ['four-bar', 1],
  ['jansen-leg', 1],
])('%s is stored solved, with %d freedoms, named and placed dimensions', async (name, dof) => {
  const [drawn] = JSON.parse(exampleText(name)).sketches;
  const app = await openWith(name);
  expect(app.report()).toMatchObject({ status: 'solved', dof, redundant: [] });
  const moves = drawn.geometry.flatMap((item) =>
    pointFields(item)
      .filter(([, field]) => typeof field !== 'string')
      .map(([part, at]) => distance(app.position(item.at ? item.id : `${item.id}.${part}`), at)),
  );
  expect(Math.max(...moves)).toBeLessThan(1e-6);
  const dimensions = drawn.constraints.filter(dimensionKind);
  expect(dimensions.filter(({ label, placement }) => !label || !placement)).toEqual([]);
});

describe('large changes of the parameters', () => {
  test.each([
    { bore: 28, bolt: 4, fillet: 40 },
    { bore: 3, bolt: 26, fillet: 1 },
  ])('the bracket with %o', async (parameters) => {
    const app = await openWith('bracket', parameters);
    const [numbers] = await evaluateDocument(app.editor.document);
    expect(violations(numbers, numbers)).toEqual([]);
  });

  test.each([
    { bore: 400, land: 40, bolt: 24, bead: 8 },
    { bead: 1, bolt: 3, land: 6, bore: 14 },
  ])('the gasket with %o keeps six ears on its bolt circle', async (parameters) => {
    const { bore, land, bolt, bead } = parameters;
    const app = await openWith('gasket', parameters);
    const radius = bore / 2 + land;
    for (let ear = 1; ear <= 6; ear++) {
      const angle = ((30 + 60 * ear) * Math.PI) / 180;
      const center = [radius * Math.cos(angle), radius * Math.sin(angle)];
      expect(distance(app.position(`hole${ear}.center`), center)).toBeLessThan(1e-6);
      expect(distance(app.position(`ear${ear}.end`), center)).toBeCloseTo(bolt + bead + 1);
      expect(distance(app.position(`earBead${ear}.end`), center)).toBeCloseTo(bolt + 1);
      // The outline turns inwards between the ears.
      expect(Math.hypot(...app.position(`waist${ear}.center`))).toBeGreaterThan(radius);
    }
  });
});

describe('one press of Play', () => {
  test.each([
    ['cam', {}],
    ['cam', { base: 60, lift: 40, roller: 10, arm: 200 }],
    ['cam', { lift: 4, base: 12, roller: 40 }],
    ['four-bar', {}],
    ['four-bar', { crank: 10, stay: 120, coupler: 110, rocker: 100, ground: 150 }],
    ['jansen-leg', {}],
    ['jansen-leg', { scale: 10, crank: 8 }],
    ['jansen-leg', { scale: 0.2 }],
  ])('takes %s with %o through a turn, along its trace', async (name, parameters) => {
    const app = await openWith(name, parameters);
    const { motion, pass, traces } = motionOf(app);
    const [[path], [ref]] = [traces(), motion.setup.traced];
    const home = app.position(ref);
    const size = extent(path, 0) + extent(path, 1);
    expect(distance(path[0], path.at(-1))).toBeLessThan(size / 1e4);

    let farthest = 0;
    motion.play();
    pass(4, () => {
      const at = app.position(ref);
      farthest = Math.max(farthest, distance(at, home));
      expect(distance(nearestOnPolyline(at, path), at)).toBeLessThan(size / 1000);
    });
    expect(motion.playback.lockedAt).toBeUndefined();
    expect(farthest).toBeGreaterThan(size / 4);
    expect(distance(app.position(ref), home)).toBeLessThan(size / 1e4);
  });

  test('the cam lifts its roller by the lift', async () => {
    const { motion, traces } = motionOf(await openWith('cam'));
    motion.trace(['wheel.center']);
    const reach = traces()[0].map((at) => Math.hypot(...at));
    // The base circle, the lift and half the roller.
    expect(Math.max(...reach)).toBeCloseTo(24 + 16 + 12, 1);
    expect(Math.min(...reach)).toBeCloseTo(24 + 12, 0);
  });
});

test.each([
  ['four-bar', 'tracer'],
  ['jansen-leg', 'foot'],
])('a full turn of the crank of %s by hand brings its %s back', async (name, ref) => {
  const app = await openWith(name);
  const [numbers] = await evaluateDocument(app.editor.document);
  const drawn = { ...numbers, constraints: numbers.constraints.filter(({ value }) => value) };
  const home = app.position(ref);
  const [x, y] = app.position('crankPin');

  app.down([x, y]);
  for (let step = 1; step <= 24; step++) {
    const [cos, sin] = [Math.cos((step * Math.PI) / 12), Math.sin((step * Math.PI) / 12)];
    const target = [x * cos - y * sin, x * sin + y * cos];
    app.move(target);
    expect(distance(app.position('crankPin'), target)).toBeLessThan(1e-3);
    expect(violations(drawn, app.editor.state.sketch.stored())).toEqual([]);
  }
  app.up([x, y]);
  expect(distance(app.position(ref), home)).toBeLessThan(1e-2);
});

test('the housing builds, also at another size, from fully defined sketches', async () => {
  const document = parseDocument(exampleText('housing'));
  for (const set of [{}, { bore: '80 mm', height: '70 mm', bolts: 3 }]) {
    const { parts, sketches } = await buildDocument(document, { set });
    expect(parts.housing.status).toBe('built');
    expect(Object.values(sketches).filter(({ dof }) => dof > 0)).toEqual([]);
    // Its ribs and holes are spread evenly around the axis.
    expect(Math.hypot(...parts.housing.centroid.slice(0, 2))).toBeLessThan(1e-4);
  }
});
