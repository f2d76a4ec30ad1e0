import { expect } from 'vitest';
import { find } from '../../kernel/naming/lookup.js';
import { extentOf } from '../../kernel/occt/properties.js';
import { build, plate } from './support.js';

export const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

export const centroids = (solid, name) =>
  find(solid, name).map((element) => extentOf(element).centroid);

export const sizeOf = (solid, name) => extentOf(find(solid, name)[0]).size;

export const largestIn = (message) => Number(/too large.* about ([\d.]+)\.$/.exec(message)[1]);

/** The plate, and then some features. */
export const onPlate = (features, sketches = [], height = 10) =>
  build([plate.sketch, ...sketches], [{ ...plate.pad, distance: height }, ...[features].flat()]);

/** The names of the faces that a feature has made, in order. */
export const facesBy = (solid, id) =>
  solid.names
    .map(([name]) => name)
    .filter((name) => name.startsWith(`${id}.`))
    .toSorted();
