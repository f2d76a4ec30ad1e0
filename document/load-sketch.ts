import { Sketch, SketchError, type SketchJSON } from '../solver2d/index.js';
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
  const sketch = before && loadWithValuesOf(json, before);
  if (!sketch) return Sketch.fromJSON(json);
  json.constraints.forEach(({ id, value, driving }, index) => {
    const isChanged = value !== undefined && value !== before.constraints[index].value;
    if (isChanged && driving !== false) sketch.setValue(id, value);
  });
  return sketch;
}

/** Gives nothing if the old values are refused: the new ones may be there to mend that. */
function loadWithValuesOf(json: SketchJSON, before: SketchJSON): Sketch | undefined {
  const constraints = json.constraints.map((constraint, index) => {
    const { value } = before.constraints[index];
    return value === constraint.value ? constraint : { ...constraint, value };
  });
  try {
    return Sketch.fromJSON({ ...json, constraints });
  } catch (error) {
    if (error instanceof SketchError) return undefined;
    throw error;
  }
}
