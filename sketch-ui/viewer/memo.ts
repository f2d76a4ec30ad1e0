/** Keeps a value for as long as what it was computed from is the same, by identity. */
export class Memo<Value> {
  private known?: { inputs: readonly unknown[]; value: Value };

  get(inputs: readonly unknown[], compute: () => Value): Value {
    const { known } = this;
    const holds = known?.inputs.length === inputs.length;
    if (holds && inputs.every((input, k) => input === known.inputs[k])) return known.value;
    return (this.known = { inputs, value: compute() }).value;
  }
}
