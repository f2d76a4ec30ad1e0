import { expect, test } from 'vitest';
import { distance, violations } from '../../bench/residuals.js';
import { exampleText, openApp } from './driver.js';

test.each([
  // The arm's angle and length, and the slot's length.
  ['bracket', '3 degrees of freedom'],
  ['four-bar', '1 degree of freedom'],
  ['jansen-leg', '1 degree of freedom'],
])('%s is stored solved, with %s and nothing redundant', async (name, text) => {
  const [drawn] = JSON.parse(exampleText(name)).sketches;
  expect(violations(drawn, drawn)).toEqual([]);
  const app = await openApp(exampleText(name));
  expect(app.status()).toEqual({ condition: 'free', text });
});

test.each([
  ['four-bar', 'tracer'],
  ['jansen-leg', 'foot'],
])('a full turn of the crank of %s brings its %s back', async (name, ref) => {
  const [drawn] = JSON.parse(exampleText(name)).sketches;
  const app = await openApp(exampleText(name));
  const home = app.position(ref);
  const [x, y] = app.position('crankPin');

  app.down([x, y]);
  for (let step = 1; step <= 24; step++) {
    const [cos, sin] = [Math.cos((step * Math.PI) / 12), Math.sin((step * Math.PI) / 12)];
    const target = [x * cos - y * sin, x * sin + y * cos];
    app.move(target);
    expect(distance(app.position('crankPin'), target)).toBeLessThan(1e-3);
    expect(violations(drawn, app.stored())).toEqual([]);
  }
  app.up([x, y]);
  expect(distance(app.position(ref), home)).toBeLessThan(1e-2);
});
