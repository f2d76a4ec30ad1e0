/** What the pointer does to a label, in any tool. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import { Annotations } from '../annotations/annotations.js';
import type { Editor } from '../editor/editor.js';
import { between, corners, minus, plus } from '../../kernel/plane/plane.js';
import type { Gesture } from '../tools/select.js';
import type { Pointer } from '../tools/tool.js';
import { Callout } from './figure.js';
import { canScrub, isOnGrip } from './grip.js';
import { Scrub } from './scrub.js';
import { openValueField } from './value-field.js';

function dimensionCalled({ state }: Editor, id?: string): DocumentConstraint | undefined {
  const constraint = id === undefined ? undefined : state.sketch?.links.constraint(id);
  return constraint && dimensionKind(constraint) ? constraint : undefined;
}

/** What can be done with the label under the pointer, if there is one. */
export function labelHint(editor: Editor): string | undefined {
  const dimension = dimensionCalled(editor, editor.state.hoverConstraint);
  if (!dimension) return undefined;
  const hint = 'Double-click to edit, or drag to move the label.';
  return canScrub(editor, dimension) ? `${hint} Alt-drag changes the value.` : hint;
}

/** The gesture of dragging a constraint's label. Only a dimension has one. */
export function grabLabel(editor: Editor, id: string, press: Pointer): Gesture | undefined {
  const dimension = dimensionCalled(editor, id);
  const figure = editor.feature(Annotations).layout.dimensions.find((each) => each.id === id);
  if (!dimension || !figure) return undefined;
  if (press.alt || isOnGrip(editor, figure, press.screen)) {
    return new Scrub(editor, dimension, press);
  }

  // From the pointer to the label's middle, so that nothing jumps.
  const offset = minus(between(...corners(figure.box), 0.5), press.screen);
  const placementAt = ({ screen }: Pointer): Vector | undefined =>
    Callout.of(editor, dimension)?.placementAt(plus(screen, offset));
  editor.update({ cursor: 'move' });
  return {
    hint: 'Release to leave the label there. Esc cancels.',
    move(pointer) {
      editor.update({ preview: { dimension: { ...dimension, placement: placementAt(pointer) } } });
    },
    up(pointer) {
      const placement = placementAt(pointer);
      editor.update({ preview: undefined });
      editor.edit('Move label', (draft) => draft.update(id, { placement }));
    },
    cancel: () => editor.update({ preview: undefined }),
  };
}

/** Opens the field for a dimension's value. */
export function editDimension(editor: Editor, id: string): void {
  editor.settle();
  if (editor.isEditable && dimensionCalled(editor, id)) openValueField(editor, id);
}
