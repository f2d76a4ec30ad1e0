/** Imports bodies and the sketches that rest on them, each object after all that it is made from. */
import { Kernel } from '../../../kernel/kernel.js';
import type { ReadOptions } from '../../format.js';
import type { FreeCadFile, FreeCadObject } from '../model.js';
import { importSketch, isSketch } from '../sketch/index.js';
import { attach } from './attachment.js';
import { placementFeatures } from './body-placement.js';
import { importDatum } from './datums.js';
import { importFeature } from './feature.js';
import { Surroundings } from './outside.js';
import { datumKindOf } from './structure.js';
import { type PartDraft, Workshop } from './workshop.js';

export type ImportedParts = Pick<Workshop, 'sketches' | 'attachments' | 'taken'> & {
  parts: PartDraft[];
};

/** What the wanted objects are made from comes along. @throws InputError for a malformed sketch. */
export async function importObjects(
  file: FreeCadFile,
  wanted: { bodies: FreeCadObject[]; sketches: FreeCadObject[] },
  { wasmUrl, kernel = new Kernel({ wasmUrl }) }: ReadOptions,
  warnings: string[],
): Promise<ImportedParts> {
  const workshop = new Workshop(file, warnings, kernel);
  const { structure } = workshop;
  const begun = new Set<FreeCadObject>();
  const bring = async (object: FreeCadObject): Promise<void> => {
    if (begun.has(object)) return;
    begun.add(object);
    // Waiting here unwinds the stack, however long the chain of links.
    for (const input of await Promise.resolve(structure.inputsOf(object))) await bring(input);
    await importObject(workshop, object);
  };

  for (const body of wanted.bodies) workshop.partOf(body);
  for (const body of wanted.bodies) {
    for (const feature of structure.historyOf(body)) await bring(feature);
    for (const datum of structure.linked(body, 'Group').filter(datumKindOf)) await bring(datum);
  }
  for (const sketch of wanted.sketches) await bring(sketch);
  for (const body of wanted.bodies) workshop.append(body, placementFeatures(workshop, body));
  workshop.dropUnusedSketches();
  const { sketches, attachments, taken, parts } = workshop;
  return { sketches, attachments, taken, parts: [...parts.values()] };
}

async function importObject(workshop: Workshop, object: FreeCadObject): Promise<void> {
  const body = workshop.structure.bodyOf(object);
  if (isSketch(object)) {
    if (body) workshop.partOf(body);
    await workshop.build();
    const attachment = await attach(workshop, object);
    const sketch = importSketch(object, workshop.warnings, new Surroundings(workshop, object));
    workshop.addSketch(sketch, attachment);
  } else if (body && datumKindOf(object)) await importDatum(workshop, object, body);
  else if (body && workshop.structure.isInHistory(object))
    await importFeature(workshop, object, body);
}
