import type { ConstraintJSON, GeometryJSON, SplineJSON, VariableJSON, Vector } from './json.js';

/** Names an item, or one of its points. A builder's handles are references too. */
export type Reference = string | { readonly id: string };

/** Coordinates, or a point to share. */
export type PointInput = Vector | Reference;

/** An item's id, and the references of its parts. */
export type Handle<Part extends string = never> = { readonly id: string } & Readonly<
  Record<Part, string>
>;

export interface ItemOptions {
  /** By default, the type and a number. */
  id?: string;
  label?: string;
  construction?: boolean;
}

export type SplineOptions = ItemOptions &
  Pick<SplineJSON, 'degree' | 'knots' | 'weights' | 'closed' | 'parameters'> & {
    /** The curve passes through the points, rather than being drawn towards them. */
    fit?: boolean;
  };

export type ConstraintOptions = Partial<Omit<ConstraintJSON, 'type' | 'on'>>;

export function idOf(reference: Reference): string {
  return typeof reference === 'object' && reference !== null ? reference.id : reference;
}

function field(point: PointInput): Vector | string {
  return Array.isArray(point) ? point : idOf(point);
}

function handle<Part extends string>(id: string, ...parts: Part[]): Handle<Part> {
  return {
    id,
    ...Object.fromEntries(parts.map((part) => [part, `${id}.${part}`])),
  } as Handle<Part>;
}

/** Shorthand for adding geometry and constraints from code. */
export abstract class SketchBuilder {
  /** Adds items in their stored form. They may share each other's points. */
  abstract addGeometry(...items: GeometryJSON[]): void;

  /** Adds a constraint in its stored form. It takes effect at the next solve. */
  abstract addConstraint(constraint: ConstraintJSON): void;

  abstract addVariable(variable: VariableJSON): void;

  /** An id that nothing in the sketch has: `prefix` and a number. */
  abstract newId(prefix: string): string;

  point(at: PointInput, options?: ItemOptions): Handle {
    return handle(this.draw({ type: 'point', at: field(at) }, options));
  }

  line(point: PointInput, direction: Vector, options?: ItemOptions): Handle<'point'> {
    return handle(this.draw({ type: 'line', point: field(point), direction }, options), 'point');
  }

  segment(start: PointInput, end: PointInput, options?: ItemOptions): Handle<'start' | 'end'> {
    const id = this.draw({ type: 'segment', start: field(start), end: field(end) }, options);
    return handle(id, 'start', 'end');
  }

  circle(center: PointInput, radius: number, options?: ItemOptions): Handle<'center'> {
    return handle(this.draw({ type: 'circle', center: field(center), radius }, options), 'center');
  }

  /** Counter-clockwise from `start` to `end`. */
  arc(
    center: PointInput,
    start: PointInput,
    end: PointInput,
    options?: ItemOptions,
  ): Handle<'center' | 'start' | 'end'> {
    const points = { center: field(center), start: field(start), end: field(end) };
    return handle(this.draw({ type: 'arc', ...points }, options), 'center', 'start', 'end');
  }

  ellipse(
    center: PointInput,
    majorRadius: number,
    minorRadius: number,
    angle = 0,
    options?: ItemOptions,
  ): Handle<'center' | `${'major' | 'minor' | 'focus'}${1 | 2}`> {
    const id = this.draw(
      { type: 'ellipse', center: field(center), majorRadius, minorRadius, angle },
      options,
    );
    return handle(id, 'center', 'major1', 'major2', 'minor1', 'minor2', 'focus1', 'focus2');
  }

  spline(
    points: PointInput[],
    { fit, ...options }: SplineOptions = {},
  ): Handle<'start' | 'end'> & { readonly points: string[] } {
    const fields = points.map(field);
    const given = fit ? { fitPoints: fields } : { controlPoints: fields };
    const id = this.draw({ type: 'spline', ...given }, options);
    return { ...handle(id, 'start', 'end'), points: fields.map((_, k) => `${id}.point${k}`) };
  }

  /** A number that the solver may change, and that dimensions can be tied to. */
  variable(value: number, id = this.newId('variable')): Handle {
    this.addVariable({ id, value });
    return handle(id);
  }

  /**
   * Adds a constraint, and returns its id.
   *
   * @example
   * sketch.constrain('tangent', [top.end, round.start]);
   * sketch.constrain('length', [top], 40);
   * sketch.constrain('radius', [round], { id: 'r', min: 2, max: 8 });
   */
  constrain(
    type: string,
    on: Reference[],
    valueOrOptions: number | ConstraintOptions = {},
  ): string {
    const options = typeof valueOrOptions === 'number' ? { value: valueOrOptions } : valueOrOptions;
    const { id = this.newId(type), ...fields } = options;
    this.addConstraint({ id, type, on: on.map(idOf), ...fields });
    return id;
  }

  private draw(fields: WithoutId<GeometryJSON>, { id, ...options }: ItemOptions = {}): string {
    const item = { id: id ?? this.newId(fields.type), ...fields, ...options };
    this.addGeometry(item);
    return item.id;
  }
}

type WithoutId<Item> = Item extends unknown ? Omit<Item, 'id'> : never;
