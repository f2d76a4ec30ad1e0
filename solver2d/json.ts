/** The stored form of a sketch. Lengths are millimetres and angles are degrees. */

export type Vector = [x: number, y: number];

/** Coordinates, or the reference of a point that is shared. */
export type PointField = Vector | string;

export type Sign = 1 | -1;

interface ItemFields {
  id: string;
  /** A name for display. */
  label?: string;
  /** A guide that is no part of a profile. */
  construction?: boolean;
}

export interface PointJSON extends ItemFields {
  type: 'point';
  at: PointField;
}

/** An unbounded line. Part: `point`. */
export interface LineJSON extends ItemFields {
  type: 'line';
  point: PointField;
  direction: Vector;
}

/** Parts: `start`, `end`. */
export interface SegmentJSON extends ItemFields {
  type: 'segment';
  start: PointField;
  end: PointField;
}

/** Part: `center`. */
export interface CircleJSON extends ItemFields {
  type: 'circle';
  center: PointField;
  radius: number;
}

/** Runs counter-clockwise. Parts: `center`, `start`, `end`. */
export interface ArcJSON extends ItemFields {
  type: 'arc';
  center: PointField;
  start: PointField;
  end: PointField;
}

interface CentralConicFields extends ItemFields {
  center: PointField;
  majorRadius: number;
  minorRadius: number;
  /** The direction of the major axis. */
  angle: number;
}

/**
 * Parts: `center`; `major1` and `focus1`, towards `angle`; `minor1`, a quarter turn on; and
 * `major2`, `focus2` and `minor2` opposite them.
 */
export interface EllipseJSON extends CentralConicFields {
  type: 'ellipse';
}

/** Runs counter-clockwise. Parts: those of an ellipse, `start` and `end`. */
export interface EllipticalArcJSON extends CentralConicFields {
  type: 'ellipticalArc';
  start: PointField;
  end: PointField;
}

/**
 * An arc of the branch that `angle` points to. Parts: `center`, `vertex`, `focus`, `start`, `end`,
 * and `minor1` and `minor2`, which lie `minorRadius` to the left and right of the vertex.
 */
export interface HyperbolaJSON extends CentralConicFields {
  type: 'hyperbola';
  start: PointField;
  end: PointField;
}

/** An arc of a parabola. Parts: `vertex`, `focus`, `start`, `end`. */
export interface ParabolaJSON extends ItemFields {
  type: 'parabola';
  vertex: PointField;
  focus: PointField;
  start: PointField;
  end: PointField;
}

/** A NURBS curve. Parts: `point0`, `point1` and so on; `start` and `end` unless it is closed. */
export interface SplineJSON extends ItemFields {
  type: 'spline';
  controlPoints?: PointField[];
  fitPoints?: PointField[];
  /** 3 by default, or less where there are too few points for that. */
  degree?: number;
  /**
   * With n control points: n + degree + 1 knots, clamped and uniform on [0, 1] by default. A closed
   * spline has the n + 1 knots of one period, and points j to j + degree (mod n) shape the span
   * that starts at knot j.
   */
  knots?: number[];
  weights?: number[];
  closed?: boolean;
  /** The parameter at each fit point (and at the return, if closed); by chord length by default. */
  parameters?: number[];
}

/** A fixed curve that the host evaluates: see `SketchOptions.curves`. Parts: `start`, `end`. */
export interface ParametricJSON extends ItemFields {
  type: 'parametric';
}

export type GeometryJSON =
  | PointJSON
  | LineJSON
  | SegmentJSON
  | CircleJSON
  | ArcJSON
  | EllipseJSON
  | EllipticalArcJSON
  | HyperbolaJSON
  | ParabolaJSON
  | SplineJSON
  | ParametricJSON;

/** A number that the solver may change. */
export interface VariableJSON {
  id: string;
  label?: string;
  value: number;
}

export interface ConstraintJSON {
  id: string;
  type: string;
  /** References: an id, a part of one (`base.end`), `origin`, `xAxis` or `yAxis`. */
  on: string[];
  /** A name for display. */
  label?: string;
  /** What a dimension is driven to. */
  value?: number;
  /** Bounds on a dimension, in place of a value. */
  min?: number;
  max?: number;
  /** The id of a variable that a dimension equals, in place of a value. */
  variable?: string;
  /** `false` makes a dimension measure only. */
  driving?: boolean;
  /** Which of its solutions a two-sided constraint keeps. By default, the one drawn. */
  side?: Sign | Sign[];
  /** Where the constraint touches its curves, as curve parameters. By default, as drawn. */
  contact?: number[];
  /** `distance`: measure to the far side of a circle or arc. */
  far?: boolean;
  /** `equal`, `equalAngle`, `equalDistance`: first = ratio × second + difference. */
  ratio?: number;
  difference?: number;
  /** `pointAt`, `direction`, `derivative`: the curve parameter at which the constraint acts. */
  parameter?: number;
  /** `derivative`: its order (1 by default) and its value (as drawn by default). */
  order?: number;
  vector?: Vector;
  /** `linearPattern`, `circularPattern`: the number of instances, the original included. */
  count?: number;
  /** `linear`: one factor for each variable. */
  coefficients?: number[];
}

/** Fields that the solver does not know (such as `plane`) are kept as they are, at every level. */
export interface SketchJSON {
  id?: string;
  geometry: GeometryJSON[];
  variables?: VariableJSON[];
  constraints: ConstraintJSON[];
}

export type Status = 'solved' | 'conflict' | 'failed';

export interface SolveResult {
  /** Unless this is `solved`, nothing has moved. */
  status: Status;
  /** Degrees of freedom left. Limits do not count. */
  dof: number;
}

export interface Report extends SolveResult {
  /** Ids of the items that can still move. */
  free: string[];
  /** Groups of constraint ids that agree but repeat each other. */
  redundant: string[][];
  /** Groups of constraint ids that cannot all hold; without any one member, the rest can. */
  conflicts: string[][];
  /** By id, the present value of each dimension that measures, limits or follows a variable. */
  measured: Record<string, number>;
}
