/** What features and sketches refer to. */
import type { DocumentPart, DocumentSketch, FeatureJSON } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import { applies, type FieldKind } from '../../kernel/features/fields.js';
import { featureKinds } from '../../kernel/features/index.js';
import { makersOf } from '../../kernel/naming/names.js';
import { sketchesOf } from '../solids/uses.js';

const referenceKinds: FieldKind[] = ['plane', 'axis', 'point', 'face', 'faces', 'edges'];

/** The entries of those fields of these kinds that count. */
function entriesOf(feature: FeatureJSON, kinds: FieldKind[]): unknown[] {
  const { fields } = featureKinds.get(feature.type)!;
  return Object.keys(fields)
    .filter((name) => kinds.includes(fields[name].kind) && applies(fields, name, feature))
    .flatMap((name) => feature[name] ?? []);
}

/** The features that made what a reference names. A standard plane counts as one that no part has. */
function makersIn(reference: unknown): string[] {
  if (typeof reference === 'string') return [reference, ...makersOf(reference)];
  const { name, after, part } = (reference ?? {}) as Record<string, string | undefined>;
  if (name === undefined || part !== undefined) return [];
  return [...makersIn(name), ...(after === undefined ? [] : [after])];
}

/** The features that a sketch lies on, or projects. */
export function supportsOf({ plane, geometry }: DocumentSketch): string[] {
  return [plane, ...geometry.map(({ from }) => from)].flatMap(makersIn);
}

/** The features that must come before one. */
export function needsOf({ sketches = [] }: TangencyDocument, feature: FeatureJSON): Set<string> {
  const used = sketchesOf(feature);
  return new Set([
    ...(entriesOf(feature, ['features']) as string[]),
    ...entriesOf(feature, referenceKinds).flatMap(makersIn),
    ...sketches.filter(({ id }) => used.includes(id)).flatMap(supportsOf),
  ]);
}

export function usersOf({ parts = [] }: TangencyDocument, sketch: string): FeatureJSON[] {
  return parts.flatMap(({ features }) =>
    features.filter((feature) => sketchesOf(feature).includes(sketch)),
  );
}

/** The first part that uses a sketch, or else the one that it lies on. */
export function homeOf(
  { parts = [] }: TangencyDocument,
  sketch: DocumentSketch,
): DocumentPart | undefined {
  const supports = supportsOf(sketch);
  return (
    parts.find(({ features }) => features.some((each) => sketchesOf(each).includes(sketch.id))) ??
    parts.find(({ features }) => features.some(({ id }) => supports.includes(id)))
  );
}
