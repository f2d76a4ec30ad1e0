import { isDriven } from './dimensions.js';
import { atPlace, InputError, quote } from './errors.js';
import { Names } from './names.js';
import type { DocumentConstraint, Overrides, TangencyDocument, Value } from './types.js';
import { checkValue } from './validate.js';

/** A copy of `document` with the new values in place. What they do not touch is shared. */
export function applyOverrides(document: TangencyDocument, overrides: Overrides): TangencyDocument {
  const names = new Names(document);
  const parameters: [string, Value][] = [];
  const dimensions = new Map<DocumentConstraint, Value>();
  for (const [name, value] of Object.entries(overrides)) {
    const place = `setting ${quote(name)}`;
    checkValue(value, place);
    const parameter = names.findParameter(name);
    if (parameter) {
      parameters.push([parameter, value]);
    } else {
      const dimension = atPlace(place, () => findSettable(names, name));
      dimensions.set(dimension, value);
    }
  }

  const changed = { ...document };
  if (parameters.length > 0) {
    changed.parameters = { ...document.parameters, ...Object.fromEntries(parameters) };
  }
  if (dimensions.size > 0) {
    changed.sketches = document.sketches?.map((sketch) => {
      if (!sketch.constraints.some((constraint) => dimensions.has(constraint))) return sketch;
      const constraints = sketch.constraints.map((constraint) =>
        dimensions.has(constraint)
          ? { ...constraint, value: dimensions.get(constraint) }
          : constraint,
      );
      return { ...sketch, constraints };
    });
  }
  return changed;
}

function findSettable(names: Names, name: string): DocumentConstraint {
  const constraint = names.findDimension(name)?.constraint;
  if (!constraint) throw new InputError(names.explainUnknown(name));
  if (isDriven(constraint)) return constraint;
  let role = 'only measures';
  if (constraint.variable !== undefined)
    role = `follows the variable ${quote(constraint.variable)}`;
  else if (constraint.driving !== false) role = 'only has limits';
  throw new InputError(`This dimension ${role}, so it has no value to set.`);
}
