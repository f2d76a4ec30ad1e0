import { expect } from 'vitest';
import { Evaluation } from '../../document/evaluation.js';
import { modelOf } from '../../document/model.js';
import { Kernel } from '../../kernel/kernel.js';
import { find } from '../../kernel/naming/lookup.js';
import { extentOf } from '../../kernel/occt/properties.js';
import { build, documentOf, plate } from './support.js';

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

/** A datum that follows some features, or else why it fails. */
export async function datumAfter(sketches, features, type, fields) {
  const document = documentOf(sketches, [...features, { id: 'datum', type, ...fields }]);
  const { parts } = await new Kernel().build(modelOf(await Evaluation.of(document)));
  const { state, features: reports } = parts.get('part');
  return state.datums.get('datum') ?? reports.at(-1).error;
}
