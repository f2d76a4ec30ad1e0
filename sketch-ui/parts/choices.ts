import type { Field } from '../../kernel/features/fields.js';
import { standardAxes, standardPlanes } from '../../kernel/space.js';
import { Builder } from '../solids/builder.js';
import { placeOf } from './feature-edits.js';
import type { FeatureForm } from './form.js';

/** The entries of a field that can be chosen from a menu, as well as clicked. */
export function choicesFor({ editor, part, draft, fields }: FeatureForm, field: Field): unknown[] {
  const { kind, of = 'sketch' } = field;
  const { result } = editor.feature(Builder);
  const earlier = part.features.slice(0, placeOf(part, draft.id)).map(({ id }) => id);
  const datums = result?.parts.get(part.id)?.datums;
  const ofKind = (wanted?: string): string[] =>
    earlier.filter((id) => datums?.get(id)?.kind === wanted);
  const sketch = draft[of] as string | undefined;
  const built = sketch === undefined ? undefined : result?.sketches.get(sketch);

  switch (kind) {
    case 'sketch':
    case 'sketches':
      return (editor.document!.sketches ?? []).map(({ id }) => id);
    case 'regions':
      return built?.regions.map(({ name }) => name) ?? [];
    case 'items':
      return built?.curves.map(({ id }) => id) ?? [];
    case 'features':
      return ofKind(undefined);
    case 'body':
    case 'bodies': {
      // Adding to a body that is not there starts it, and a new one takes its feature's id.
      const canStart = kind === 'body' && (draft.operation ?? fields.operation?.default) === 'add';
      const known = result?.basis?.bodies.map(({ id }) => id) ?? [];
      return canStart ? [...known, draft.id] : known;
    }
    case 'plane':
      return [...standardPlanes.keys(), ...ofKind('plane')];
    case 'axis': {
      const lines = built?.curves.filter(
        ({ type, isConstruction }) => type === 'segment' && isConstruction,
      );
      const items = lines ? ['xAxis', 'yAxis', ...lines.map(({ id }) => id)] : [];
      return [
        ...items.map((item) => ({ sketch, item })),
        ...standardAxes.keys(),
        ...ofKind('axis'),
      ];
    }
    case 'point':
      return ['origin', ...ofKind('point'), [0, 0, 0]];
    default:
      return [];
  }
}
