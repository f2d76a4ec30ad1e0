import { Equation, type Chart, type Detour, type Limit, type Source } from '../numeric/equation.js';
import { limitedValue } from '../numeric/limits.js';
import type { Tape } from '../numeric/tape.js';
import { finite, positive } from './fields.js';
import type { Curve } from './geometry/curve.js';
import type { Incidence } from './geometry/item.js';
import type { Variable } from './geometry/variable.js';
import type { ConstraintJSON } from './json.js';
import type { ConstraintKind, Form, Operand } from './kind.js';
import { DEGREE, positiveAngle, TURN } from './plane.js';
import type { Among } from './topology.js';
import { Memory, Writer } from './writer.js';

const NONE: readonly never[] = [];

/** One writing of a constraint's equations. */
class Statement implements Source {
  readonly name: string;
  readonly unknowns: readonly number[];
  readonly equations: readonly Equation[];
  readonly limits: readonly Limit[] | undefined;
  readonly chart: Chart | undefined;
  readonly overstates: boolean | undefined;

  constructor(
    private readonly constraint: Constraint,
    readonly writer: Writer,
  ) {
    this.name = constraint.id;
    this.unknowns = writer.unknowns;
    this.equations = writer.equations;
    this.limits = writer.limits;
    this.chart = writer.chart;
    this.overstates = constraint.kind.overstates;
  }

  detour(): Detour | undefined {
    return this.writer.detour?.();
  }

  among(names: ReadonlySet<string>): Source {
    if (!this.writer.watched) return this;
    const restated = this.constraint.state(names);
    for (const equation of restated.equations) equation.source = restated;
    return restated;
  }
}

/** A constraint with its operands resolved. It turns its kind's measure into an equation or a limit. */
export class Constraint {
  readonly id: string;
  readonly incidences: readonly Incidence[];
  /** Its equations in the model. A dimension that only measures has none. */
  source: Statement | undefined = undefined;
  private readonly memory: Memory;

  /** `json` is the constraint's own copy, and has been checked. */
  constructor(
    private readonly tape: Tape,
    readonly json: ConstraintJSON,
    readonly kind: ConstraintKind,
    readonly operands: readonly Operand[],
    private readonly match: { form: Form; operands: unknown[] },
    readonly variable: Variable | undefined,
  ) {
    this.id = json.id;
    this.memory = new Memory(json);
    const pairs = match.form.incidences?.(...match.operands);
    this.incidences = pairs?.map(([point, on]) => ({ point, on, constraint: json.id })) ?? NONE;
  }

  /** Whether it is a dimension with a value that the sketch must follow. */
  get isDriving(): boolean {
    return this.json.value !== undefined && this.json.driving !== false;
  }

  /** Whether it is a dimension that leaves the sketch alone. */
  get onlyMeasures(): boolean {
    return this.json.driving === false && !this.kind.binds;
  }

  /** Whether it acts on curves by way of their ends, and not just on the points there. */
  get usesEnds(): boolean {
    return this.match.operands.some((operand) => Object.hasOwn(operand as object, 'curve'));
  }

  /** The curves at whose joins it must be written again. */
  get watched(): readonly Curve[] {
    return this.source?.writer.watched ?? NONE;
  }

  /** The solver's units per unit of the stored value. */
  get unit(): number {
    return this.kind.quantity === 'angle' ? DEGREE : 1;
  }

  /** Writes its equations, as they are among all constraints or among just some. */
  state(among?: Among): Statement {
    const { json, unit, variable } = this;
    const writer = this.write(false, among);
    const { measured } = writer;
    if (!measured || json.driving === false) return new Statement(this, writer);

    if (variable) {
      writer.unknowns.push(variable.index);
      const gap = Equation.of(
        (tape) => tape.combine(1, measured.record(tape), -unit, tape.read(variable.index)),
        0,
        measured.period,
      );
      writer.add(gap);
      // The variable comes to the geometry, where nothing else decides it.
      writer.detour = () => {
        const value = measured.valueOn(this.tape);
        const isOff = Math.abs(gap.valueOn(this.tape)) > 1e-9 * Math.abs(value);
        return isOff
          ? { equations: writer.equations, holds: [measured.aimedAt(value)] }
          : undefined;
      };
    } else if (json.value !== undefined) {
      measured.target = json.value * unit;
      writer.add(measured);
    }
    if (json.min !== undefined || json.max !== undefined) {
      (writer.limits ??= []).push(this.limitOn(measured));
    }
    return new Statement(this, writer);
  }

  /** Changes the value, and says whether the equations must be written again for it. */
  setValue(value: number): boolean {
    const { json, source } = this;
    (this.kind.positive ? positive : finite)(json, 'value', value);
    const old = json.value!;
    json.value = value;
    if (source!.writer.changesAtZero && Math.min(old, value) <= 0) return true;
    source!.writer.measured!.target = value * this.unit;
    return false;
  }

  /** A dimension's present value, in the stored unit. */
  measure(): number {
    const writer = this.source?.writer ?? this.writeToMeasure();
    const { measured, reading } = writer;
    if (reading && (!measured || !this.source)) return reading();
    const raw = measured!.valueOn(this.tape);
    if (measured!.period === 0) return raw / this.unit;
    if (this.json.min !== undefined || this.json.max !== undefined) {
      return limitedValue(this.limitOn(measured!), raw) / this.unit;
    }
    const expected =
      this.variable?.fields().value ?? (this.isDriving ? this.json.value : undefined);
    if (expected === undefined) return (positiveAngle(raw + 1e-12) - 1e-12) / this.unit;
    return (raw + TURN * Math.round((expected * this.unit - raw) / TURN)) / this.unit;
  }

  toJSON(): ConstraintJSON {
    const json = { ...this.json, on: [...this.json.on] };
    const writer = this.source?.writer;
    if (!writer) return json.value === undefined ? json : { ...json, value: this.measure() };
    const sides = Array.from(this.memory.sides, (side) => side ?? 1);
    const { values } = this.tape.unknowns;
    if (sides.length > 0) json.side = sides.length === 1 ? sides[0] : sides;
    if (writer.contacts) {
      json.contact = writer.contacts.map(([at, curve]) => values[at] / curve.parameterUnit);
    }
    if (json.driving === false && json.value !== undefined) json.value = this.measure();
    return writer.stored ? { ...json, ...writer.stored() } : json;
  }

  /** Sides that were not given are taken afresh, so a measured distance is never negative. */
  private writeToMeasure(): Writer {
    this.memory.sides = new Memory(this.json).sides;
    return this.write(true, undefined);
  }

  private write(measuring: boolean, among: Among): Writer {
    const unknowns: number[] = [];
    for (const { point, item } of this.operands) {
      for (const unknown of (point ?? item).unknowns) unknowns.push(unknown);
    }
    const writer = new Writer(this.tape, this.json, unknowns, this.memory, measuring, among);
    this.match.form.write(writer, ...this.match.operands);
    return writer;
  }

  private limitOn(equation: Equation): Limit {
    const { min = -Infinity, max = Infinity } = this.json;
    return { equation, min: min * this.unit, max: max * this.unit };
  }
}
