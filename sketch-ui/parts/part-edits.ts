/** The list of a document's parts. Each change is one undo step, or refuses with an `InputError`. */
import { type DocumentPart, InputError, type TangencyDocument } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { nameOf, replaceSketches, standardPlanes } from '../editor/sketches.js';
import { homeOf, usersOf } from './dependencies.js';

export function findPart(
  document: TangencyDocument | undefined,
  id: string | undefined,
): DocumentPart | undefined {
  return document?.parts?.find((part) => part.id === id);
}

/** A part whose names differ from those of the document's own. */
export function emptyPart({ parts = [] }: TangencyDocument): DocumentPart {
  const taken = new Set(parts.flatMap(({ id, label }) => [id, label]));
  let number = parts.length + 1;
  while (taken.has(`part${number}`) || taken.has(`Part ${number}`)) number++;
  return { id: `part${number}`, label: `Part ${number}`, features: [] };
}

/** In place of the part with its id, or else at the end. */
export function withPart(document: TangencyDocument, part: DocumentPart): TangencyDocument {
  const { parts = [] } = document;
  const place = parts.findIndex(({ id }) => id === part.id);
  return { ...document, parts: place < 0 ? [...parts, part] : parts.with(place, part) };
}

/** Returns its id. */
export function addPart(editor: Editor): string {
  const part = emptyPart(editor.document!);
  editor.change('Add part', withPart(editor.document!, part));
  return part.id;
}

export function renamePart(editor: Editor, part: DocumentPart, label: string): void {
  const document = editor.document!;
  if (document.parts!.some((other) => other.id !== part.id && nameOf(other) === label))
    throw new InputError(`Another part is called ${label}. Choose a different name.`);
  editor.change('Rename part', withPart(document, { ...part, label }));
}

export function setMaterial(
  editor: Editor,
  part: DocumentPart,
  material?: DocumentPart['material'],
): void {
  const { material: _old, features, ...rest } = part;
  const changed = { ...rest, ...(material && { material }), features };
  editor.change('Change material', withPart(editor.document!, changed));
}

/** Its sketches go with it, unless another part uses them. */
export function deletePart(editor: Editor, part: DocumentPart): void {
  const document = editor.document!;
  const parts = document.parts!.filter(({ id }) => id !== part.id);
  const rest = { ...document, parts: parts.length > 0 ? parts : undefined };
  const sketches = (document.sketches ?? []).filter((sketch) => {
    const { id, plane = 'XY' } = sketch;
    const isOnSolid = typeof plane === 'string' && !standardPlanes.some((each) => each === plane);
    if (isOnSolid && parts.length === 0) return false;
    return homeOf(document, sketch)?.id !== part.id || usersOf(rest, id).length > 0;
  });
  replaceSketches(editor, `Delete ${nameOf(part)}`, { ...rest, sketches });
}
