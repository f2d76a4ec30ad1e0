import * as is from '../is.js';
import { form, listForm, type ConstraintKind } from '../kind.js';

export const length: ConstraintKind = {
  type: 'length',
  accepts: 'a bounded curve, or several for their total',
  quantity: 'length',
  positive: true,
  forms: [
    form([is.bounded], (write, curve) => write.dimension((tape) => curve.length(tape))),
    listForm([], is.bounded, (write, chain) =>
      write.dimension((tape) =>
        chain.reduce((sum, curve) => tape.add(sum, curve.length(tape)), tape.node(0)),
      ),
    ),
  ],
};
