/** All that lies behind a surface, as far as a solid can tell. */
import type * as OC from 'replicad-opencascadejs';
import { distance, type Frame, plus, times, toLocal, toSpace, type Vector3 } from '../space.js';
import { Christening } from './christening.js';
import { boxOf, surfaceOf } from './describe.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { axes, plain } from './values.js';

function ballAround(solid: Solid): { center: Vector3; radius: number } {
  const [low, high] = boxOf(solid);
  return { center: times(plus(low, high), 0.5), radius: distance(low, high) };
}

export function behindPlane(frame: Frame, solid: Solid, name: string): Solid {
  const { center, radius } = ballAround(solid);
  const [x, y, z] = toLocal(frame, center);
  const depth = Math.abs(z) + radius;
  const corner = axes({ ...frame, origin: toSpace(frame, [x - radius, y - radius], -depth) });
  const box = new (oc().BRepPrimAPI_MakeBox)(corner, 2 * radius, 2 * radius, depth);
  return new Christening(box.Shape()).finish(name);
}

/** The face's surface is carried on past its edges, as far as it is defined. */
export function behindFace(element: Element, solid: Solid, name: string): Solid {
  const face = oc().TopoDS.Face(shapeOf(element));
  const surface = oc().BRep_Tool.Surface(face);
  const { center, radius } = ballAround(solid);
  const { U1, U2, V1, V2 } = surface.Bounds(0, 0, 0, 0);
  const start = surface.EvalD0(Math.max(U1, Math.min(U2, 0)), Math.max(V1, Math.min(V2, 0)));
  const reach = 2 * (distance(plain(start), center) + radius);
  const [u1, u2, v1, v2] = [U1, U2, V1, V2].map((bound) =>
    Math.abs(bound) > 1e50 ? Math.sign(bound) * reach : bound,
  );
  const [low, high] = surfaceOf(element).type === 'cone' ? upToApex(face, v1, v2) : [v1, v2];
  const whole = new (oc().BRepBuilderAPI_MakeFace)(surface, u1, u2, low, high, 1e-7).Face();
  const builder = new (oc().TopoDS_Builder)();
  const [shell, half] = [new (oc().TopoDS_Shell)(), new (oc().TopoDS_Solid)()];
  builder.MakeShell(shell);
  builder.Add(shell, whole.Oriented(face.Orientation()));
  builder.MakeSolid(half);
  builder.Add(half, shell);
  return new Christening(half).finish(name);
}

/** The part of a range of v that is on a conical face's side of its apex. The diameter is linear in v. */
function upToApex(face: OC.TopoDS_Face, low: number, high: number): [number, number] {
  const cone = new (oc().BRepAdaptor_Surface)(face, true);
  const [first, last] = [cone.FirstVParameter(), cone.LastVParameter()];
  const [a, b] = [first, last].map((v) => cone.EvalD0(0, v).Distance(cone.EvalD0(Math.PI, v)));
  const apex = first + ((last - first) * a) / (a - b);
  return b > a ? [apex, high] : [low, apex];
}
