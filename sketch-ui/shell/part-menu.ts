/** The context menu of the 3D view. */
import { Check, X } from 'lucide';
import type { Command, Workspace } from '../commands/command.js';
import { redo, undo } from '../commands/edit.js';
import { featureCommands, newSketch } from '../commands/parts.js';
import { isSame } from '../editor/sameness.js';
import { planeIn } from '../parts/plane-choice.js';
import { Tasks } from '../parts/tasks.js';
import { Stage, type TargetKind } from '../solids/stage.js';

/** The features that start from what is picked. */
const featuresFor: Partial<Record<TargetKind, string[]>> = {
  face: ['fillet', 'chamfer', 'shell', 'draft', 'datumPlane'],
  edge: ['fillet', 'chamfer'],
  region: ['extrude', 'revolve'],
  plane: ['datumPlane', 'mirror'],
};

const taskCommands: Command[] = [
  {
    id: 'accept',
    label: 'Accept',
    icon: Check,
    shortcuts: ['Enter'],
    isEnabled: ({ editor }) => editor.feature(Tasks).current?.accept !== undefined,
    run: ({ editor }) => editor.feature(Tasks).current?.accept?.(),
  },
  {
    id: 'cancel',
    label: 'Cancel',
    icon: X,
    shortcuts: ['Esc'],
    run: ({ editor }) => editor.feature(Tasks).end(),
  },
];

export function pickHovered(stage: Stage): void {
  const { hover, picked, filter } = stage.state;
  if (hover && !filter && !picked.some((each) => isSame(each, hover))) stage.pick(hover);
}

export function partSections({ editor }: Workspace): Command[][] {
  if (editor.feature(Tasks).current) return [taskCommands];
  const { picked } = editor.feature(Stage).state;
  if (picked.length === 0) return [[newSketch], [undo, redo]];
  const types = featuresFor[picked[0].kind] ?? [];
  const features = types.flatMap((type) => featureCommands.get(type) ?? []);
  return [planeIn(editor, picked) ? [newSketch] : [], features];
}
