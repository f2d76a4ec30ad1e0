import { Equation, GROUND } from '../numeric/equation.js';
import type { Chart, Detour, Limit, Measure } from '../numeric/equation.js';
import type { Tape } from '../numeric/tape.js';
import { Nature, Role } from '../numeric/unknowns.js';
import { SketchError } from './errors.js';
import { describe } from './fields.js';
import { PARAMETER_EASE } from './geometry/conic.js';
import type { Curve } from './geometry/curve.js';
import { offsetEquation, placeEquations, type Point } from './geometry/item.js';
import type { ConstraintJSON, Sign, Vector } from './json.js';
import * as plane from './plane.js';
import { meetingPoints, type Among } from './topology.js';
import * as vec from './vec.js';
import type { VecMeasure } from './vec.js';

/** The choices that a constraint has made. They outlast any one writing of its equations. */
export class Memory {
  /** It has holes where a side is not needed. */
  sides: (Sign | undefined)[];
  /** Its unknowns, by what they are for. */
  auxiliaries: Map<string, number> | undefined = undefined;

  constructor({ side }: ConstraintJSON) {
    this.sides = side === undefined ? [] : [side].flat();
  }
}

/** What a kind writes its equations with. It collects them, and keeps track of sides and contacts. */
export class Writer {
  equations: Equation[] = [];
  limits: Limit[] | undefined = undefined;
  chart: Chart | undefined = undefined;
  detour: (() => Detour | undefined) | undefined = undefined;
  /** For a dimension: what it measures. The constraint gives it its target. */
  measured: Equation | undefined = undefined;
  /** What a dimension reads while it only measures, where that differs from `measured`. */
  reading: (() => number) | undefined = undefined;
  /** Fields to store, where they change as the sketch moves. */
  stored: (() => Partial<ConstraintJSON>) | undefined = undefined;
  /** The unknowns that are curve parameters, each with its curve. */
  contacts: [unknown: number, curve: Curve][] | undefined = undefined;
  /** The curves whose meeting points decided the equations. */
  watched: Curve[] | undefined = undefined;
  /** Whether other equations are needed when the value comes to, or leaves, zero or less. */
  changesAtZero = false;

  /** While `measuring`, contacts are found afresh. `unknowns` gathers all that are read. */
  constructor(
    readonly tape: Tape,
    readonly json: ConstraintJSON,
    readonly unknowns: number[],
    private readonly memory: Memory,
    readonly measuring: boolean,
    readonly among: Among,
  ) {}

  /** A measure's present value. */
  now(measure: Measure): number {
    return this.tape.value(measure(this.tape.clear()));
  }

  vectorNow(measure: VecMeasure): Vector {
    return vec.evaluate(this.tape, measure);
  }

  /** Notes that the equations read something that is not among the operands. */
  reads({ unknowns }: { unknowns: readonly number[] }): void {
    for (const unknown of unknowns) this.unknowns.push(unknown);
  }

  add(equation: Equation): Equation {
    this.equations.push(equation);
    return equation;
  }

  zero(measure: Measure): Equation {
    return this.add(Equation.of(measure));
  }

  /** An angle equals `target`, give or take whole periods. */
  angle(measure: Measure, target: number, period: number): Equation {
    return this.add(Equation.of(measure, target, period));
  }

  /** Holds an unknown at its present value. */
  pin(unknown: number): void {
    this.add(Equation.link(unknown, GROUND, this.tape.unknowns.values[unknown]));
  }

  join(a: Point, b: Point): void {
    this.equations.push(offsetEquation(0, a, b), offsetEquation(1, a, b));
  }

  place(point: Point, at: VecMeasure): void {
    this.equations.push(...placeEquations(point, at));
  }

  dimension(measure: Measure, period = 0): void {
    this.measured = Equation.of(measure, 0, period);
  }

  /** The equations that `write` adds give way silently where other constraints imply them. */
  tacitly<T>(write: () => T): T {
    const count = this.equations.length;
    const result = write();
    for (const equation of this.equations.slice(count)) equation.tacit = true;
    return result;
  }

  /** The side stored at `index`, or else the sign of `drawn`, which is then stored. */
  side(index: number, drawn: () => number): Sign {
    return (this.memory.sides[index] ??= plane.signOf(drawn()));
  }

  /** An unknown that belongs to the constraint, and is kept when it is written again. */
  auxiliary(key: string, initial: () => number, scale = 1, role: Role = Role.other): number {
    const { unknowns } = this.tape;
    const known = (this.memory.auxiliaries ??= new Map());
    let index = known.get(key);
    if (index === undefined) {
      index = unknowns.add(initial(), role, Nature.auxiliary, scale, PARAMETER_EASE);
      known.set(key, index);
    } else if (this.measuring) {
      unknowns.values[index] = initial();
    }
    this.unknowns.push(index);
    return index;
  }

  /** The same, for a constant that only the constraint's chart changes. */
  remembered(key: string, initial: () => number): number {
    const known = (this.memory.auxiliaries ??= new Map());
    if (!known.has(key))
      known.set(key, this.tape.unknowns.add(initial(), Role.other, Nature.constant));
    return known.get(key)!;
  }

  remembers(key: string): boolean {
    return this.memory.auxiliaries?.has(key) === true;
  }

  /** Whether the constraint has a contact, stored or found earlier. */
  get hasContact(): boolean {
    return this.json.contact !== undefined || this.remembers('contact0');
  }

  /** A parameter that slides along a curve. It starts where it was stored, or else at `drawn`. */
  contact(curve: Curve, drawn: () => number): number {
    const contacts = (this.contacts ??= []);
    const stored = this.measuring ? undefined : this.json.contact?.[contacts.length];
    const [from, to] = curve.domain();
    const scale = Math.abs(to - from) / this.now((tape) => curve.length(tape));
    const initial = (): number => (stored === undefined ? drawn() : stored * curve.parameterUnit);
    const unknown = this.auxiliary(
      `contact${contacts.length}`,
      initial,
      scale < Infinity ? scale : 1,
    );
    contacts.push([unknown, curve]);
    if (!curve.continues) {
      const equation = Equation.link(unknown, GROUND);
      (this.limits ??= []).push({ equation, min: from, max: to });
    }
    return unknown;
  }

  /** The parameters on `curve` at which other constraints of this type have it meet `other`. */
  contactsTaken(curve: Curve, other: Curve): number[] {
    const { values } = this.tape.unknowns;
    return [...(curve.watchers ?? [])]
      .filter(({ json, watched }) => json.type === this.json.type && watched.includes(other))
      .flatMap(({ source }) => source!.writer.contacts ?? [])
      .flatMap(([unknown, on]) => (on === curve ? [values[unknown]] : []));
  }

  /** The points that other constraints put on both curves. */
  meetingPoints(a: Curve, b: Curve): Point[] {
    this.watched = [a, b];
    return meetingPoints(a, b, this.among);
  }

  refuse(problem: string): SketchError {
    const { json } = this;
    return new SketchError('wrong-geometry', `${describe(json)}: ${problem}`, json.id, 'on');
  }
}
