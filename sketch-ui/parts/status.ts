import type { DisplayUnit } from '../../document/index.js';
import { count } from '../../document/wording.js';
import type { Editor } from '../editor/editor.js';
import { nameOf } from '../editor/sketches.js';
import type { Status } from '../editor/status.js';
import { sizeOfUnit } from '../editor/values.js';
import { Builder } from '../solids/builder.js';
import { Stage } from '../solids/stage.js';
import { faultText } from './labels.js';
import { findPart } from './part-edits.js';

const amount = (value: number, digits: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: digits }).replaceAll(',', '\u202f');

export function formatVolume(volume: number, unit: DisplayUnit): string {
  return `${amount(volume / sizeOfUnit('length', unit) ** 3, 7)} ${unit}³`;
}

function formatMass(kilograms: number): string {
  return kilograms < 1 ? `${amount(1000 * kilograms, 4)} g` : `${amount(kilograms, 4)} kg`;
}

/** The state of the active part, with its volume, and its mass if it has a material. */
export function describePart(editor: Editor): Status {
  const { result, isBusy, previewed } = editor.feature(Builder);
  const document = previewed?.document ?? editor.document;
  const part = findPart(document, editor.feature(Stage).part);
  if (!document || !part?.features.length) {
    const detail = 'Draw a closed outline in a sketch, and extrude it.';
    return { condition: 'unsolved', text: 'No solid yet', detail };
  }
  const built = result?.parts.get(part.id);
  if (isBusy || !built) return { condition: 'unsolved', text: 'Building…' };

  const { volume, features, status } = built;
  const sizes = volume > 0 ? [formatVolume(volume, editor.unit)] : [];
  if (volume > 0 && part.material) sizes.push(formatMass(1e-9 * volume * part.material.density));
  const text = (state: string): string => [state, ...sizes].join(' · ');
  if (previewed) return { condition: 'free', text: text('Preview') };

  const failed = features.filter((report) => report.status === 'failed');
  if (failed.length > 0) {
    const first = nameOf(part.features.find(({ id }) => id === failed[0].id) ?? failed[0]);
    const subject = failed.length > 1 ? count(failed.length, 'feature') : first;
    const detail = `${failed.length > 1 ? `${first}: ` : ''}${faultText(document, failed[0])}`;
    return { condition: 'conflict', text: text(`${subject} failed`), detail };
  }
  if (features.some((report) => report.status === 'rolledBack'))
    return {
      condition: 'free',
      text: text('Rolled back'),
      detail: 'New features go in at the bar.',
    };
  if (status !== 'frozen') return { condition: 'defined', text: text('Built') };
  const detail = 'A solid from the imported file stands in for a feature.';
  return { condition: 'unsolved', text: text('Frozen'), detail };
}
