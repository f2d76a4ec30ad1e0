import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Answer } from './answers.js';
import type { Check } from './check.js';
import { CorpusFile } from './file.js';

export interface Tally {
  check: Check;
  cases: number;
  /** One line each: the file, the case and the cause. */
  misses: string[];
}

/** Slow checks take one file in so many, by its place in `answers.json`. */
const sampleStep = 8;

/** Runs every check on the files that `answers.json` in `folder` lists, one file at a time. */
export async function runChecks(
  folder: string,
  checks: readonly Check[],
  { only = '', isFull = false } = {},
): Promise<Tally[]> {
  const text = await readFile(join(folder, 'answers.json'), 'utf8');
  const answers = JSON.parse(text) as Record<string, Answer>;
  const tallies = checks.map((check): Tally => ({ check, cases: 0, misses: [] }));
  for (const [place, [path, answer]] of Object.entries(answers).entries()) {
    if (!path.includes(only)) continue;
    const file = new CorpusFile(join(folder, path));
    for (const tally of tallies) {
      if (tally.check.isSlow && !isFull && place % sampleStep !== 0) continue;
      for (const { name, run } of tally.check.casesOf(answer)) {
        const cause = await run(file).catch(String);
        tally.cases++;
        if (cause !== undefined) tally.misses.push(`${path}, ${name}: ${cause}`);
      }
    }
  }
  return tallies;
}

/** A check that found no case has shown nothing, and so does not pass. */
export function passes({ check, cases, misses }: Tally): boolean {
  return cases > 0 && (cases - misses.length) / cases >= check.required;
}
