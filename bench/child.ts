/** The process of one trial. It sends its outcome, then a better one once the engine is warm. */
import { findFault } from './check.js';
import type { Job } from './engines/engine.js';
import { engines } from './engines/index.js';
import { families } from './families/index.js';
import { median } from './statistics.js';
import type { Outcome, Trial } from './trial.js';

/** Repeats for `runs` runs, but for at least `shortest` and at most `longest` milliseconds. */
interface Phase {
  runs: number;
  shortest: number;
  longest: number;
}

/** A JIT compiler needs both runs and time before the times settle. */
const warmUp: Phase = { runs: 100, shortest: 500, longest: 3000 };
const measuring: Phase = { runs: 3, shortest: 400, longest: Infinity };

function send(outcome: Outcome): Promise<unknown> {
  return new Promise((resolve) => process.send?.(outcome, resolve));
}

/** The time of each run. */
function repeat(job: Job, { runs, shortest, longest }: Phase): number[] {
  const times: number[] = [];
  const began = performance.now();
  let elapsed = 0;
  while (elapsed < (times.length < runs ? longest : shortest)) {
    job.clear();
    const start = performance.now();
    job.run();
    times.push(performance.now() - start);
    elapsed = performance.now() - began;
  }
  return times;
}

function named<Entry extends { name: string }>(list: readonly Entry[], name: string): Entry {
  const entry = list.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`There is no "${name}".`);
  return entry;
}

const { engine, algorithm, family, size } = JSON.parse(process.argv[2]) as Trial;
let answered = false;
try {
  const problem = named(families, family).build(size);
  const job = await named(engines, engine).prepare(problem.sketch, algorithm);
  const start = performance.now();
  const dof = job.run();
  const first = performance.now() - start;

  const fault = findFault(problem, job.answer(), dof);
  await send(
    fault ? { kind: 'wrong', reason: fault } : { kind: 'timed', milliseconds: first, algorithm },
  );
  answered = true;
  // A run that outlasts the warm-up has warmed itself up, and is not repeated.
  if (!fault && first < warmUp.longest) {
    repeat(job, warmUp);
    const milliseconds = median(repeat(job, measuring));
    await send({ kind: 'timed', milliseconds, algorithm });
  }
} catch (error) {
  const text = (error instanceof Error ? error.message : String(error)).split('\n')[0];
  const reason = /\bOOM\b|memory/.test(text) ? 'runs out of memory' : text;
  if (!answered) await send({ kind: 'failed', reason });
}
process.disconnect();
