import type * as OC from 'replicad-opencascadejs';
import type { Vector3 } from '../space.js';
import { oc } from './runtime.js';
import { type Element, shapeOf } from './solid.js';
import { plain } from './values.js';

export interface SpaceSpline {
  points: Vector3[];
  weights: number[];
  /** All of them, clamped. */
  knots: number[];
  degree: number;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);

/** An edge exactly, if it lies on a Bézier curve or a B-spline. */
export function splineOf(edge: Element): SpaceSpline | undefined {
  const adaptor = new (oc().BRepAdaptor_Curve)(oc().TopoDS.Edge(shapeOf(edge)));
  const type = adaptor.GetType();
  if (type !== 'GeomAbs_BSplineCurve' && type !== 'GeomAbs_BezierCurve') return undefined;
  const whole = type === 'GeomAbs_BezierCurve' ? adaptor.Bezier() : adaptor.BSpline();
  const curve = whole.Copy() as OC.Geom_BezierCurve | OC.Geom_BSplineCurve;
  curve.Segment(adaptor.FirstParameter(), adaptor.LastParameter());
  const degree = curve.Degree();
  const runs =
    'Knot' in curve
      ? upTo(curve.NbKnots()).map((k) => [curve.Knot(k), curve.Multiplicity(k)])
      : [0, 1].map((knot) => [knot, degree + 1]);
  const poles = upTo(curve.NbPoles());
  return {
    points: poles.map((k) => plain(curve.Pole(k))),
    weights: poles.map((k) => curve.Weight(k)),
    knots: runs.flatMap(([knot, count]) => Array<number>(count).fill(knot)),
    degree,
  };
}
