/** Picks and faults in the names that the tree shows. The kernel knows only ids. */
import type { FeatureJSON, TangencyDocument } from '../../document/index.js';
import { list } from '../../document/wording.js';
import type { FieldKind } from '../../kernel/features/fields.js';
import { describeName, makersOf, parseName } from '../../kernel/naming/names.js';
import { standardAxes, standardPlanes } from '../../kernel/space.js';
import { capitalized } from '../constraints/names.js';
import { nameOf } from '../editor/sketches.js';
import { nameIn } from './picks.js';

const sketchAxes: Record<string, string> = {
  xAxis: 'Horizontal axis',
  yAxis: 'Vertical axis',
  zAxis: 'Normal',
};

/** `throughAll` as `Through all`, and `line2` as `Line 2`. A size such as `M6` stays as it is. */
export function spelledOut(word: string): string {
  if (!/^[a-z]/.test(word)) return word;
  return capitalized(word.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase());
}

const featuresIn = ({ parts = [] }: TangencyDocument): FeatureJSON[] =>
  parts.flatMap(({ features }) => features);

function featureLabel(document: TangencyDocument, id: string): string {
  const feature = featuresIn(document).find((each) => each.id === id);
  return feature ? nameOf(feature) : spelledOut(id);
}

function sketchLabel({ sketches = [] }: TangencyDocument, id: string): string {
  return nameOf(sketches.find((each) => each.id === id) ?? { id });
}

/** `Edge of Extrude 1`, `XY plane`, `Line 2 of Sketch 1`. */
export function referenceLabel(document: TangencyDocument, reference: unknown): string {
  const { sketch, item } = reference as { sketch?: string; item?: string };
  if (sketch !== undefined) {
    const own = sketchLabel(document, sketch);
    return item === undefined ? own : `${sketchAxes[item] ?? spelledOut(item)} of ${own}`;
  }
  const name = nameIn(reference);
  if (name === undefined) return 'Given by coordinates';
  if (standardPlanes.has(name)) return `${name} plane`;
  if (standardAxes.has(name)) return `${name} axis`;
  if (!name.includes('.')) return featureLabel(document, name);
  const makers = makersOf(name).map((id) => featureLabel(document, id));
  return `${capitalized(parseName(name).kind)} of ${list(makers, 'and', 2)}`;
}

export function entryLabel(document: TangencyDocument, kind: FieldKind, entry: unknown): string {
  const id = entry as string;
  if (kind === 'sketch' || kind === 'sketches') return sketchLabel(document, id);
  if (['features', 'body', 'bodies'].includes(kind)) return featureLabel(document, id);
  if (kind === 'items') return spelledOut(id);
  if (kind !== 'regions') return referenceLabel(document, entry);
  const curves = id.split(',').filter((side) => !side.startsWith('#'));
  return `Region by ${curves.map((side) => spelledOut(side.slice(1))).join(', ')}`;
}

/** An id that stands alone is replaced only if it has a number, as it may else be an ordinary word. */
export function faultText(
  document: TangencyDocument,
  { error = '', lost }: { error?: string; lost?: string },
): string {
  let text = error;
  if (lost?.includes('.')) {
    const label = referenceLabel(document, lost).replace(/^./, (first) => first.toLowerCase());
    text = text.replace(describeName(lost), () => `${label.startsWith('e') ? 'an' : 'a'} ${label}`);
  }
  const { sketches = [] } = document;
  const named = [...featuresIn(document), ...sketches];
  const labels = new Map(named.map((each) => [each.id, nameOf(each)]));
  return text
    .replace(/\b[Ss]ketch (\w+)/g, (whole, id: string) => {
      const label = sketches.find((each) => each.id === id)?.label;
      return label || whole;
    })
    .replace(/\b[a-zA-Z]+\d+\b(?!\.\w)/g, (id) => labels.get(id) ?? id);
}
