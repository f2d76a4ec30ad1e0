import { solveDocument } from '../../../document/index.js';
import type { Jump } from '../answers.js';
import type { Check } from '../check.js';
import { savedAndRead, type CorpusFile } from '../file.js';
import { distance, endsAndCentres, sketchOf, whyUnsolved } from '../geometry.js';

/** Millimetres. */
const tolerance = 1e-4;

export const jumps: Check = {
  title: 'Large changes of a dimension arrive where small steps do',
  required: 0.995,
  casesOf: (answer) =>
    (answer.jumps ?? []).map((jump) => ({
      name: `${jump.set}=${jump.value}`,
      run: (file) => findMiss(file, jump),
    })),
};

async function findMiss(file: CorpusFile, jump: Jump): Promise<string | undefined> {
  const [id] = jump.set.split('.');
  const result = await solveDocument(await file.document(), { set: { [jump.set]: jump.value } });
  const unsolved = whyUnsolved(result, id);
  if (unsolved) return unsolved;
  const reached = endsAndCentres(sketchOf(await savedAndRead(result.document), id));
  const gaps = jump.points.map((point) =>
    Math.min(...reached.map((each) => distance(each, point))),
  );
  const missed = gaps.filter((gap) => !(gap <= tolerance));
  if (missed.length === 0) return undefined;
  return `${missed.length} of ${gaps.length} points are missed, by up to ${Math.max(...missed).toPrecision(3)} mm`;
}
