import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import type { Clock } from './clock.js';
import type { Setup } from './setup.js';
import { sweep } from './sweep.js';

/** Milliseconds of a frame that tracing may take: more where frames are slow anyway, or it never ends. */
const budgetFor = (frameSeconds: number): number => Math.max(20, 0.8 * 1000 * frameSeconds);
/** The longest chord of a path, as a share of the size of the drawing. */
const fineness = 1 / 250;

/** Works out `state.traces` between frames, on a solver of its own. The old paths stay until then. */
export class Tracer {
  private job?: Generator<void, Vector[][]>;

  constructor(
    private readonly editor: Editor,
    private readonly clock: Clock,
  ) {}

  /** Drops any work under way. */
  restart(setup: Setup): void {
    const { editor } = this;
    const job = (this.job = setup.driver && setup.traced.length > 0 ? trace(setup) : undefined);
    if (!job) {
      if (editor.state.traces.length > 0) editor.update({ traces: [] });
      return;
    }
    const work = (seconds: number): void => {
      if (this.job !== job) return;
      const deadline = performance.now() + budgetFor(seconds);
      let step = job.next();
      while (!step.done && performance.now() < deadline) step = job.next();
      if (step.done) editor.update({ traces: step.value });
      else this.clock(work);
    };
    this.clock(work);
  }
}

function* trace(setup: Setup): Generator<void, Vector[][]> {
  const plan = setup.plan!;
  return yield* sweep(plan.mechanism(), plan.range, setup.traced, plan.size * fineness);
}
