import { expect, test } from 'vitest';
import {
  find,
  measureBetween,
  measureElement,
  measureSolids,
  writeStep,
  writeStl,
} from '../../kernel/index.js';
import { measureDrawing } from '../../kernel/plane/measures.js';
import { arc, build, circle, plate, polygon, rectangle, sketch } from './support.js';

const { PI } = Math;
const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 5));
const pad = async (geometry, distance, more) =>
  (await build([sketch('outline', geometry, more)], [{ ...plate.pad, distance }])).solid;
const drilled = () =>
  pad([...rectangle(0, 0, 40, 30), circle('a', [10, 15], 3), circle('b', [30, 15], 2)], 10);

test('a tube far from the origin has the inertia of its formula', async () => {
  const tube = await pad([circle('o', [1e4, -3e3], 5), circle('i', [1e4, -3e3], 3)], 12);
  const volume = 16 * PI * 12;
  const [polar, across] = [(volume * 34) / 2, (volume * (3 * 34 + 144)) / 12];
  expect(measureSolids([tube])).toEqual({
    volume: near(volume),
    area: near(32 * PI + 16 * PI * 12),
    centroid: near([1e4, -3e3, 6]),
    inertia: near([
      [across, 0, 0],
      [0, across, 0],
      [0, 0, polar],
    ]),
    solids: 1,
    box: near([
      [9995, -3005, 0],
      [10005, -2995, 12],
    ]),
  });
});

test('two cubes on a diagonal have a product of inertia', async () => {
  const cubes = [await pad(rectangle(0, 0, 2, 2), 2), await pad(rectangle(6, 4, 2, 2), 2)];
  const own = (16 * 8) / 12;
  const { inertia, solids } = measureSolids(cubes);
  expect(solids).toBe(2);
  expect(inertia).toEqual(
    near([
      [own + 16 * 4, -16 * 6, 0],
      [-16 * 6, own + 16 * 9, 0],
      [0, 0, own + 16 * 13],
    ]),
  );
});

test('picked items have their sizes, distances and angles', async () => {
  const solid = await drilled();
  const pick = (name) => find(solid, name)[0];
  const [rimA, rimB] = ['a', 'b'].map((hole) => pick(`pad.end|pad.side(${hole})`));
  expect(measureElement(rimA)).toEqual({
    length: near(6 * PI),
    radius: near(3),
    position: near([10, 15, 10]),
  });
  expect(measureElement(pick('pad.side(b)'))).toEqual({ area: near(40 * PI), radius: near(2) });
  expect(measureBetween(rimA, rimB)).toMatchObject({
    distance: near(15),
    centerDistance: near(20),
  });
  expect(measureBetween(pick('pad.start'), pick('pad.end'))).toMatchObject({
    distance: near(10),
    angle: near(0),
  });

  const wedge = await pad(polygon(`0,0 ${10 * Math.sqrt(3)},0 0,10`), 5);
  const [floor, slope, ridge] = ['pad.side(s1)', 'pad.side(s2)', 'pad.end|pad.side(s2)'].map(
    (name) => find(wedge, name)[0],
  );
  expect(measureBetween(floor, slope).angle).toBeCloseTo(30);
  expect(measureBetween(floor, ridge).angle).toBeCloseTo(30);
});

test('STL is watertight, faces outward and holds the volume', async () => {
  const view = new DataView(writeStl([await drilled()], 0.001).buffer);
  const edges = new Map();
  let volume = 0;
  for (let facet = 0; facet < view.getUint32(80, true); facet++) {
    const [a, b, c] = [1, 2, 3].map((k) =>
      [0, 4, 8].map((axis) => view.getFloat32(84 + 50 * facet + 12 * k + axis, true)),
    );
    volume +=
      [0, 1, 2].reduce(
        (sum, i) =>
          sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
        0,
      ) / 6;
    for (const [from, to] of [
      [a, b],
      [b, c],
      [c, a],
    ])
      edges.set(`${from}/${to}`, `${to}/${from}`);
  }
  expect([...edges.values()].filter((reverse) => !edges.has(reverse))).toEqual([]);
  expect(volume / (12000 - 130 * PI)).toBeCloseTo(1, 4);
});

test('STEP has exact surfaces, millimetres, and names that stay text', async () => {
  const text = writeStep([{ name: "Träger's'); #1", solids: [await drilled()] }]).replace(
    /\n\s*/g,
    '',
  );
  expect(text).toMatch(/^ISO-10303-21;.*END-ISO-10303-21;$/);
  expect(text).toContain(String.raw`PRODUCT('Tr\X2\00E4\X0\ger''s''); #1'`);
  expect(text).toContain('SI_UNIT(.MILLI.,.METRE.)');
  expect(text.match(/CYLINDRICAL_SURFACE/g)).toHaveLength(2);
});

test('a drawing has the length and box of its curves, without construction', () => {
  const geometry = [
    arc('a', [0, 0], [3, 4], [-5, 0]),
    { ...circle('c', [0, 0], 50), construction: true },
  ];
  expect(measureDrawing([{ geometry }])).toEqual({
    length: near(5 * (PI - Math.atan2(4, 3))),
    box: near([
      [-5, 0],
      [3, 5],
    ]),
  });
});
