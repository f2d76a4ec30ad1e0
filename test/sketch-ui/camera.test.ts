import { expect, test } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { Camera } from '../../sketch-ui/editor/camera.js';

test('y points up', () => {
  expect(new Camera([800, 600], [0, 0], 2).toScreen([10, 10])).toEqual([420, 280]);
});

test.each([0.5, 3, 1e30, 1e-30])('zooming by %d keeps the place under the pointer', (factor) => {
  const camera = new Camera([800, 600], [12, -7], 2);
  const zoomed = camera.zoomed(factor, [100, 450]);
  expect(distance(zoomed.toScreen(camera.toSketch([100, 450])), [100, 450])).toBeLessThan(1e-6);
  expect(Math.sign(zoomed.scale - camera.scale)).toBe(Math.sign(factor - 1));
});

test.each([0.001, 1, 1e6])('a sketch %d mm across is fitted with a margin', (size) => {
  const camera = new Camera().fitted({ minX: size, minY: 0, maxX: 2 * size, maxY: size });
  const [left, top] = camera.toScreen([size, size]);
  const [right, bottom] = camera.toScreen([2 * size, 0]);
  expect(left + right).toBeCloseTo(800);
  expect(top + bottom).toBeCloseTo(600);
  expect(top).toBeGreaterThan(20);
  expect(top).toBeLessThan(100);
});
