/** The buttons that let the solver add constraints and dimensions. */
import { InputError, withSolution } from '../../document/index.js';
import { count, list } from '../../document/wording.js';
import { Sketch } from '../../solver2d/index.js';
import type { Command } from '../commands/command.js';
import { drawnIcon } from '../commands/icons.js';
import type { Editor } from '../editor/editor.js';
import { withSketch } from '../editor/rebuild.js';
import { typeName } from './names.js';

const sparkle = 'M17.5 2l1.3 3.2L22 6.5l-3.2 1.3L17.5 11l-1.3-3.2L13 6.5l3.2-1.3Z';

interface Inference extends Pick<Command, 'id' | 'label' | 'description' | 'icon' | 'shortcuts'> {
  /** Returns the ids of what it added. */
  infer(solver: Sketch): string[];
  /** What one of those is called. */
  noun: string;
  /** For when it finds nothing in a sketch that is still free. */
  nothing: string;
}

/** `4 coincident, 2 horizontal and 1 tangent`, the commonest first. */
function tally(types: string[]): string {
  const counts = new Map<string, number>();
  for (const type of types) counts.set(type, (counts.get(type) ?? 0) + 1);
  const parts = [...counts]
    .toSorted(([, a], [, b]) => b - a)
    .map(([type, amount]) => `${amount} ${typeName(type).toLowerCase()}`);
  return list(parts.length > 5 ? [...parts.slice(0, 4), 'others'] : parts);
}

function run(editor: Editor, { label, infer, noun, nothing }: Inference): void {
  const sketch = editor.state.sketch!;
  if (!sketch.isSolved) throw new InputError(`${label} needs a sketch that solves. Mend it first.`);
  if (sketch.report.dof === 0) throw new InputError('The sketch is fully defined already.');
  const solver = Sketch.fromJSON(sketch.solver.toJSON());
  const ids = new Set(infer(solver));
  if (ids.size === 0) throw new InputError(nothing);

  const solved = solver.toJSON();
  editor.change(label, withSketch(editor.document!, withSolution(sketch.source, solved)));
  const types = solved.constraints.filter(({ id }) => ids.has(id)).map(({ type }) => type);
  editor.update({ toast: { text: `Added ${count(ids.size, noun)}: ${tally(types)}.` } });
}

function inferenceCommand(inference: Inference): Command {
  return {
    ...inference,
    isEnabled: ({ editor }) => editor.isEditable && editor.state.sketch!.source.geometry.length > 0,
    run({ editor, toolbox }) {
      toolbox.cancel();
      run(editor, inference);
    },
  };
}

export const autoConstrain = inferenceCommand({
  id: 'autoConstrain',
  label: 'Auto-constrain',
  description: 'Adds the joins, levels, tangencies and equalities that the drawing nearly has.',
  icon: drawnIcon({ lines: `M2 21H17M8 21V9${sparkle}` }),
  infer: (solver) => solver.autoConstrain(),
  noun: 'constraint',
  nothing: 'Nothing else in the drawing is nearly joined, level, tangent or equal.',
});

export const autoDimension = inferenceCommand({
  id: 'autoDimension',
  label: 'Auto-dimension',
  description: 'Adds dimensions at their present values until the sketch is fully defined.',
  icon: drawnIcon({ lines: `M3 13V22M20 14V22M3 18H20${sparkle}` }),
  shortcuts: ['Shift+D'],
  infer: (solver) => solver.autoDimension(),
  noun: 'dimension',
  nothing: 'No dimension can hold what is still free. Try Fix.',
});
