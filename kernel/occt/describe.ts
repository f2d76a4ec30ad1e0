/** The geometry of faces, edges and vertices, as plain numbers. */
import { type Axis, cross, type Frame, minus, plus, times, unit, type Vector3 } from '../space.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { explore, plain, type Shape } from './values.js';

export type Surface =
  /** The normal points out of the solid. */
  | { type: 'plane'; point: Vector3; normal: Vector3 }
  | { type: 'cylinder'; axis: Axis; radius: number }
  | { type: 'sphere'; center: Vector3; radius: number }
  | { type: 'cone' | 'torus' | 'revolved'; axis: Axis }
  | { type: 'other' };

interface Stretch {
  start: Vector3;
  end: Vector3;
  /** The point at a share of its parameter's range. Good until the next sweep. */
  at(share: number): Vector3;
}

export type EdgeCurve = Stretch &
  (
    | { type: 'line' | 'other' }
    /** It runs counter-clockwise in its frame, whose x is the major axis. */
    | {
        type: 'circle' | 'ellipse';
        frame: Frame;
        radius: number;
        minorRadius: number;
        sweep: number;
      }
  );

export function surfaceOf(element: Element): Surface {
  const face = oc().TopoDS.Face(shapeOf(element));
  const surface = new (oc().BRepAdaptor_Surface)(face, false);
  switch (surface.GetType()) {
    case 'GeomAbs_Plane': {
      const position = surface.Plane().Position();
      const normal = cross(plain(position.XDirection()), plain(position.YDirection()));
      const sign = face.Orientation() === 'TopAbs_REVERSED' ? -1 : 1;
      return { type: 'plane', point: plain(position.Location()), normal: times(normal, sign) };
    }
    case 'GeomAbs_Cylinder': {
      const cylinder = surface.Cylinder();
      const axis = {
        point: plain(cylinder.Location()),
        direction: plain(cylinder.Axis().Direction()),
      };
      return { type: 'cylinder', axis, radius: cylinder.Radius() };
    }
    case 'GeomAbs_Sphere':
      return {
        type: 'sphere',
        center: plain(surface.Sphere().Location()),
        radius: surface.Sphere().Radius(),
      };
    case 'GeomAbs_Cone':
      return { type: 'cone', axis: axisOfRevolved(face) };
    case 'GeomAbs_Torus':
      return { type: 'torus', axis: axisOfRevolved(face) };
    case 'GeomAbs_SurfaceOfRevolution':
      return { type: 'revolved', axis: axisOfRevolved(face) };
    default:
      return { type: 'other' };
  }
}

/** The bindings give no cone or torus, so the axis is read from a circle of the surface, where u is the angle. */
function axisOfRevolved(face: Shape): Axis {
  const surface = new (oc().BRepAdaptor_Surface)(oc().TopoDS.Face(face), true);
  const v = (surface.FirstVParameter() + surface.LastVParameter()) / 2;
  const [east, north, west] = [0, 0.5, 1].map((u) => plain(surface.EvalD0(u * Math.PI, v)));
  const point = times(plus(east, west), 0.5);
  return { point, direction: unit(cross(minus(east, point), minus(north, point))) };
}

/** Whether the boundary of a face runs against the curve of one of its edges. */
export function runsAgainst(face: Element, edge: Element): boolean {
  const uses = explore(shapeOf(face), 'edge').filter((use) => use.IsSame(shapeOf(edge)));
  return uses.every((use) => use.Orientation() === 'TopAbs_REVERSED');
}

export function curveOf(element: Element): EdgeCurve {
  const curve = new (oc().BRepAdaptor_Curve)(oc().TopoDS.Edge(shapeOf(element)));
  const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
  const at = (share: number): Vector3 => plain(curve.EvalD0(first + share * (last - first)));
  const stretch = { start: at(0), end: at(1), at };
  const type = curve.GetType();
  if (type !== 'GeomAbs_Circle' && type !== 'GeomAbs_Ellipse') {
    return { ...stretch, type: type === 'GeomAbs_Line' ? 'line' : 'other' };
  }
  const conic = type === 'GeomAbs_Circle' ? curve.Circle() : curve.Ellipse();
  const position = conic.Position();
  const frame = {
    origin: plain(position.Location()),
    z: plain(position.Direction()),
    x: plain(position.XDirection()),
  };
  const common = { ...stretch, frame, sweep: last - first };
  if ('Radius' in conic)
    return { ...common, type: 'circle', radius: conic.Radius(), minorRadius: conic.Radius() };
  return {
    ...common,
    type: 'ellipse',
    radius: conic.MajorRadius(),
    minorRadius: conic.MinorRadius(),
  };
}

export function positionOf(element: Element): Vector3 {
  return plain(oc().BRep_Tool.Pnt(oc().TopoDS.Vertex(shapeOf(element))));
}

/** A face's outward normal, at the middle of its parameters. */
export function normalOf(element: Element): Vector3 {
  const face = new (oc().BRepGProp_Face)(oc().TopoDS.Face(shapeOf(element)), false);
  const { U1, U2, V1, V2 } = face.Bounds(0, 0, 0, 0);
  const normal = new (oc().gp_Vec)();
  face.Normal((U1 + U2) / 2, (V1 + V2) / 2, new (oc().gp_Pnt)(), normal);
  return unit(plain(normal));
}

/**
 * Where an element lies in the parameters of a face's surface. They come from the curves that made
 * the face, and so move along with it.
 */
export function parametersIn(face: Element, element: Element): [u: number, v: number] {
  const { BRepTools, BRep_Tool, TopoDS } = oc();
  const [surface, shape] = [TopoDS.Face(shapeOf(face)), shapeOf(element)];
  if (element.kind === 'vertex') {
    const at = BRep_Tool.Parameters(TopoDS.Vertex(shape), surface);
    return [at.X(), at.Y()];
  }
  const { UMin, UMax, VMin, VMax } =
    element.kind === 'face'
      ? BRepTools.UVBounds(surface, 0, 0, 0, 0)
      : boundsOfEdge(surface, shape);
  return [(UMin + UMax) / 2, (VMin + VMax) / 2];
}

function boundsOfEdge(face: Shape, edge: Shape): Record<'UMin' | 'UMax' | 'VMin' | 'VMax', number> {
  const curve = new (oc().BRepAdaptor_Curve2d)(oc().TopoDS.Edge(edge), oc().TopoDS.Face(face));
  const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
  const points = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    curve.Value(first + share * (last - first)),
  );
  const [us, vs] = [points.map((at) => at.X()), points.map((at) => at.Y())];
  return {
    UMin: Math.min(...us),
    UMax: Math.max(...us),
    VMin: Math.min(...vs),
    VMax: Math.max(...vs),
  };
}

/** The lowest corner and the highest. Unless `exact`, it may be a little large. */
export function boxOf(solid: Solid, exact = false): [Vector3, Vector3] {
  const box = new (oc().Bnd_Box)();
  if (explore(solid.shape, 'vertex').length === 0)
    return [
      [0, 0, 0],
      [0, 0, 0],
    ];
  if (exact) oc().BRepBndLib.AddOptimal(solid.shape, box, false, false);
  else oc().BRepBndLib.Add(solid.shape, box, false);
  box.SetGap(0);
  return [plain(box.CornerMin()), plain(box.CornerMax())];
}
