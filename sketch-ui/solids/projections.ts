import { type DocumentSketch, type TangencyDocument, withSolution } from '../../document/index.js';
import { isSupported } from '../../document/load-sketch.js';
import type { Built } from './results.js';

/** In millimetres or degrees. Less than this is the noise of solving again. */
const noticeable = 1e-7;

function differ(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) > noticeable;
  if (!Array.isArray(a) || !Array.isArray(b)) return false;
  return a.length !== b.length || a.some((entry, index) => differ(entry, b[index]));
}

/** The document with the sketches whose projections a build of it has moved; or nothing, if none. */
export function withProjections(
  document: TangencyDocument,
  built: Built,
  isWanted: (sketch: string) => boolean,
): TangencyDocument | undefined {
  const followed = (sketch: DocumentSketch): DocumentSketch => {
    const json = built.sketches.get(sketch.id)?.json;
    if (!json || !isSupported(sketch) || !isWanted(sketch.id)) return sketch;
    const hasMoved = sketch.geometry.some(
      (item, index) =>
        item.from !== undefined &&
        Object.entries(item).some(([key, old]) =>
          differ(old, Reflect.get(json.geometry[index], key)),
        ),
    );
    return hasMoved ? withSolution(sketch, json) : sketch;
  };
  const sketches = document.sketches?.map(followed);
  const isChanged = sketches?.some((sketch, index) => sketch !== document.sketches![index]);
  return isChanged ? { ...document, sketches } : undefined;
}
