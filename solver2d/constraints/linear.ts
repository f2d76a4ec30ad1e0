import { numbers } from '../fields.js';
import * as is from '../is.js';
import { listForm, type ConstraintKind } from '../kind.js';

/** Σ coefficient × variable. */
export const linear: ConstraintKind = {
  type: 'linear',
  accepts: 'variables',
  quantity: 'number',
  fields: ['coefficients'],
  forms: [
    listForm([], is.variable, (write, variables) => {
      const { json } = write;
      const given = json.coefficients ?? variables.map(() => 1);
      const factors = [...numbers(json, 'coefficients', given, variables.length)];
      write.dimension((tape) =>
        variables.reduce(
          (sum, { index }, k) => tape.combine(1, sum, factors[k], tape.read(index)),
          tape.node(0),
        ),
      );
    }),
  ],
};
