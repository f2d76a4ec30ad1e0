import { perSketch } from '../constraints/per-sketch.js';
import { repeatsOf } from '../constraints/repeats.js';
import { conflictSentence, principalsOf, repeatSentence } from '../constraints/sentences.js';
import type { ActiveSketch } from './active-sketch.js';
import type { Condition } from './shapes.js';

export interface Status {
  condition: Condition;
  text: string;
  /** The cause. It names no values: the card over the canvas has those, and the remedies. */
  detail?: string;
}

const statusOf = perSketch((sketch): Status => {
  const { report, source, links } = sketch;
  switch (report.status) {
    case 'unsupported':
      return { condition: 'unsolved', text: 'View only', detail: source.unsupported?.join('; ') };
    case 'failed': {
      const detail = 'No solution was found near the drawing, so it is shown as it was drawn.';
      return { condition: 'conflict', text: 'Not solved', detail };
    }
    case 'conflict': {
      const detail = conflictSentence(sketch, principalsOf(sketch, report.conflicts[0]));
      return { condition: 'conflict', text: 'Conflict', detail };
    }
    case 'solved': {
      const repeat = repeatsOf(sketch).at(-1);
      const detail = repeat && repeatSentence(sketch, links.constraint(repeat.id)!, repeat.heldBy);
      if (report.dof === 0) return { condition: 'defined', text: 'Fully defined', detail };
      const degrees = report.dof === 1 ? 'degree' : 'degrees';
      return { condition: 'free', text: `${report.dof} ${degrees} of freedom`, detail };
    }
  }
});

export function describeStatus(sketch: ActiveSketch | undefined): Status {
  return sketch ? statusOf(sketch) : { condition: 'unsolved', text: 'No sketch' };
}
