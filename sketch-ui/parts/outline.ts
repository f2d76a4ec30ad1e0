/** The rows of the feature tree. */
import type { DocumentPart, DocumentSketch, FeatureJSON } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import { sketchesOf } from '../solids/uses.js';
import { homeOf, supportsOf, usersOf } from './dependencies.js';
import { placeOf } from './feature-edits.js';

export type Row = { key: string; isRolledBack?: boolean } & (
  | { kind: 'part'; part: DocumentPart }
  | { kind: 'feature'; part: DocumentPart; feature: FeatureJSON; place: number }
  /** `place` is that of the feature that it stands ahead of. */
  | { kind: 'sketch'; part?: DocumentPart; sketch: DocumentSketch; place: number }
  | { kind: 'rollback'; part: DocumentPart; place: number }
);

export const rowKey = (kind: Row['kind'], ...ids: string[]): string =>
  JSON.stringify([kind, ...ids]);

/** A document always has a sketch, which is not worth listing while it is the only one, and empty. */
export function placeholderIn(document: TangencyDocument): DocumentSketch | undefined {
  const [first, ...rest] = document.sketches ?? [];
  const isBlank = first?.geometry.length === 0 && usersOf(document, first.id).length === 0;
  return isBlank && rest.length === 0 ? first : undefined;
}

/**
 * Each part, and under the active one its history. A sketch stands ahead of the first feature that
 * uses it. One that none uses stands at the rollback bar, where the next feature would go,
 * unless what it lies on is rolled back.
 * @param rollback The first feature of the active part that is left out.
 */
export function outlineOf(document: TangencyDocument, active?: string, rollback?: string): Row[] {
  const { parts = [], sketches = [] } = document;
  const placeholder = placeholderIn(document);
  const loose = sketches.filter(
    (sketch) =>
      sketch !== placeholder &&
      usersOf(document, sketch.id).length === 0 &&
      (homeOf(document, sketch)?.id ?? active) === active,
  );
  const sketchRow = (sketch: DocumentSketch, place: number, part?: DocumentPart): Row => ({
    kind: 'sketch',
    key: rowKey('sketch', sketch.id),
    sketch,
    part,
    place,
  });
  if (parts.length === 0) return loose.map((sketch) => sketchRow(sketch, 0));

  const historyOf = (part: DocumentPart): Row[] => {
    const bar = placeOf(part, rollback);
    const unlisted = new Map(sketches.map((sketch) => [sketch.id, sketch]));
    const groups = part.features.map((feature, place): Row[] => {
      const own = [...new Set(sketchesOf(feature))].flatMap((id) => unlisted.get(id) ?? []);
      for (const { id } of own) unlisted.delete(id);
      const key = rowKey('feature', part.id, feature.id);
      const rows: Row[] = own.map((sketch) => sketchRow(sketch, place, part));
      rows.push({ kind: 'feature', key, part, feature, place });
      return rows.map((row) => ({ ...row, isRolledBack: place >= bar }));
    });
    const leftOut = part.features.slice(bar).map(({ id }) => id);
    const late = loose.filter((sketch) => supportsOf(sketch).some((id) => leftOut.includes(id)));
    const atEnd = late.map((sketch) => ({
      ...sketchRow(sketch, groups.length, part),
      isRolledBack: true,
    }));
    const atBar = loose
      .filter((sketch) => !late.includes(sketch))
      .map((sketch) => sketchRow(sketch, bar, part));
    if (groups.length > 0)
      atBar.push({ kind: 'rollback', key: rowKey('rollback', part.id), part, place: bar });
    return [...groups.toSpliced(bar, 0, atBar).flat(), ...atEnd];
  };
  return parts.flatMap((part): Row[] => [
    { kind: 'part', key: rowKey('part', part.id), part },
    ...(part.id === active ? historyOf(part) : []),
  ]);
}
