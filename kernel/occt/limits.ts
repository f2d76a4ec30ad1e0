/** Ends a swept solid at the faces that lie in its way. */
import type { Namer } from '../naming/names.js';
import { type Frame, length, minus, type Vector3, translation, dot, toLocal } from '../space.js';
import { gathered } from './booleans.js';
import { Christening } from './christening.js';
import { boxOf } from './describe.js';
import { oc } from './runtime.js';
import { centroidOf } from './sections.js';
import { type Element, shapeOf, Solid } from './solid.js';
import {
  arrayOf,
  compoundOf,
  explore,
  listOf,
  plane,
  type Shape,
  ShapeIndex,
  transform,
} from './values.js';

/** A plane, or faces of a solid. */
export type Limit = Frame | Element[];

/** A face of a piece, facing outwards, and the index of the cutter that it lies in. */
export interface Contact {
  cutter: number;
  face: Shape;
}

export interface Piece {
  solid: Solid;
  contacts: Contact[];
}

export function has({ solid }: Piece, face: string): boolean {
  return solid.names.some((names) => names.includes(face));
}

/** The pieces between some faces. @param nameOfCut For the new faces, by the cutter that made them. */
export function partition(
  solid: Solid,
  cutters: readonly Shape[],
  nameOfCut: (cutter: number) => string,
): Piece[] {
  const splitter = new (oc().BRepAlgoAPI_Splitter)();
  splitter.SetArguments(listOf([solid.shape]));
  splitter.SetTools(listOf([compoundOf(cutters)]));
  splitter.SetNonDestructive(true);
  splitter.Build();
  if (splitter.HasErrors()) return [];
  const cuts = cutters.flatMap((whole, cutter) =>
    [whole, ...arrayOf(splitter.Modified(whole))].map((face) => ({ cutter, face })),
  );
  return explore(splitter.Shape(), 'solid').map((shape) => {
    const faces = new ShapeIndex(shape, 'face');
    const contacts = cuts
      .map(({ cutter, face }) => ({ cutter, face: faces.shapes[faces.indexOf(face)] }))
      .filter(({ face }) => face);
    const christening = new Christening(shape).inherit(solid, splitter);
    const inherited = christening.finish('').names.map(([first]) => first !== '');
    for (const { cutter, face } of contacts) {
      if (!inherited[faces.indexOf(face)]) christening.name([face], nameOfCut(cutter));
    }
    return { solid: christening.finish(nameOfCut(0)), contacts };
  });
}

/** The faces to try in turn: as they are, and then each on its whole surface. */
function* cuttersOf(limit: Limit, solid: Solid): Generator<Shape[]> {
  const { BRepBuilderAPI_MakeFace, BRepLib, TopoDS, TopoDS_Face } = oc();
  const [low, high] = boxOf(solid);
  const size = 2 * length(minus(high, low));
  if (!Array.isArray(limit)) {
    const [u, v] = toLocal(limit, low);
    yield [
      new BRepBuilderAPI_MakeFace(plane(limit), u - size, u + size, v - size, v + size).Face(),
    ];
    return;
  }
  const faces = limit.map(shapeOf);
  yield faces;
  for (const face of faces) {
    const extended = new TopoDS_Face();
    const reach = size + length(minus(centroidOf([face]), low));
    BRepLib.ExtendFace(TopoDS.Face(face), reach, true, true, true, true, extended);
    yield [extended];
  }
}

/** From `start` up to a limit, which becomes its `end`. None if some of it gets past. */
export function trimmed(
  solid: Solid,
  limit: Limit,
  shift: Vector3,
  name: Namer,
): Solid | undefined {
  const [start, end, beyond] = [name('start'), name('end'), name('beyond')];
  const names = solid.names.map((own) => own.map((each) => (each === end ? beyond : each)));
  const blank = new Solid(solid.shape, names);
  const motion = transform(translation(shift));
  for (const faces of cuttersOf(limit, solid)) {
    const shifted = new (oc().BRepBuilderAPI_Transform)(compoundOf(faces), motion, true, false);
    const pieces = partition(blank, explore(shifted.Shape(), 'face'), () => end);
    const kept = pieces.filter((piece) => has(piece, start));
    if (kept.length > 0 && !kept.some((piece) => has(piece, beyond)))
      return gathered(kept.map((piece) => piece.solid));
  }
  return undefined;
}

/** An `exit` is the next face at which it leaves the body. */
export type Encounter = 'next' | 'exit' | 'last';

/**
 * The faces of a body that a prism meets next after its `start`, or last before its `end`: the
 * likeliest first. @param base The plane of its start, with the normal on its side.
 */
export function facesInTheWay(
  prism: Solid,
  base: Frame,
  body: Solid,
  which: Encounter,
  name: Namer,
): Element[] {
  const faces = body.elements('face');
  const cutters = faces.map(shapeOf);
  const pieces = partition(prism, cutters, () => name('beyond'));
  const home = name(which === 'last' ? 'end' : 'start');
  let contacts = pieces.filter((piece) => has(piece, home)).flatMap((piece) => piece.contacts);
  const isFromInside = ({ cutter, face }: Contact): boolean =>
    face.Orientation() === cutters[cutter].Orientation();
  if (which === 'exit' && !contacts.some(isFromInside)) {
    const entries = contacts.map(({ face }) => face);
    const isEntry = ({ face }: Contact): boolean => entries.some((entry) => entry.IsSame(face));
    contacts = pieces
      .filter((piece) => piece.contacts.some(isEntry))
      .flatMap((piece) => piece.contacts.filter((contact) => !isEntry(contact)));
  }
  const met = contacts
    .map(({ cutter, face }) => ({
      cutter,
      height: dot(minus(centroidOf([face]), base.origin), base.z),
    }))
    .filter(({ height }) => height > 1e-6)
    .toSorted((a, b) => (which === 'last' ? b.height - a.height : a.height - b.height));
  return [...new Set(met.map(({ cutter }) => faces[cutter]))];
}
