/** The flat faces that are swept into solids, with what their edges stand for. */
import type * as OC from 'replicad-opencascadejs';
import { FeatureError } from '../errors.js';
import { stemOf } from '../naming/lookup.js';
import { escapeId, type Namer } from '../naming/names.js';
import type { Area, Profile } from '../profiles/profile.js';
import * as space from '../space.js';
import type { Frame, Vector3 } from '../space.js';
import { combine, gathered } from './booleans.js';
import { surfaceOf } from './describe.js';
import { faceOf, type TracedWire } from './outlines.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { compoundOf, explore, listOf, plain, type Shape, transform } from './values.js';

export interface Rim {
  edge: OC.TopoDS_Edge;
  role: string;
  /** The curve or the edge that it is, as spelled in a name. It may be empty. */
  source: string;
}

export interface Ring {
  wire: OC.TopoDS_Wire;
  rims: Rim[];
}

export interface Patch {
  face: OC.TopoDS_Face;
  /** The outline, and then the holes. */
  rings: Ring[];
  /** If it is from a sketch. */
  area?: Area;
}

/** It is good only within one feature. */
export interface Section {
  frame: Frame;
  patches: Patch[];
  overlaps: boolean;
}

export function ringOf({ wire, edges }: TracedWire): Ring {
  const rims = edges.map(({ edge, stretch: { role = 'side', item } }) => ({
    edge,
    role,
    source: escapeId(item.id),
  }));
  return { wire, rims };
}

export function sectionOf({ frame, areas, overlaps = false }: Profile): Section {
  const patches = areas.map((area) => {
    const { face, wires } = faceOf(frame, area);
    return { face, rings: wires.map(ringOf), area };
  });
  return { frame, patches, overlaps };
}

/** Its normal points out of their solid. */
export function sectionOfFaces(faces: readonly Element[]): Section {
  const frames = faces.map(surfaceOf).map((surface) => {
    if (surface.type === 'plane') return space.frameOfPlane(surface.point, surface.normal);
    throw new FeatureError('Only flat faces can be a profile. Pick other faces.');
  });
  const [frame] = frames;
  if (frames.some(({ z }) => space.distance(z, frame.z) > 1e-6))
    throw new FeatureError('The faces of a profile must all face the same way.');
  return { frame, patches: faces.map(patchOfFace), overlaps: true };
}

/** Some operations change the edges that they are given, and a solid must never change. */
export function copyOf(element: Element): OC.BRepBuilderAPI_Transform {
  return new (oc().BRepBuilderAPI_Transform)(shapeOf(element), new (oc().gp_Trsf)(), true, false);
}

function patchOfFace(element: Element): Patch {
  const { BRepTools, TopoDS } = oc();
  const { solid, index } = element;
  const copier = copyOf(element);
  const face = TopoDS.Face(copier.Shape());
  const rims = solid.topology.faces[index].map((edge): Rim => {
    const own: Element = { solid, kind: 'edge', index: edge };
    const copy = TopoDS.Edge(copier.ModifiedShape(shapeOf(own)));
    return { edge: copy, role: 'side', source: stemOf(own) };
  });
  const outer = BRepTools.OuterWire(face);
  const holes = explore(face, 'wire').filter((wire) => !wire.IsSame(outer));
  const rings = [outer, ...holes].map((wire) => {
    const edges = explore(wire, 'edge');
    const own = rims.filter(({ edge }) => edges.some((each) => each.IsSame(edge)));
    return { wire: TopoDS.Wire(wire), rims: own };
  });
  return { face, rings };
}

export function rimsOf({ rings }: Patch): Rim[] {
  return rings.flatMap(({ rims }) => rims);
}

/** Of the face that an edge sweeps out. `stage` tells apart the faces along its way. */
export function nameOfSide(name: Namer, { role, source }: Rim, stage?: string): string {
  const within = [source, stage].filter(Boolean).join(',');
  return within ? name.after(role, within) : name(role);
}

/** What has been made of each patch, as one. */
export function assembled(pieces: Solid[], overlaps: boolean): Solid {
  return overlaps && pieces.length > 1
    ? combine('add', pieces[0], pieces.slice(1))
    : gathered(pieces);
}

/** The least and the greatest coordinates in a frame. */
export function boundsIn(frame: Frame, shapes: readonly Shape[]): [Vector3, Vector3] {
  const toFrame = transform(space.motionFrom((at) => space.toLocal(frame, at)));
  const local = new (oc().BRepBuilderAPI_Transform)(compoundOf(shapes), toFrame, false, false);
  const box = new (oc().Bnd_Box)();
  oc().BRepBndLib.AddOptimal(local.Shape(), box, false, false);
  box.SetGap(0);
  return [plain(box.CornerMin()), plain(box.CornerMax())];
}

/** The corners of a rectangle around it. */
export function cornersOf({ frame, patches }: Section): Vector3[] {
  const faces = patches.map(({ face }) => face);
  const bounds = boundsIn(frame, faces);
  return bounds.flatMap(([x]) => bounds.map(([, y, z]) => space.toSpace(frame, [x, y], z)));
}

/** Of faces, or else of edges. */
export function centroidOf(shapes: readonly Shape[]): Vector3 {
  const [all, properties] = [compoundOf(shapes), new (oc().GProp_GProps)()];
  if (explore(all, 'face').length > 0)
    oc().BRepGProp.SurfaceProperties(all, properties, 1e-6, false);
  else oc().BRepGProp.LinearProperties(all, properties, false, false);
  return plain(properties.CentreOfMass());
}

export function centerOf({ patches }: Section): Vector3 {
  return centroidOf(patches.map(({ face }) => face));
}

/** Whether it shares some area with a shifted copy of itself. */
export function overlapsWhenMoved({ patches }: Section, shift: Vector3): boolean {
  const faces = compoundOf(patches.map(({ face }) => face));
  const motion = transform(space.translation(shift));
  const copy = new (oc().BRepBuilderAPI_Transform)(faces, motion, true, false).Shape();
  const common = new (oc().BRepAlgoAPI_Common)();
  common.SetArguments(listOf([faces]));
  common.SetTools(listOf([copy]));
  common.SetNonDestructive(true);
  common.Build();
  return !common.HasErrors() && explore(common.Shape(), 'face').length > 0;
}
