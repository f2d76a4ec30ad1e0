import { Move } from 'lucide';
import { minus } from '../../../kernel/plane/plane.js';
import type { ToolKind } from '../tool.js';
import { atRest } from './carriage.js';
import { Gathering } from './gathering.js';
import { TransformTool, type Way } from './transforming.js';

const moving: Way = {
  label: 'Move',
  hints: [
    'Click a point to move from, or type the distances.',
    'Click where it goes, or type the distances.',
  ],
  amounts: [
    { name: 'X', kind: 'length', number: 0 },
    { name: 'Y', kind: 'length', number: 0 },
  ],
  read: (_center, from, to) => minus(to.at, from),
  pose: ([x, y]) => ({ ...atRest, shift: [x, y] }),
};

export const moveTool: ToolKind = {
  id: 'move',
  label: 'Move',
  description: 'Moves the selection, as far as its constraints allow.',
  icon: Move,
  shortcut: 'W',
  create: (editor, done) =>
    new Gathering(editor, 'moved', (ids) => new TransformTool(editor, moving, ids, done)),
};
