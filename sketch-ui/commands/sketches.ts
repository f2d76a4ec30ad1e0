import { CopyPlus, Pencil, Plus, Ruler, Trash2 } from 'lucide';
import type { DisplayUnit } from '../../document/index.js';
import { addSketch, deleteSketch, duplicateSketch, standardPlanes } from '../editor/sketches.js';
import { displayUnits } from '../editor/values.js';
import { Overlays } from '../shell/overlays.js';
import type { Command, Workspace } from './command.js';

const hasDocument = ({ editor }: Workspace): boolean => editor.document !== undefined;

/** A command that changes the document as a whole, once any gesture is rolled back. */
function documentCommand(command: Command): Command {
  return {
    ...command,
    isEnabled: hasDocument,
    run(workspace) {
      workspace.toolbox.cancel();
      command.run(workspace);
    },
  };
}

export const addSketchCommands: Command[] = standardPlanes.map((plane) =>
  documentCommand({
    id: `addSketch${plane}`,
    label: `Add a sketch on ${plane}`,
    icon: Plus,
    run: ({ editor }) => addSketch(editor, plane),
  }),
);

export const sketchCommands: Command[] = [
  documentCommand({
    id: 'renameSketch',
    label: 'Rename sketch',
    icon: Pencil,
    run: ({ editor }) => editor.feature(Overlays).rename('sketch'),
  }),
  documentCommand({
    id: 'duplicateSketch',
    label: 'Duplicate sketch',
    icon: CopyPlus,
    run: ({ editor }) => duplicateSketch(editor),
  }),
  documentCommand({
    id: 'deleteSketch',
    label: 'Delete sketch',
    icon: Trash2,
    run: ({ editor }) => deleteSketch(editor),
  }),
];

const unitNames: Record<DisplayUnit, string> = {
  mm: 'Millimetres',
  cm: 'Centimetres',
  m: 'Metres',
  in: 'Inches',
};

export const unitCommands: Command[] = displayUnits.map((displayUnit) =>
  documentCommand({
    id: `unit-${displayUnit}`,
    label: unitNames[displayUnit],
    description: `Makes ${displayUnit} the unit in which lengths are shown and typed.`,
    icon: Ruler,
    isActive: ({ editor }) => editor.unit === displayUnit,
    run({ editor }) {
      if (editor.unit !== displayUnit)
        editor.change('Change unit', { ...editor.document!, displayUnit });
    },
  }),
);
