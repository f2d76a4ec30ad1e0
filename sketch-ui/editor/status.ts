import { describeConflicts, describeRedundancies } from '../../document/index.js';
import type { ActiveSketch } from './active-sketch.js';
import type { Condition } from './shapes.js';

export interface Status {
  condition: Condition;
  text: string;
  /** The cause, and what to do. */
  detail?: string;
}

export function describeStatus(sketch: ActiveSketch | undefined): Status {
  if (!sketch) return { condition: 'unsolved', text: 'No sketch' };
  const { report, source } = sketch;
  switch (report.status) {
    case 'unsupported':
      return { condition: 'unsolved', text: 'View only', detail: source.unsupported?.join('; ') };
    case 'failed':
      return { condition: 'conflict', text: 'Not solved', detail: 'It is shown as it was drawn.' };
    case 'conflict': {
      const [detail = 'No solution is near.'] = describeConflicts(source, report.conflicts);
      return { condition: 'conflict', text: 'Conflict', detail };
    }
    case 'solved': {
      const [detail] = describeRedundancies(source, report.redundant.slice(0, 1));
      if (report.dof === 0) return { condition: 'defined', text: 'Fully defined', detail };
      const degrees = report.dof === 1 ? 'degree' : 'degrees';
      return { condition: 'free', text: `${report.dof} ${degrees} of freedom`, detail };
    }
  }
}
