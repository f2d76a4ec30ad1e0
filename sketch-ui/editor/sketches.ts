/** The list of a document's sketches. Each change of it is one undo step. */
import { type DocumentSketch, InputError, type TangencyDocument } from '../../document/index.js';
import type { Editor } from './editor.js';

export const standardPlanes = ['XY', 'XZ', 'YZ'] as const;

export function nameOf({ id, label }: DocumentSketch): string {
  return label || id;
}

/** Whether a sketch goes by that name. Expressions find one by its id as well as by its label. */
function isTaken(sketches: readonly DocumentSketch[], name: string): boolean {
  return sketches.some(({ id, label }) => id === name || label === name);
}

/** An empty sketch whose names differ from those of `others`. */
export function emptySketch(others: readonly DocumentSketch[] = [], plane = 'XY'): DocumentSketch {
  let number = others.length + 1;
  while (isTaken(others, `sketch${number}`) || isTaken(others, `Sketch ${number}`)) number++;
  return { id: `sketch${number}`, label: `Sketch ${number}`, plane, geometry: [], constraints: [] };
}

/** There is always something to draw on. */
export function withSomeSketch(document: TangencyDocument): TangencyDocument {
  return document.sketches?.length ? document : { ...document, sketches: [emptySketch()] };
}

export function addSketch(editor: Editor, plane: string): void {
  const { sketches } = listOf(editor);
  const added = emptySketch(sketches, plane);
  replaceList(editor, 'Add sketch', [...sketches, added], added.id);
}

export function duplicateSketch(editor: Editor): void {
  const { sketches, place } = listOf(editor);
  const stem = `${nameOf(sketches[place])} copy`;
  let label = stem;
  for (let number = 2; isTaken(sketches, label); number++) label = `${stem} ${number}`;
  const copy = { ...sketches[place], id: emptySketch(sketches).id, label };
  replaceList(editor, 'Duplicate sketch', sketches.toSpliced(place + 1, 0, copy), copy.id);
}

export function renameSketch(editor: Editor, label: string): void {
  const { sketches, place } = listOf(editor);
  if (isTaken(sketches.toSpliced(place, 1), label))
    throw new InputError(`Another sketch is called ${label}. Choose a different name.`);
  replaceList(editor, 'Rename sketch', sketches.with(place, { ...sketches[place], label }));
}

/** Shows its neighbour. The only sketch makes way for an empty one. */
export function deleteSketch(editor: Editor): void {
  const { sketches, place } = listOf(editor);
  const rest = sketches.length > 1 ? sketches.toSpliced(place, 1) : [emptySketch()];
  replaceList(editor, 'Delete sketch', rest, rest[Math.max(0, place - 1)].id);
}

function listOf({ document, state }: Editor): { sketches: DocumentSketch[]; place: number } {
  const sketches = document?.sketches ?? [];
  return { sketches, place: sketches.findIndex(({ id }) => id === state.sketch?.source.id) };
}

function replaceList(
  editor: Editor,
  label: string,
  sketches: DocumentSketch[],
  sketchId?: string,
): void {
  try {
    editor.change(label, { ...editor.document!, sketches }, { sketchId });
  } catch (error) {
    if (!(error instanceof InputError && error.place)) throw error;
    throw new InputError(`An expression depends on this sketch. First change ${error.place}.`);
  }
}
