import { expect } from 'vitest';
import { expectSolid } from './support.js';

export const faceNames = ({ solid }) => solid.names.map(([name]) => name).toSorted();

/**
 * Builds a part at two sizes. `make` gives its build, volume and area. Its faces must have the same
 * names at both, none of them for want of a history, and among them those listed.
 */
export async function expectAtTwoSizes(make, names = '', accuracy = 1e-7) {
  const seen = [];
  for (const size of [4, 5]) {
    const [built, volume, area] = make(size);
    const part = await built;
    expectSolid(part, volume, area, accuracy);
    seen.push(faceNames(part));
  }
  expect(seen[1]).toEqual(seen[0]);
  expect(seen[0].filter((name) => /(^|\.)face$/.test(name))).toEqual([]);
  expect(seen[0]).toEqual(expect.arrayContaining(names.split(' ').filter(Boolean)));
}

/** The volume of a frustum between two similar areas. */
export const frustum = (a, b, height) => (height * (a + b + Math.sqrt(a * b))) / 3;
