/** Edges, wires and faces from the curves of a sketch. */
import type * as OC from 'replicad-opencascadejs';
import { FeatureError } from '../errors.js';
import { type Nurbs, nurbsOf } from '../profiles/nurbs.js';
import type { Area, Stretch } from '../profiles/profile.js';
import { DEGREE, type Frame, toSpace, type Vector3, within } from '../space.js';
import { oc } from './runtime.js';
import { axes, plane, point } from './values.js';

/** An edge, and the stretch of a sketch's curve that it was made from. */
export interface Traced {
  edge: OC.TopoDS_Edge;
  stretch: Stretch;
}

export interface TracedWire {
  wire: OC.TopoDS_Wire;
  edges: Traced[];
}

export function splineCurve(
  points: readonly Vector3[],
  { weights, knots, degree }: Omit<Nurbs, 'points'>,
): OC.Geom_BSplineCurve {
  const distinct = [...new Set(knots)];
  const poles = new (oc().NCollection_Array1_gp_Pnt)(1, points.length);
  const [masses, breaks] = [points, distinct].map(
    ({ length }) => new (oc().NCollection_Array1_double)(1, length),
  );
  const counts = new (oc().NCollection_Array1_int)(1, distinct.length);
  points.forEach((at, k) => {
    poles.SetValue(k + 1, point(at));
    masses.SetValue(k + 1, weights[k]);
  });
  distinct.forEach((knot, k) => {
    breaks.SetValue(k + 1, knot);
    counts.SetValue(k + 1, knots.lastIndexOf(knot) - knots.indexOf(knot) + 1);
  });
  return new (oc().Geom_BSplineCurve)(poles, masses, breaks, counts, degree, false, true);
}

function splineEdge(frame: Frame, stretch: Stretch): OC.TopoDS_Edge {
  const nurbs = nurbsOf(stretch);
  const curve = splineCurve(
    nurbs.points.map((at) => toSpace(frame, at)),
    nurbs,
  );
  return new (oc().BRepBuilderAPI_MakeEdge)(curve).Edge();
}

/** It runs the way of its curve, and ends exactly at the stretch's ends. */
function edgeAlong(frame: Frame, stretch: Stretch): OC.TopoDS_Edge {
  const { BRepBuilderAPI_MakeEdge: MakeEdge, GC_MakeArcOfCircle, gp_Circ, gp_Elips } = oc();
  const { item, path, from, to, start, end } = stretch;
  const [first, middle, last] = [start, path.at((from + to) / 2), end].map((at) =>
    point(toSpace(frame, at)),
  );
  if (item.type === 'segment') return new MakeEdge(first, last).Edge();
  const isWhole = start === end;
  if (item.type === 'circle' || item.type === 'arc') {
    if (!isWhole) return new MakeEdge(new GC_MakeArcOfCircle(first, middle, last).Value()).Edge();
    const [x, y] = [start[0] - item.center[0], start[1] - item.center[1]];
    const position = within(frame, { origin: [...item.center, 0], x: [x, y, 0] });
    return new MakeEdge(new gp_Circ(axes(position), Math.hypot(x, y))).Edge();
  }
  if (item.type !== 'ellipse' && item.type !== 'ellipticalArc') return splineEdge(frame, stretch);
  // OpenCascade wants the longer axis first.
  const quarter = item.majorRadius < item.minorRadius ? Math.PI / 2 : 0;
  const angle = item.angle * DEGREE + quarter;
  const position = within(frame, {
    origin: [...item.center, 0],
    x: [Math.cos(angle), Math.sin(angle), 0],
  });
  const [major, minor] = [item.majorRadius, item.minorRadius].toSorted((a, b) => b - a);
  return new MakeEdge(
    new gp_Elips(axes(position), major, minor),
    from - quarter,
    to - quarter,
  ).Edge();
}

export function edgeOf(frame: Frame, stretch: Stretch): OC.TopoDS_Edge {
  const { from, to, start, end } = stretch;
  if (from < to) return edgeAlong(frame, stretch);
  const forward = edgeAlong(frame, { ...stretch, from: to, to: from, start: end, end: start });
  return oc().TopoDS.Edge(forward.Reversed());
}

/** `stretches` follow on from each other. */
export function wireOf(frame: Frame, stretches: readonly Stretch[]): TracedWire {
  const maker = new (oc().BRepBuilderAPI_MakeWire)();
  const edges = stretches.map((stretch) => {
    maker.Add(edgeOf(frame, stretch));
    if (!maker.IsDone())
      throw new FeatureError(
        `${stretch.item.id} does not quite meet its neighbour. Join their ends.`,
      );
    // To share a vertex, the wire may have taken a copy.
    return { edge: maker.Edge(), stretch };
  });
  return { wire: maker.Wire(), edges };
}

/** Its normal is the frame's. */
export function faceOf(
  frame: Frame,
  { outer, holes }: Area,
): { face: OC.TopoDS_Face; wires: TracedWire[] } {
  const wires = [outer, ...holes].map((loop) => wireOf(frame, loop));
  const maker = new (oc().BRepBuilderAPI_MakeFace)(plane(frame), wires[0].wire, false);
  for (const { wire } of wires.slice(1)) maker.Add(wire);
  return { face: maker.Face(), wires };
}
