import { expect } from 'vitest';
import { buildDocument, validateDocument } from '../../document/index.js';
import { segment } from '../solver2d/support/shapes.js';

export { arc, circle, segment, spline } from '../solver2d/support/shapes.js';

export const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

/** A closed outline through `0,0 10,0 …`, of the segments `s1`, `s2` and so on. */
export const polygon = (text, name = 's') =>
  points(text).map((from, k, all) => segment(`${name}${k + 1}`, from, all[(k + 1) % all.length]));

/** Its bottom is `s1`, and the rest follow counter-clockwise. */
export const rectangle = (x, y, width, height, name = 's') =>
  polygon(`${x},${y} ${x + width},${y} ${x + width},${y + height} ${x},${y + height}`, name);

export const sketch = (id, geometry, more = {}) => ({ id, geometry, constraints: [], ...more });

export const documentOf = (sketches, features, parameters = undefined) =>
  validateDocument({
    format: 'tangency',
    version: 1,
    parameters,
    sketches,
    parts: [{ id: 'part', features }],
  });

/** The report of a part, with its first body as `solid`, and its `errors` by feature. */
export async function build(sketches, features, { parameters, ...options } = {}) {
  const built = await buildDocument(documentOf(sketches, features, parameters), options);
  const report = built.parts.part;
  const failed = report.features.filter(({ error }) => error);
  const errors = Object.fromEntries(failed.map(({ id, error }) => [id, error]));
  return { ...report, errors, built, solid: Object.values(built.solids.part)[0] };
}

export function expectSolid(part, volume, area, accuracy = 1e-8) {
  expect(part.errors).toEqual({});
  expect(Math.abs(part.volume / volume - 1), `volume ${part.volume}, not ${volume}`).toBeLessThan(
    accuracy,
  );
  expect(Math.abs(part.area / area - 1), `area ${part.area}, not ${area}`).toBeLessThan(accuracy);
}

/** A plate of 40 × 30 × 10 from the origin, whose top is `pad.end`. */
export const plate = {
  sketch: sketch('outline', rectangle(0, 0, 40, 30)),
  pad: { id: 'pad', type: 'extrude', sketch: 'outline', distance: 10 },
  volume: 12000,
  area: 3800,
};
