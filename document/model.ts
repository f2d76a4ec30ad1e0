import type { Model, SketchInput } from '../kernel/history/types.js';
import type { Evaluation } from './evaluation.js';
import { mapOffset, mapValues, type ValueMapper } from './feature-values.js';
import { featurePlace, sketchPlace } from './places.js';
import { quote } from './errors.js';
import type { DocumentSketch, TangencyDocument, Value } from './types.js';

/** The feature or the sketch that a size belongs to. */
type Owner = Pick<DocumentSketch, 'id' | 'label'>;

/** A copy with each size of a feature or of a sketch's offset replaced. `place` is for messages. */
export function mapSizes(
  document: TangencyDocument,
  map: (value: Value, kind: Parameters<ValueMapper>[1], place: string, owner: Owner) => Value,
): TangencyDocument {
  const at =
    (place: string, owner: Owner): ValueMapper =>
    (value, kind, field) =>
      map(value, kind, `${place}, field ${quote(field)}`, owner);
  const sketches = document.sketches?.map((sketch) =>
    sketch.offset
      ? {
          ...sketch,
          offset: mapOffset(sketch.offset, 'offset', at(sketchPlace(sketch.id), sketch)),
        }
      : sketch,
  );
  const parts = document.parts?.map((part) => ({
    ...part,
    features: part.features.map((feature) =>
      mapValues(feature, at(featurePlace(part.id, feature.id), feature)),
    ),
  }));
  return { ...document, ...(sketches && { sketches }), ...(parts && { parts }) };
}

/** What the kernel builds: the document with its expressions as numbers. */
export function modelOf(evaluation: Evaluation): Required<Model> {
  const { sketches = [], parts = [] } = evaluation.sized;
  return {
    sketches: sketches.map(
      ({ id, offset }) =>
        ({ ...evaluation.numbers(id), id, ...(offset && { offset }) }) as SketchInput,
    ),
    parts: parts.map(({ id, features }) => ({ id, features })),
  };
}

/** Whether its geometry follows a solid's. */
export function hasProjections({ geometry }: DocumentSketch): boolean {
  return geometry.some(({ from }) => from !== undefined);
}
