import type { SketchAnswer } from '../answers.js';
import type { Check } from '../check.js';
import type { CorpusFile } from '../file.js';
import { largestMove, sketchOf, whyUnsolved } from '../geometry.js';

/** Millimetres. */
const tolerance = 1e-6;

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
  const drawn = sketchOf(await file.document(), id);
  for (const [stage, result] of [
    ['', await file.solved()],
    ['after saving, ', await file.solvedAgain()],
  ] as const) {
    const unsolved = whyUnsolved(result, id);
    if (unsolved) return stage + unsolved;
    const move = largestMove(drawn, sketchOf(result.document, id));
    if (!(move.distance <= tolerance))
      return `${stage}${move.what} moved ${move.distance.toPrecision(3)} mm`;
    const { dof, free } = result.sketches[id];
    if (expected.fullyDefined === true && dof > 0)
      return `${stage}${dof} freedoms are left (${free.join(', ')}), but it should be fully defined`;
    if (expected.fullyDefined === false && dof === 0)
      return `${stage}it is fully defined, but should have freedoms left`;
  }
  return undefined;
}
