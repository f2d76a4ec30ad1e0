/** What becomes of a drawing: a preview, and then an edit. */
import type { Draft } from '../../editor/draft.js';
import type { Editor } from '../../editor/editor.js';
import type { Preview } from '../../editor/state.js';
import { forecast } from '../../snapping/forecast.js';
import { previewOf } from '../../snapping/snap.js';
import { type Paper, Pen } from './pen.js';
import { Rehearsal } from './rehearsal.js';
import type { Drawing, Proposal, Stage } from './stage.js';

function rehearse(editor: Editor, draw: Drawing | undefined): Rehearsal {
  const rehearsal = new Rehearsal();
  draw?.(new Pen(rehearsal, editor.state.construction));
  return rehearsal;
}

/** Nothing while there is nothing to show, so that an idle pointer causes no drawing. */
export function previewFor(editor: Editor, stage: Stage, proposal: Proposal): Preview | undefined {
  const { snap, next, draw, figures = [], guides = [], hints = [] } = proposal;
  const { sketch, construction } = editor.state;
  if (stage.isFirst && snap.relations.length === 0) return undefined;
  const rehearsal = rehearse(editor, draw);
  const shown = previewOf(snap, next && !draw ? snap.relations : rehearsal.kept(snap, sketch!));
  return {
    lit: shown.lit,
    figures: [...figures.map((figure) => ({ construction, ...figure })), ...rehearsal.geometry],
    guides: [...guides, ...snap.guides],
    points: [...(stage.places ?? []), snap.at],
    hints: [...(shown.hints ?? []), ...hints],
  };
}

/** Adds a drawing in one undo step, and returns the stage that goes on from it. */
export function commit(editor: Editor, label: string, draw: Drawing): Stage | void {
  const { sketch, construction } = editor.state;
  return editor.edit(label, (draft) => {
    const paper = sketch!.isSolved
      ? draft
      : decided(draft, forecast(sketch!, rehearse(editor, draw)));
    return draw(new Pen(paper, construction));
  });
}

/** A draft would drop every tie to a part in conflict, so there the forecast decides. */
function decided(draft: Draft, fits: boolean[]): Paper {
  let count = 0;
  return {
    add: (item) => draft.add(item),
    constrain: (...given) => draft.constrain(...given),
    suggest: (...given) => (fits[count++] ? draft.constrain(...given) : ''),
  };
}
