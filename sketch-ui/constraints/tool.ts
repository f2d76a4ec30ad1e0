import { InputError } from '../../document/index.js';
import { type Command, toolCommand } from '../commands/command.js';
import type { Editor } from '../editor/editor.js';
import type { Shape } from '../editor/shapes.js';
import type { Pointer, Tool, ToolKind } from '../tools/tool.js';
import { addConstraints } from './apply.js';
import { type Fit, fit } from './forms.js';
import { iconOf } from './icons.js';
import { typeName } from './names.js';
import type { Relation } from './relations.js';

function selectedShapes({ state }: Editor): Shape[] {
  return state.selection.flatMap((ref) => state.sketch?.scene.shape(ref) ?? []);
}

function fitSelection(editor: Editor, { forms }: Relation): Fit | undefined {
  return fit(forms, selectedShapes(editor));
}

/** Uses the selection up, if it is all that the relation needs. Says whether it was. */
function applyToSelection(editor: Editor, relation: Relation): boolean {
  const picks = selectedShapes(editor);
  const proposals = fit(relation.forms, picks)?.build?.();
  if (!proposals) return false;
  editor.select();
  addConstraints(editor, typeName(relation.type), proposals, picks);
  return true;
}

/** Its picks are the selection. It adds a constraint as soon as they make one, and starts again. */
class ConstraintTool implements Tool {
  private isPressed = false;

  constructor(
    private readonly editor: Editor,
    private readonly relation: Relation,
  ) {}

  get hint(): string {
    const { type, takes, collects } = this.relation;
    const { length } = this.editor.state.selection;
    const ending = collects ? ', then press Enter or click empty space' : '';
    return `${typeName(type)}: pick ${takes}${ending}.${length > 0 ? ` ${length} picked.` : ''}`;
  }

  down(pointer: Pointer): void {
    this.isPressed = true;
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    const hover = this.target(pointer)?.ref;
    this.editor.update({ hover, cursor: hover === undefined ? 'default' : 'pointer' });
  }

  up(pointer: Pointer): void {
    if (!this.isPressed) return;
    this.isPressed = false;
    const { editor, relation } = this;
    const { selection } = editor.state;
    const ref = this.target(pointer)?.ref;
    if (ref === undefined) this.miss(pointer);
    else if (selection.includes(ref)) editor.select(selection.filter((other) => other !== ref));
    else {
      editor.select([...selection, ref]);
      if (!relation.collects) applyToSelection(editor, relation);
    }
  }

  confirm(): void {
    applyToSelection(this.editor, this.relation);
  }

  cancel(): boolean {
    const hadPicks = this.editor.state.selection.length > 0;
    this.isPressed = false;
    this.editor.select();
    return hadPicks;
  }

  /** What is picked already can be picked again, to let go of it. */
  private target({ screen }: Pointer): Shape | undefined {
    const picks = selectedShapes(this.editor);
    const accepts = (shape: Shape): boolean =>
      picks.includes(shape) || fit(this.relation.forms, [...picks, shape]) !== undefined;
    return this.editor.pick(screen, accepts)?.shape;
  }

  /** A click on what does not fit keeps the picks. One on empty space ends them. */
  private miss({ screen }: Pointer): void {
    const { editor, relation } = this;
    if (editor.pick(screen, ({ ref }) => ref !== 'xAxis' && ref !== 'yAxis')) {
      throw new InputError(`${typeName(relation.type)} takes ${relation.takes}.`);
    }
    if (!applyToSelection(editor, relation)) editor.select();
  }
}

/** It acts at once on a selection that is enough, and otherwise starts its tool with what there is. */
export function relationCommand(relation: Relation): Command {
  const { type, description, shortcut } = relation;
  const kind: ToolKind = {
    id: type,
    label: typeName(type),
    description,
    icon: iconOf(type),
    shortcut,
    isEnabled: (editor) => fitSelection(editor, relation) !== undefined,
    create: (editor) => new ConstraintTool(editor, relation),
  };
  return {
    ...toolCommand(kind),
    run({ editor, toolbox }) {
      // Leaving another constraint's tool drops its picks, which are as good for this one.
      const { selection } = editor.state;
      if (fitSelection(editor, relation)?.build) toolbox.cancel();
      else toolbox.choose(kind);
      editor.select(selection);
      applyToSelection(editor, relation);
    },
  };
}
