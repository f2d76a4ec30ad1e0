import { expect, test } from 'vitest';
import { clip, sharpen } from '../../sketch-ui/geometry/polylines.js';

const box = { minX: 0, minY: 0, maxX: 100, maxY: 100 };
const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

test('a polyline that leaves and returns is clipped into two runs', () => {
  expect(clip(points('50,20 150,20 150,80 50,80'), box)).toEqual([
    { points: points('50,20 100,20'), offset: 0 },
    { points: points('100,80 50,80'), offset: 210 },
  ]);
  expect(clip(points('-50,20 20,-50'), box)).toEqual([]);
});

test('level lines cover whole pixels, and slanted ones are left alone', () => {
  expect(sharpen(points('0.2,7.3 9.9,7.3'), 1)).toEqual(points('0.5,7.5 9.5,7.5'));
  expect(sharpen(points('0.2,7.3 9.9,7.3'), 2)).toEqual(points('0,7 10,7'));
  expect(sharpen(points('0.2,7.3 9.9,8'), 2)).toEqual(points('0.2,7.3 9.9,8'));
});
