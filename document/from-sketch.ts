import type { SketchJSON } from '../solver2d/index.js';
import { InputError, quote } from './errors.js';
import { knownFields } from './schema.js';
import type { TangencyDocument } from './types.js';
import { validateDocument } from './validate.js';
import { list } from './wording.js';

/**
 * A document of one sketch from the solver. The solver keeps a host's own fields, but the format has
 * no place for them, so they are left out with a warning.
 * @throws InputError if a field that the format knows holds something else.
 */
export function documentOfSketch(json: SketchJSON): {
  document: TangencyDocument;
  warnings: string[];
} {
  const leftOut = new Set<string>();
  function known(entry: object, fields: readonly string[] = []): object {
    for (const key of Object.keys(entry)) if (!fields.includes(key)) leftOut.add(key);
    return Object.fromEntries(Object.entries(entry).filter(([key]) => fields.includes(key)));
  }

  const { id = 'sketch', geometry, variables, constraints } = json;
  const sketch = {
    id,
    ...known(json, knownFields.sketch),
    geometry: geometry.map((item) => known(item, knownFields.geometry.get(item.type))),
    variables: variables?.map((variable) => known(variable, knownFields.variable)),
    constraints: constraints.map((constraint) => known(constraint, knownFields.constraint)),
  };
  const names = list([...leftOut].map(quote), 'and', 10);
  const warnings = names ? [`Fields that a document cannot hold are left out: ${names}.`] : [];
  try {
    const document = validateDocument({ format: 'tangency', version: 1, sketches: [sketch] });
    return { document, warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.reason} So it cannot be saved as a document.`, error.place);
  }
}
