/** The process of one trial. It sends its outcome, then a better one once the engine is warm. */
import { findFault } from './check.js';
import type { Job } from './engines/engine.js';
import { engines } from './engines/index.js';
import { families } from './families/index.js';
import { median } from './statistics.js';
import type { Outcome, Trial } from './trial.js';

/** Milliseconds. */
const warmUp = 400;
const measuring = 400;
/** A run this long has warmed itself up, and is not repeated. */
const longRun = 3000;
const fewestRepeats = 3;

function send(outcome: Outcome): Promise<unknown> {
  return new Promise((resolve) => process.send?.(outcome, resolve));
}

/** The times of at least `fewest` runs, and of as many more as fit into `budget`. */
function repeat(job: Job, fewest: number, budget: number): number[] {
  const times: number[] = [];
  const deadline = performance.now() + budget;
  while (times.length < fewest || performance.now() < deadline) {
    job.clear();
    const start = performance.now();
    job.run();
    times.push(performance.now() - start);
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
  if (!fault && first < longRun) {
    repeat(job, 0, warmUp - first);
    const milliseconds = median(repeat(job, fewestRepeats, measuring));
    await send({ kind: 'timed', milliseconds, algorithm });
  }
} catch (error) {
  const text = (error instanceof Error ? error.message : String(error)).split('\n')[0];
  const reason = /\bOOM\b|memory/.test(text) ? 'runs out of memory' : text;
  if (!answered) await send({ kind: 'failed', reason });
}
process.disconnect();
