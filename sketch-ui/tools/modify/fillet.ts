import { drawnIcon } from '../../commands/icons.js';
import { fillet } from '../../edits/fillet.js';
import type { ToolKind } from '../tool.js';
import { BlendTool } from './blending.js';

export const filletTool: ToolKind = {
  id: 'fillet',
  label: 'Fillet',
  description: 'Rounds a corner with a tangent arc.',
  icon: drawnIcon({ lines: 'M4 21v-5A12 12 0 0 1 16 4h5', faint: 'M4 12V4h8' }),
  shortcut: 'Shift+F',
  create: (editor) => new BlendTool(editor, fillet, 'Fillet', 'Radius'),
};
