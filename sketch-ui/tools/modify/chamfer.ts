import { drawnIcon } from '../../commands/icons.js';
import { chamfer } from '../../edits/chamfer.js';
import type { ToolKind } from '../tool.js';
import { BlendTool } from './blending.js';

export const chamferTool: ToolKind = {
  id: 'chamfer',
  label: 'Chamfer',
  description: 'Cuts a corner off with a straight line.',
  icon: drawnIcon({ lines: 'M4 21v-7L14 4h7', faint: 'M4 10V4h6' }),
  shortcut: 'Shift+C',
  create: (editor) => new BlendTool(editor, chamfer, 'Chamfer', 'Distance'),
};
