import type { FreeCadObject } from '../model.js';
import { attach } from './attachment.js';
import { datumKindOf } from './structure.js';
import type { Workshop } from './workshop.js';

/** Each is placed as a frame: a line is its z axis, and a point its origin. */
const forms = {
  plane: { type: 'datumPlane' },
  axis: { type: 'datumAxis', mode: 'normalToPlane' },
  point: { type: 'datumPoint', mode: 'onPlane' },
} as const;

export async function importDatum(
  workshop: Workshop,
  datum: FreeCadObject,
  body: FreeCadObject,
): Promise<void> {
  workshop.partOf(body);
  await workshop.build();
  const { name: id, label } = datum;
  const attachment = await attach(workshop, datum);
  workshop.append(body, [
    { id, ...forms[datumKindOf(datum)!], ...(label !== id && { label }), ...attachment },
  ]);
  workshop.taken.add(datum);
}
