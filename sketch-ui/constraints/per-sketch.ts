import type { ActiveSketch } from '../editor/active-sketch.js';

/** Makes `compute` run once for each state of a sketch, as each edit gives a new one. */
export function perSketch<Result>(
  compute: (sketch: ActiveSketch) => Result,
): (sketch: ActiveSketch) => Result {
  const known = new WeakMap<ActiveSketch, Result>();
  return (sketch) => {
    if (!known.has(sketch)) known.set(sketch, compute(sketch));
    return known.get(sketch)!;
  };
}
