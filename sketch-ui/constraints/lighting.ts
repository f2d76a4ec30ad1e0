import type { Editor } from '../editor/editor.js';

/** The handlers by which an element lights a constraint while it is hovered over or focused. */
export function lighting(editor: Editor, id: string): Record<string, () => void> {
  const light = (): void => editor.update({ hoverConstraint: id });
  const dim = (): void => editor.update({ hoverConstraint: undefined });
  return { onPointerEnter: light, onPointerLeave: dim, onFocusIn: light, onFocusOut: dim };
}
