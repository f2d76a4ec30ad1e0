import { Sketch, SketchError, type SketchJSON } from '../solver2d/index.js';
import { isDriven } from './dimensions.js';
import { InputError } from './errors.js';
import { sketchPlace } from './places.js';
import type { DocumentSketch } from './types.js';

export function isSupported(sketch: DocumentSketch): boolean {
  return !sketch.unsupported?.length;
}

/** Runs `action`, and turns the solver's refusal of a sketch into a refusal of the document. */
export function inSketch<Result>(id: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SketchError)) throw error;
    throw new InputError(error.message, sketchPlace(id));
  }
}

/**
 * Loads `json` with the values that it had in `before`, and then changes them, so that the solver
 * knows which way each has gone.
 */
export function loadSketch(json: SketchJSON, before?: SketchJSON): Sketch {
  const old = changedValues(json, before);
  const sketch = old.size > 0 && loadWithValues(json, old);
  if (!sketch) return Sketch.fromJSON(json);
  for (const { id, value } of json.constraints) if (old.has(id)) sketch.setValue(id, value!);
  return sketch;
}

/** By id, the earlier value of each driving dimension that has changed. */
export function changedValues(json: SketchJSON, before?: SketchJSON): Map<string, number> {
  const earlier = new Map(before?.constraints.filter(isDriven).map((each) => [each.id, each]));
  const changed = new Map<string, number>();
  for (const { id, type, value } of json.constraints.filter(isDriven)) {
    const old = earlier.get(id);
    if (old?.type === type && old.value !== value) changed.set(id, old.value!);
  }
  return changed;
}

/** Gives nothing if the old values are refused: the new ones may be there to mend that. */
function loadWithValues(json: SketchJSON, values: Map<string, number>): Sketch | undefined {
  const constraints = json.constraints.map((constraint) =>
    values.has(constraint.id) ? { ...constraint, value: values.get(constraint.id) } : constraint,
  );
  try {
    return Sketch.fromJSON({ ...json, constraints });
  } catch (error) {
    if (error instanceof SketchError) return undefined;
    throw error;
  }
}
