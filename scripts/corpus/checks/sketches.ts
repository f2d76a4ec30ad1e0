import type { SketchAnswer } from '../answers.js';
import type { Check } from '../check.js';
import type { CorpusFile } from '../file.js';
import { whyDisagrees } from '../geometry.js';

export const sketches: Check = {
  title: 'Sketches solve in place, and agree on being fully defined',
  required: 0.995,
  casesOf: (answer) =>
    Object.entries(answer.sketches ?? {})
      .filter(([, expected]) => !expected.external)
      .map(([name, expected]) => ({ name, run: (file) => findMiss(file, name, expected) })),
};

async function findMiss(
  file: CorpusFile,
  id: string,
  expected: SketchAnswer,
): Promise<string | undefined> {
  const drawn = await file.document();
  const atFirst = whyDisagrees(drawn, await file.solved(), id, expected);
  if (atFirst) return atFirst;
  const again = whyDisagrees(drawn, await file.solvedAgain(), id, expected);
  return again && `after saving, ${again}`;
}
