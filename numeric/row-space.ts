import type { Equation } from './equation.js';
import type { Tape } from './tape.js';
import { PER_SYSTEM_SIZE } from './unknowns.js';

type Row = Map<number, number>;

/**
 * The span of some gradients at the present pose, grown an equation at a time by sparse elimination.
 * It tells, without factoring again, whether a further equation would say anything new.
 */
export class RowSpace {
  /** Each row has an entry of 1 at its pivot, and none at the pivots of earlier rows. */
  private readonly rows: { pivot: number; entries: Row }[] = [];
  private readonly rowOfPivot = new Map<number, number>();

  constructor(
    private readonly tape: Tape,
    private readonly size: number,
  ) {}

  /** Adds all the equations if more than `tolerance` is left of each unit gradient, else none. */
  add(equations: readonly Equation[], tolerance: number): boolean {
    const count = this.rows.length;
    if (equations.every((equation) => this.addOne(equation, tolerance))) return true;
    for (const { pivot } of this.rows.splice(count)) this.rowOfPivot.delete(pivot);
    return false;
  }

  private addOne(equation: Equation, tolerance: number): boolean {
    const entries = this.gradient(equation);
    for (;;) {
      let earliest = Infinity;
      for (const key of entries.keys()) {
        earliest = Math.min(earliest, this.rowOfPivot.get(key) ?? Infinity);
      }
      if (earliest === Infinity) break;
      const row = this.rows[earliest];
      const factor = entries.get(row.pivot)!;
      for (const [key, entry] of row.entries) {
        const value = (entries.get(key) ?? 0) - factor * entry;
        if (Math.abs(value) < 1e-13) entries.delete(key);
        else entries.set(key, value);
      }
    }
    let pivot = -1;
    let strongest = 0;
    // Of equal entries the latest unknown goes, which keeps chains of links short.
    for (const [key, entry] of entries) {
      const excess = Math.abs(entry) - Math.abs(strongest);
      if (excess > 0 || (excess === 0 && key > pivot)) [pivot, strongest] = [key, entry];
    }
    if (!(Math.abs(strongest) > tolerance)) return false;
    for (const [key, entry] of entries) entries.set(key, entry / strongest);
    this.rowOfPivot.set(pivot, this.rows.push({ pivot, entries }) - 1);
    return true;
  }

  private gradient(equation: Equation): Row {
    const { tape } = this;
    const { unknowns } = tape;
    tape.differentiate(equation.record(tape.clear()));
    const entries: Row = new Map();
    let squares = 0;
    for (let leaf = 0; leaf < tape.leafCount; leaf++) {
      const unknown = tape.leafUnknown[leaf];
      const scale = unknowns.scale[unknown];
      const slope = tape.partial(leaf) * (scale === PER_SYSTEM_SIZE ? 1 / this.size : scale);
      if (slope === 0 || unknowns.isConstant(unknown)) continue;
      entries.set(unknown, (entries.get(unknown) ?? 0) + slope);
      squares += slope * slope;
    }
    for (const [key, entry] of entries) entries.set(key, entry / Math.sqrt(squares));
    return entries;
  }
}
