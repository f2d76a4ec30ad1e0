import type { Tape } from '../../numeric/tape.js';
import { Nature, Role } from '../../numeric/unknowns.js';
import type { VariableJSON } from '../json.js';
import { PARAMETER_EASE } from './conic.js';
import { Item, type Shape } from './item.js';

/** A number that the solver may change, and does so more readily than it moves geometry. */
export class Variable extends Item {
  readonly index: number;

  constructor(tape: Tape, value: number) {
    super(tape, []);
    this.index = this.addUnknown(value, Role.length, Nature.free, 1, PARAMETER_EASE);
  }

  shape(): Shape {
    return { points: [], sizes: [this.index] };
  }

  override fields(): Pick<VariableJSON, 'value'> {
    return { value: this.valueOf(this.index) };
  }
}
