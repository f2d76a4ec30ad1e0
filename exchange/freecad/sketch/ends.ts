import { distance } from '../../../kernel/plane/plane.js';
import {
  Sketch,
  SketchError,
  type ConstraintJSON,
  type GeometryJSON,
  type SketchJSON,
} from '../../../solver2d/index.js';

/** Millimetres. */
const tolerance = 1e-5;

/**
 * Where a file does not store a projection, which end of it is the start is not always known: a
 * circle that is seen edge-on runs either way, by version. Takes the way round that its constraints hold for.
 */
export function settleEnds({ geometry, constraints }: SketchJSON): GeometryJSON[] {
  const settled = [...geometry];
  for (const [index, item] of geometry.entries()) {
    if (item.type !== 'segment' || !item.id.startsWith('External')) continue;
    const own = constraints.filter(
      (each) => each.type !== 'fixed' && itemsOf(each).includes(item.id),
    );
    if (own.length === 0 || holdAsDrawn(settled, own)) continue;
    const turned = { ...item, start: item.end, end: item.start };
    if (holdAsDrawn(settled.with(index, turned), own)) settled[index] = turned;
  }
  return settled;
}

function itemsOf({ on }: ConstraintJSON): string[] {
  return on.map((reference) => reference.split('.')[0]);
}

function holdAsDrawn(all: GeometryJSON[], constraints: ConstraintJSON[]): boolean {
  const ids = new Set(constraints.flatMap(itemsOf));
  try {
    const sketch = Sketch.fromJSON({ geometry: all.filter(({ id }) => ids.has(id)), constraints });
    const points = all.flatMap(({ id }) => (ids.has(id) ? sketch.points(id) : []));
    const drawn = points.map((point) => sketch.position(point));
    const hasStayed = (point: string, k: number): boolean =>
      distance(sketch.position(point), drawn[k]) < tolerance;
    return sketch.solve().status === 'solved' && points.every(hasStayed);
  } catch (error) {
    if (error instanceof SketchError) return false;
    throw error;
  }
}
