import { Sketch } from '../../../solver2d/index.js';
import type { Check } from '../check.js';
import type { CorpusFile } from '../file.js';
import { largestMove, sketchOf } from '../geometry.js';

/** Millimetres. */
const tolerance = 1e-6;

export const inference: Check = {
  title: 'Bare sketches become fully defined by inference, in place',
  required: 0.95,
  casesOf: (answer) =>
    Object.entries(answer.sketches ?? {})
      .filter(([, expected]) => !expected.external)
      .map(([name]) => ({ name, run: (file) => findMiss(file, name) })),
};

async function findMiss(file: CorpusFile, id: string): Promise<string | undefined> {
  const drawn = sketchOf(await file.document(), id);
  const sketch = Sketch.fromJSON({ geometry: drawn.geometry, constraints: [] });
  sketch.autoConstrain();
  sketch.autoDimension();

  // It is judged as read back, so that nothing rests on what the inference left in memory.
  const saved = Sketch.fromJSON(sketch.toJSON());
  const { status, dof, free, redundant, conflicts } = saved.diagnose();
  if (status !== 'solved') return `${status} ${JSON.stringify(conflicts)}`;
  if (redundant.length > 0) return `redundant ${JSON.stringify(redundant)}`;
  if (dof > 0) return `${dof} freedoms are left (${free.join(', ')})`;
  const move = largestMove(drawn, { ...drawn, geometry: saved.toJSON().geometry });
  if (move.distance <= tolerance) return undefined;
  return `${move.what} moved ${move.distance.toPrecision(3)} mm`;
}
