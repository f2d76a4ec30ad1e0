/** The list of a document's sketches. Each change of it is one undo step. */
import { canonicalName, isPlainReference } from '../../document/expressions/syntax.js';
import { type DocumentSketch, InputError, type Plane } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import { Names } from '../../document/names.js';
import { list } from '../../document/wording.js';
import { formulasIn, mapFormulas, nameOf } from '../parameters/formulas.js';
import { replaceMentions } from '../parameters/mentions.js';
import { usersOf } from '../parts/dependencies.js';
import type { Editor } from './editor.js';
import { withSketch } from './rebuild.js';

export { nameOf };

export const standardPlanes = ['XY', 'XZ', 'YZ'] as const;

/** Whether a sketch goes by that name. Expressions find one by its id as well as by its label. */
function isTaken(sketches: readonly DocumentSketch[], name: string): boolean {
  return sketches.some(({ id, label }) => id === name || label === name);
}

/** An empty sketch whose names differ from those of `others`. */
export function emptySketch(
  others: readonly DocumentSketch[] = [],
  plane: Plane = 'XY',
): DocumentSketch {
  let number = others.length + 1;
  while (isTaken(others, `sketch${number}`) || isTaken(others, `Sketch ${number}`)) number++;
  return { id: `sketch${number}`, label: `Sketch ${number}`, plane, geometry: [], constraints: [] };
}

/** There is always something to draw on. */
export function withSomeSketch(document: TangencyDocument): TangencyDocument {
  return document.sketches?.length ? document : { ...document, sketches: [emptySketch()] };
}

export function addSketch(editor: Editor, plane: Plane): void {
  const { document, sketches } = listOf(editor);
  const added = emptySketch(sketches, plane);
  const changed = { ...document, sketches: [...sketches, added] };
  replaceSketches(editor, 'Add sketch', changed, added.id);
}

export function duplicateSketch(editor: Editor): void {
  const { document, sketches, place } = listOf(editor);
  const stem = `${nameOf(sketches[place])} copy`;
  let label = stem;
  for (let number = 2; isTaken(sketches, label); number++) label = `${stem} ${number}`;
  const copy = { ...sketches[place], id: emptySketch(sketches).id, label };
  const changed = { ...document, sketches: sketches.toSpliced(place + 1, 0, copy) };
  replaceSketches(editor, 'Duplicate sketch', changed, copy.id);
}

/** Expressions that used the old label get the new one, or the id if that cannot stand in one. */
export function renameSketch(editor: Editor, label: string, id?: string): void {
  const { document, sketches, place } = listOf(editor, id);
  if (isTaken(sketches.toSpliced(place, 1), label))
    throw new InputError(`Another sketch is called ${label}. Choose a different name.`);
  const sketch = sketches[place];
  const names = new Names(document);
  const prefix = `${canonicalName(nameOf(sketch))}.`;
  const follow = (mention: string): string | undefined => {
    const name = canonicalName(mention);
    if (!name.startsWith(prefix) || names.findDimension(name)?.sketch !== sketch) return undefined;
    return `${isPlainReference(label) ? label : sketch.id}.${name.slice(prefix.length)}`;
  };
  const renamed = mapFormulas(withSketch(document, { ...sketch, label }), ({ text }) =>
    replaceMentions(text, follow),
  );
  replaceSketches(editor, 'Rename sketch', renamed);
}

/** Puts a sketch on another plane, with its curves as they are. */
export function moveSketch(editor: Editor, id: string, plane: Plane): void {
  const { document, sketches, place } = listOf(editor, id);
  const label = `Move ${nameOf(sketches[place])}`;
  editor.change(label, withSketch(document, { ...sketches[place], plane }));
}

/** Shows its neighbour. The only sketch makes way for an empty one. */
export function deleteSketch(editor: Editor, id?: string): void {
  const { document, sketches, place } = listOf(editor, id);
  const users = usersOf(document, sketches[place].id).map(nameOf);
  if (users.length > 0) {
    throw new InputError(
      `${nameOf(sketches[place])} is used by ${list(users, 'and', 4)}. Delete or change ${users.length > 1 ? 'those' : 'that'} first.`,
    );
  }
  const rest = sketches.toSpliced(place, 1);
  const neighbour = rest.at(Math.max(0, place - 1));
  replaceSketches(editor, 'Delete sketch', { ...document, sketches: rest }, neighbour?.id);
}

/** Goes on to a document with other sketches, unless an expression needs one that is gone. */
export function replaceSketches(
  editor: Editor,
  label: string,
  document: TangencyDocument,
  sketchId?: string,
): void {
  try {
    editor.change(label, withSomeSketch(document), { sketchId });
  } catch (error) {
    if (!(error instanceof InputError && error.place)) throw error;
    const { place } = error;
    const formula = formulasIn(document).find((each) => place.startsWith(`${each.place} =`));
    throw new InputError(
      `An expression depends on this sketch. First change ${formula?.owner ?? place}.`,
    );
  }
}

/** `place` is that of the sketch `id`; by default, of the one that is shown. */
function listOf(
  editor: Editor,
  id = editor.state.sketch?.source.id,
): { document: TangencyDocument; sketches: DocumentSketch[]; place: number } {
  const document = editor.document!;
  const { sketches = [] } = document;
  return { document, sketches, place: sketches.findIndex((sketch) => sketch.id === id) };
}
