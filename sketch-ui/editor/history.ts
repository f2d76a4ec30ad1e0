import type { TangencyDocument } from '../../document/index.js';

/** A document, and which of its sketches was shown. */
export interface Snapshot {
  document: TangencyDocument;
  sketchId?: string;
}

/** What an edit is called, and the state on its other side. */
interface Step extends Snapshot {
  label: string;
}

const mostSteps = 500;

/** Undo and redo. Documents never change, so a step is a reference, and shares what was not edited. */
export class History {
  private readonly past: Step[] = [];
  private future: Step[] = [];

  get undoLabel(): string | undefined {
    return this.past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.future.at(-1)?.label;
  }

  /** What an undo would return to. */
  get previous(): Snapshot | undefined {
    return this.past.at(-1);
  }

  record(label: string, before: Snapshot): void {
    this.past.push({ ...before, label });
    if (this.past.length > mostSteps) this.past.shift();
    this.future = [];
  }

  /** Without `present`, the step is forgotten, and cannot be redone. */
  undo(present?: Snapshot): Snapshot | undefined {
    const step = this.past.pop();
    if (step && present) this.future.push({ ...present, label: step.label });
    return step;
  }

  redo(present: Snapshot): Snapshot | undefined {
    const step = this.future.pop();
    if (step) this.past.push({ ...present, label: step.label });
    return step;
  }
}
