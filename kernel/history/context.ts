import { FeatureError } from '../errors.js';
import type { FieldValues, Reference } from '../features/fields.js';
import { type Namer, namerFor } from '../naming/names.js';
import type { ElementKind } from '../naming/topology.js';
import { combine, type Operation, pieceCount } from '../occt/booleans.js';
import { volumeOf } from '../occt/properties.js';
import type { Element, Solid } from '../occt/solid.js';
import { type PlacedSketch, type Profile, profileOf } from '../profiles/profile.js';
import type { Axis, Frame, Vector3 } from '../space.js';
import type { Reader } from './reader.js';
import { axisOf, elementsOf, planeOf, pointOf } from './references.js';
import type { Application, Datum } from './types.js';

export interface Body {
  id: string;
  solid: Solid;
}

/** What a feature has done. */
export interface Outcome {
  /** A body that is gone is there with no solid. */
  bodies: Map<string, Solid | undefined>;
  datum?: Datum;
  applications: Application[];
  warnings: string[];
  isFrozen: boolean;
}

/** The id of the first body, unless its feature gives one. */
export const firstBody = 'body';

/** A face that is named after a tool settles it, which mostly spares the volumes. */
function isUncut(result: Solid, base: Solid, tools: Solid[]): boolean {
  const marks = new Set(tools.flatMap(({ names }) => names.flat()));
  if (result.names.some(([name]) => marks.has(name))) return false;
  return volumeOf(result) > (1 - 1e-10) * volumeOf(base);
}

/**
 * All that a feature may read and change. What it reads is noted, so that it is computed again only
 * when one of those things has changed. Each reading throws a `FeatureError` if its target is gone.
 */
export class Context {
  readonly outcome: Outcome = {
    bodies: new Map(),
    applications: [],
    warnings: [],
    isFrozen: false,
  };
  readonly name: Namer;

  constructor(
    readonly id: string,
    readonly reader: Reader,
  ) {
    this.name = namerFor(id);
  }

  sketch(id: string): PlacedSketch {
    return this.reader.sketch(id);
  }

  profile(sketch: string, regions?: readonly string[]): Profile {
    return profileOf(this.sketch(sketch), regions?.length ? regions : undefined);
  }

  plane(reference: FieldValues['plane']): Frame {
    return planeOf(this.reader, reference);
  }

  axis(reference: FieldValues['axis']): Axis {
    return axisOf(this.reader, reference);
  }

  point(reference: FieldValues['point']): Vector3 {
    return pointOf(this.reader, reference);
  }

  /** Each once. A name gives several if its element has been split since. */
  elements(references: readonly Reference[], ...kinds: ElementKind[]): Element[] {
    return elementsOf(this.reader, references, kinds);
  }

  /** With no id, the first. None if there is no such body yet. */
  findBody(id?: string): Body | undefined {
    const key = id ?? this.reader.bodyIds().at(0) ?? firstBody;
    const solid = this.outcome.bodies.has(key)
      ? this.outcome.bodies.get(key)
      : this.reader.body(key);
    return solid && { id: key, solid };
  }

  body(id?: string): Body {
    const body = this.findBody(id);
    if (body) return body;
    throw new FeatureError(
      id ? `There is no body "${id}" at this point.` : 'There is no solid to work on yet.',
    );
  }

  /** As they were before this feature. */
  bodies(): Body[] {
    return this.reader.bodyIds().map((id) => ({ id, solid: this.reader.body(id)! }));
  }

  /** The body that some elements are of. */
  bodyOf(elements: readonly Element[]): Body {
    const body = this.bodies().find(({ solid }) =>
      elements.every((element) => element.solid === solid),
    );
    if (body) return body;
    throw new FeatureError('The faces and edges must all be of one body of this part.');
  }

  /** Replaces a body, or starts one. It is checked, unless what it replaces was already invalid. */
  setBody(id: string, solid: Solid): void {
    if (pieceCount(solid) === 0) throw new FeatureError('It would leave no material.');
    if (!solid.isValid && !this.outcome.isFrozen && this.findBody(id)?.solid.isValid !== false) {
      throw new FeatureError(
        'The result would not be a valid solid: its faces would cross or leave gaps. Try another size.',
      );
    }
    this.outcome.bodies.set(id, solid);
  }

  /** Replaces a body by a changed one, in a way that a pattern can repeat. */
  reshape(id: string, after: Solid): void {
    const before = this.body(id).solid;
    this.setBody(id, after);
    this.outcome.applications.push({ before, after, body: id });
  }

  /** Starts a body whose id is this feature's and then some words, such as `row-body-2`. */
  addBody(words: readonly (string | number | undefined)[], solid: Solid): void {
    const id = [this.id, ...words].filter((word) => word !== undefined).join('-');
    if (this.findBody(id))
      throw new FeatureError(`There is already a body "${id}". Give it another id.`);
    this.setBody(id, solid);
  }

  removeBody(id: string): void {
    this.outcome.bodies.set(id, undefined);
  }

  /** Adds, cuts or intersects. Adding to a body that is not there starts it. */
  apply(
    tools: Solid | Solid[],
    how: { operation: Operation; body?: string; merge?: boolean },
  ): void {
    const { operation, merge = true } = how;
    const all = [tools].flat();
    const target = operation === 'add' ? this.findBody(how.body) : this.body(how.body);
    const body = target?.id ?? how.body ?? firstBody;
    const [base, ...rest] = target ? [target.solid, ...all] : all;
    const result = rest.length > 0 ? combine(operation, base, rest, merge) : base;
    this.setBody(body, result);
    if (operation === 'cut' && isUncut(result, base, all))
      this.warn('It misses the body, and so removes nothing. Reverse it, or move it.');
    for (const tool of all) this.outcome.applications.push({ tool, operation, body });
  }

  /** The same, except that an intersection keeps what is in all of the tools, and not in any. */
  applyEach(tools: Solid[], how: Parameters<Context['apply']>[1]): void {
    for (const some of how.operation === 'intersect' ? tools : [tools]) this.apply(some, how);
  }

  /** What an earlier feature added or took away. */
  applicationsOf(feature: string): readonly Application[] {
    return this.reader.applications(feature) ?? [];
  }

  /** Those of some features that have been built, in the order of the history. */
  inOrder(features: readonly string[]): string[] {
    return this.reader.inOrder(features);
  }

  setDatum(datum: Datum): void {
    this.outcome.datum = datum;
  }

  warn(text: string): void {
    this.outcome.warnings.push(text);
  }
}
