/** The list of a part's features. Each change is one undo step, or refuses with an `InputError`. */
import { type DocumentPart, type FeatureJSON, InputError } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import { list } from '../../document/wording.js';
import type { FeatureKind } from '../../kernel/features/kind.js';
import type { Editor } from '../editor/editor.js';
import { nameOf } from '../editor/sketches.js';
import { needsOf, supportsOf } from './dependencies.js';
import { withPart } from './part-edits.js';

/**
 * A feature with its initial values. Its id occurs nowhere in the document, so that what still
 * refers to a deleted feature never passes to a new one.
 */
export function newFeature(document: TangencyDocument, kind: FeatureKind): FeatureJSON {
  const text = JSON.stringify(document);
  const isTaken = (number: number): boolean =>
    new RegExp(`\\b(${kind.type}|${kind.label} )${number}\\b`).test(text);
  let number = 1;
  while (isTaken(number)) number++;
  const initials = Object.entries(kind.fields).flatMap(([name, { initial }]) =>
    initial === undefined ? [] : [[name, initial]],
  );
  return {
    id: `${kind.type}${number}`,
    type: kind.type,
    label: `${kind.label} ${number}`,
    ...Object.fromEntries(initials),
  };
}

/** In place of the feature with its id; or else ahead of the feature `before`, or at the end. */
export function withFeature(
  part: DocumentPart,
  feature: FeatureJSON,
  before?: string,
): DocumentPart {
  const { features } = part;
  const own = features.findIndex(({ id }) => id === feature.id);
  if (own >= 0) return { ...part, features: features.with(own, feature) };
  return { ...part, features: features.toSpliced(placeOf(part, before), 0, feature) };
}

/** The index of a feature. With none, or one that is gone, it is the end. */
export function placeOf({ features }: DocumentPart, id: string | undefined): number {
  const place = features.findIndex((feature) => feature.id === id);
  return place < 0 ? features.length : place;
}

export function renameFeature(
  editor: Editor,
  part: DocumentPart,
  feature: FeatureJSON,
  label: string,
): void {
  if (part.features.some((other) => other.id !== feature.id && nameOf(other) === label))
    throw new InputError(`Another feature is called ${label}. Choose a different name.`);
  commit(editor, 'Rename feature', withFeature(part, { ...feature, label }));
}

export function toggleSuppressed(editor: Editor, part: DocumentPart, feature: FeatureJSON): void {
  const { suppressed, ...rest } = feature;
  const label = `${suppressed ? 'Unsuppress' : 'Suppress'} ${nameOf(feature)}`;
  commit(editor, label, withFeature(part, suppressed ? rest : { ...rest, suppressed: true }));
}

/** What depends on it stays, to be picked again, and a remark names that. */
export function deleteFeature(editor: Editor, part: DocumentPart, feature: FeatureJSON): void {
  const document = editor.document!;
  const features = part.features.filter(({ id }) => id !== feature.id);
  const dependants = [
    ...(document.sketches ?? []).filter((sketch) => supportsOf(sketch).includes(feature.id)),
    ...features.filter((other) => needsOf(document, other).has(feature.id)),
  ];
  commit(editor, `Delete ${nameOf(feature)}`, { ...part, features });
  if (dependants.length === 0) return;
  const text = `${list(dependants.map(nameOf), 'and', 4)} depended on ${nameOf(feature)}.`;
  editor.update({ toast: { text } });
}

/** Why a feature cannot move to the index `to`, if it cannot. */
export function obstacleTo(
  document: TangencyDocument,
  part: DocumentPart,
  feature: FeatureJSON,
  to: number,
): string | undefined {
  const from = placeOf(part, feature.id);
  const pairs =
    to < from
      ? part.features.slice(to, from).map((passed) => [passed, feature])
      : part.features.slice(from + 1, to + 1).map((passed) => [feature, passed]);
  const pair = pairs.find(([early, late]) => needsOf(document, late).has(early.id));
  return pair && `${nameOf(pair[1])} depends on ${nameOf(pair[0])}, so it must stay after it.`;
}

/** `to` is the index that it has afterwards. */
export function moveFeature(
  editor: Editor,
  part: DocumentPart,
  feature: FeatureJSON,
  to: number,
): void {
  const from = placeOf(part, feature.id);
  if (to === from || to < 0 || to >= part.features.length) return;
  const obstacle = obstacleTo(editor.document!, part, feature, to);
  if (obstacle) throw new InputError(obstacle);
  const features = part.features.toSpliced(from, 1).toSpliced(to, 0, feature);
  commit(editor, `Move ${nameOf(feature)}`, { ...part, features });
}

function commit(editor: Editor, label: string, part: DocumentPart): void {
  editor.change(label, withPart(editor.document!, part));
}
