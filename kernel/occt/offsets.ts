/** Walls of an even thickness. Their faces are `offset(face)`, `blend(edge)` and `corner(vertex)`. */
import type * as OC from 'replicad-opencascadejs';
import { stemOf } from '../naming/lookup.js';
import type { Namer } from '../naming/names.js';
import { combine, gathered, piecesOf } from './booleans.js';
import { Christening } from './christening.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { ifSound, outward, roughVolume } from './soundness.js';
import { arrayOf, compoundOf, explore, listOf, type Shape } from './values.js';

export interface Wall {
  /** Negative for a wall inside the faces. */
  offset: number;
  /** Whether the wall is round where its faces would part. */
  isRound: boolean;
}

const tolerance = 1e-6;
const roles = { face: 'offset', edge: 'blend', vertex: 'corner' } as const;

/**
 * The rim of an opening keeps the name of the face that was there. Of a body in several pieces, those
 * with no opening are hollowed only if none has one. None if it cannot be made.
 */
export function hollowed(
  solid: Solid,
  openings: readonly Element[],
  wall: Wall,
  name: Namer,
): Solid | undefined {
  const pieces = piecesOf(solid).map((piece) => {
    const own = openings.map(shapeOf).filter((face) => piece.index('face').indexOf(face) >= 0);
    if (own.length === 0 && openings.length > 0) return piece;
    // Meeting every face with every other is less reliable, but copes with faces that vanish.
    const attempt = (meetsAll: boolean): Solid | undefined =>
      ifSound(piece, () => {
        const result =
          own.length > 0
            ? opened(piece, own, wall, meetsAll, name)
            : closed(piece, wall, meetsAll, name);
        return result && isEven(result, piece, own, wall) ? result : undefined;
      });
    return attempt(false) ?? attempt(true);
  });
  return pieces.every((piece) => piece !== undefined) ? gathered(pieces) : undefined;
}

const joinOf = ({ isRound }: Wall): OC.GeomAbs_JoinType =>
  isRound ? 'GeomAbs_Arc' : 'GeomAbs_Intersection';

function opened(
  piece: Solid,
  openings: readonly Shape[],
  wall: Wall,
  meetsAll: boolean,
  name: Namer,
): Solid | undefined {
  const maker = new (oc().BRepOffsetAPI_MakeThickSolid)();
  const how = [tolerance, 'BRepOffset_Skin', meetsAll, false, joinOf(wall)] as const;
  maker.MakeThickSolidByJoin(piece.shape, listOf(openings), wall.offset, ...how);
  if (!maker.IsDone() || maker.Shape().IsNull()) return undefined;
  return withOffsetNames(new Christening(maker.Shape()).inherit(piece, maker), piece, maker, name);
}

function closed(piece: Solid, wall: Wall, meetsAll: boolean, name: Namer): Solid | undefined {
  const maker = new (oc().BRepOffsetAPI_MakeOffsetShape)();
  const how = [tolerance, 'BRepOffset_Skin', meetsAll, false, joinOf(wall)] as const;
  maker.PerformByJoin(piece.shape, wall.offset, ...how);
  if (!maker.IsDone() || maker.Shape().IsNull()) return undefined;
  const filler = new (oc().BRepBuilderAPI_MakeSolid)();
  for (const shell of explore(maker.Shape(), 'shell')) filler.Add(oc().TopoDS.Shell(shell));
  const other = withOffsetNames(new Christening(outward(filler.Shape())), piece, maker, name);
  if (!other.isValid) return undefined;
  const [outer, inner] = wall.offset > 0 ? [other, piece] : [piece, other];
  return combine('cut', outer, [inner], false);
}

function withOffsetNames(
  christening: Christening,
  piece: Solid,
  maker: OC.BRepOffsetAPI_MakeOffsetShape,
  name: Namer,
): Solid {
  for (const face of piece.elements('face')) {
    const names = piece.names[face.index].map((each) => name.after(roles.face, each));
    christening.name(arrayOf(maker.Generated(shapeOf(face))), ...names);
  }
  for (const source of [...piece.elements('edge'), ...piece.elements('vertex')]) {
    const faces = arrayOf(maker.Generated(shapeOf(source)));
    christening.name(faces, name.after(roles[source.kind], stemOf(source)));
  }
  return christening.finish(name('face'));
}

/** A wall that is too thick comes back as the solid unchanged, or with its inside turned over. */
function isEven(result: Solid, piece: Solid, openings: readonly Shape[], wall: Wall): boolean {
  const old = new Set(piece.names.flat());
  const fresh = result.index('face').shapes.filter((_, face) => !old.has(result.names[face][0]));
  if (fresh.length === 0) return false;
  if (wall.offset < 0 && roughVolume(result.shape) >= roughVolume(piece.shape)) return false;
  const kept = piece.index('face').shapes.filter((face) => !openings.some((o) => o.IsSame(face)));
  const search = new (oc().BRepExtrema_DistShapeShape)();
  search.LoadS1(compoundOf(fresh.flatMap((face) => explore(face, 'vertex'))));
  search.LoadS2(compoundOf(kept));
  search.Perform();
  return !search.IsDone() || search.Value() > 0.99 * Math.abs(wall.offset);
}
