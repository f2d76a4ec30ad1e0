import type { TangencyDocument } from '../../document/index.js';
import { Annotations } from '../annotations/annotations.js';
import type { Editor } from '../editor/editor.js';
import { Entry } from '../editor/entry.js';
import { between, corners } from '../../kernel/plane/plane.js';
import { assign, checkFree } from './edits.js';
import { placedFigure } from './figure.js';
import { kindOf } from './reading.js';
import { Scaling } from './scaling.js';
import { editableText, readAssignment } from './typing.js';

const name = 'Value';

/**
 * Opens the field over a dimension's label.
 * @param before If it was just placed, the document without it. Typing then joins that undo step,
 * and cancelling takes it back.
 */
export function openValueField(editor: Editor, id: string, before?: TangencyDocument): void {
  const { sketch, camera } = editor.state;
  const dimension = sketch!.links.constraint(id)!;
  const entry = editor.feature(Entry);
  const { dimensions } = editor.feature(Annotations).layout;
  const figure = dimensions.find((each) => each.id === id) ?? placedFigure(editor, dimension);
  const at = figure ? camera.toSketch(between(...corners(figure.box), 0.5)) : camera.center;
  const text = editableText(editor, dimension);

  entry.open({
    fields: [{ name, kind: kindOf(dimension), at, text, isFreeForm: true }],
    isModal: true,
    onSubmit() {
      const typed = entry.texts.get(name);
      if (typed === undefined) return;
      const assignment = readAssignment(editor, dimension, typed);
      if (dimension.driving === false) checkFree(editor, dimension);
      if (before && editor.feature(Scaling).apply(dimension, assignment, before)) return;
      assign(editor, id, assignment, { amend: before !== undefined });
    },
    onCancel() {
      if (before && editor.state.sketch === sketch) editor.retract();
    },
  });
}
