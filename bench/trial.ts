import { fork } from 'node:child_process';

/** One algorithm of one engine on one sketch. */
export interface Trial {
  engine: string;
  algorithm: string;
  family: string;
  size: number;
}

export type Outcome =
  | { kind: 'timed'; milliseconds: number; algorithm: string }
  | { kind: 'wrong' | 'failed' | 'timeout'; reason: string };

/**
 * Runs a trial in a process of its own, since a peer may hang or run out of memory. The last outcome
 * that the process sent stands, so an engine that dies on a repeat keeps the time it had shown.
 */
export function runTrial(trial: Trial, limitSeconds: number): Promise<Outcome> {
  const child = fork(new URL('./child.ts', import.meta.url), [JSON.stringify(trial)], {
    execArgv: ['--import', import.meta.resolve('tsx')],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let outcome: Outcome | undefined;
  const timer = setTimeout(() => {
    outcome ??= { kind: 'timeout', reason: `no answer in ${limitSeconds} s` };
    child.kill('SIGKILL');
  }, limitSeconds * 1000);
  child.on('message', (message) => (outcome = message as Outcome));

  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      resolve(outcome ?? { kind: 'failed', reason: `ends with ${signal ?? `exit code ${code}`}` });
    });
  });
}
