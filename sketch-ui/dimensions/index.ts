import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import { type Command, type CommandGroup, toolCommand } from '../commands/command.js';
import type { Editor } from '../editor/editor.js';
import { setDriving } from './edits.js';
import { icons } from './icons.js';
import { inference } from './inference.js';
import * as specialKinds from './special-kinds.js';
import { DimensionTool } from './tool.js';

const dimension = toolCommand({
  id: 'dimension',
  label: 'Dimension',
  description: 'Pick geometry and place a label: where it goes decides what is measured.',
  icon: icons.dimension,
  shortcut: 'D',
  create: (editor) => new DimensionTool(editor, inference),
});

function special(id: keyof typeof specialKinds, label: string, description: string): Command {
  return toolCommand({
    id,
    label,
    description,
    icon: icons[id],
    create: (editor) => new DimensionTool(editor, specialKinds[id]),
  });
}

function selectedDimensions({ state }: Editor): DocumentConstraint[] {
  const selected = state.selectedConstraints.flatMap(
    (id) => state.sketch?.links.constraint(id) ?? [],
  );
  return selected.filter(dimensionKind);
}

function areMeasuring(dimensions: DocumentConstraint[]): boolean {
  return dimensions.length > 0 && dimensions.every(({ driving }) => driving === false);
}

const toggleDriving: Command = {
  id: 'toggleDriving',
  label: 'Measure only',
  description: 'Switches the selected dimensions between driving the sketch and measuring it.',
  icon: icons.measuring,
  isEnabled: ({ editor }) => editor.isEditable && selectedDimensions(editor).length > 0,
  isActive: ({ editor }) => areMeasuring(selectedDimensions(editor)),
  run({ editor, toolbox }) {
    toolbox.cancel();
    const dimensions = selectedDimensions(editor);
    const ids = dimensions.map(({ id }) => id);
    setDriving(editor, ids, areMeasuring(dimensions));
  },
};

export const dimensionCommands: CommandGroup = {
  label: 'Dimension',
  commands: [
    dimension,
    [
      special('curveLength', 'Curve length', 'Sets the length of an arc, a spline or a chain.'),
      special('sweep', 'Arc angle', 'Sets the angle that an arc turns through.'),
      special('radius', 'Radius', 'Sets the radius of a circle or an arc.'),
      special('diameter', 'Diameter', 'Sets the diameter of a circle or an arc.'),
      special('distanceAlong', 'Distance along', 'Sets how far apart two points are along a line.'),
      special('pointAlong', 'Position along', 'Puts a point at a share of the length of a curve.'),
      special(
        'direction',
        'Direction',
        'Sets the angle at which a curve runs at an end or a point.',
      ),
    ],
    toggleDriving,
  ],
};
