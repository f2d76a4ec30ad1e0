import { Check, Plus } from 'lucide';
import { featureKinds } from '../../kernel/features/index.js';
import type { FeatureKind } from '../../kernel/features/kind.js';
import { FeatureForm } from '../parts/form.js';
import { iconOf, sketchIcon } from '../parts/icons.js';
import { finishSketch, startFeature, startSketch } from '../parts/modes.js';
import { addPart } from '../parts/part-edits.js';
import { type ActionName, actionsOf, rowActions } from '../parts/row-actions.js';
import { Tasks } from '../parts/tasks.js';
import { Tree } from '../parts/tree.js';
import { Stage } from '../solids/stage.js';
import type { Command, CommandGroup, Workspace } from './command.js';

const shortcuts: Record<string, string[]> = {
  extrude: ['Shift+E'],
  revolve: ['Shift+W'],
  hole: ['Shift+H'],
  fillet: ['Shift+F'],
  chamfer: ['Shift+C'],
};

/** The kinds under each heading. An inner list is one button with a menu. */
const layout: Record<string, (string | string[])[]> = {
  Solids: [
    'extrude',
    'revolve',
    ['sweep', 'helix'],
    'loft',
    ['box', 'cylinder', 'cone', 'sphere', 'torus'],
  ],
  Details: ['fillet', 'chamfer', 'hole', 'shell', 'draft', 'rib', 'thicken'],
  Patterns: ['linearPattern', 'circularPattern', 'mirror'],
  Bodies: ['boolean', 'split', ['move', 'scale', 'copy']],
  Datums: [['datumPlane', 'datumAxis', 'datumPoint']],
};

const hasDocument = ({ editor }: Workspace): boolean => editor.document !== undefined;

function featureCommand(kind: FeatureKind): Command {
  const { type, label, description } = kind;
  return {
    id: `feature-${type}`,
    label,
    description,
    icon: iconOf(type),
    shortcuts: shortcuts[type],
    isEnabled: hasDocument,
    isActive({ editor }) {
      const task = editor.feature(Tasks).current;
      return task instanceof FeatureForm && task.draft.type === type;
    },
    run: (workspace) => startFeature(workspace, kind),
  };
}

/** By type. A frozen solid comes only from an import. */
export const featureCommands: ReadonlyMap<string, Command> = new Map(
  [...featureKinds.values()]
    .filter(({ type }) => type !== 'frozen')
    .map((kind) => [kind.type, featureCommand(kind)]),
);

const commandsOf = (types: string[]): Command[] =>
  types.flatMap((type) => featureCommands.get(type) ?? []);

const placed = Object.values(layout).flat(2);
const unplaced = [...featureCommands.keys()].filter((type) => !placed.includes(type));

export const newSketch: Command = {
  id: 'newSketch',
  label: 'Sketch',
  description: 'Starts a sketch on a plane or a flat face.',
  icon: sketchIcon,
  shortcuts: ['Shift+S'],
  isEnabled: hasDocument,
  run: ({ editor }) => startSketch(editor),
};

export const partToolbarGroups: readonly CommandGroup[] = [
  { label: 'Sketch', commands: [newSketch] },
  ...Object.entries({ ...layout, Others: [unplaced] }).map(([label, slots]) => ({
    label,
    commands: slots.map((slot) => commandsOf([slot].flat())).filter(({ length }) => length > 0),
  })),
];

export const finish: Command = {
  id: 'finishSketch',
  label: 'Finish sketch',
  description: 'Leaves the sketch, and shows the part.',
  icon: Check,
  shortcuts: ['Ctrl+Enter'],
  isEnabled: hasDocument,
  run: finishSketch,
};

/** In a sketch, the features' keys belong to its tools. */
export const leaveSketchCommands: Command[] = [
  ...commandsOf(['extrude', 'revolve']).map(({ id, label, description, icon, isEnabled, run }) => ({
    id: `${id}-sketch`,
    label,
    description,
    icon,
    isEnabled,
    run,
  })),
  finish,
];

export const newPart: Command = {
  id: 'newPart',
  label: 'Add a part',
  icon: Plus,
  isEnabled: hasDocument,
  run({ editor }) {
    editor.feature(Tasks).end();
    editor.feature(Stage).setPart(addPart(editor));
  },
};

/** It acts on the row that is selected in the tree. */
function rowCommand(name: ActionName): Command {
  const { label, icon, shortcut } = rowActions[name];
  const action = ({ editor }: Workspace): (() => void) | undefined => {
    const { selected } = editor.feature(Tree);
    const isBusy = editor.feature(Tasks).current !== undefined;
    return selected && !isBusy ? actionsOf(editor, selected)[name] : undefined;
  };
  return {
    id: `row-${name}`,
    label,
    description: 'Acts on what is selected in the feature tree.',
    icon,
    shortcuts: name === 'delete' ? ['Delete', 'Backspace'] : shortcut ? [shortcut] : [],
    isEnabled: (workspace) => action(workspace) !== undefined,
    run: (workspace) => action(workspace)!(),
  };
}

export const partCommands: Command[] = [
  newPart,
  ...(['rename', 'suppress', 'unsuppress', 'rollBack', 'delete'] as const).map(rowCommand),
];
