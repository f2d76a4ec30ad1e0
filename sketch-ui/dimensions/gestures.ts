import type { Editor } from '../editor/editor.js';
import type { Gesture } from '../tools/select.js';
import type { Pointer } from '../tools/tool.js';

/** The gesture of dragging a constraint's label. Only a dimension has one. */
export function grabLabel(_editor: Editor, _id: string, _press: Pointer): Gesture | undefined {
  return undefined;
}

/** Opens the field for a dimension's value. */
export function editDimension(_editor: Editor, _id: string): void {}
