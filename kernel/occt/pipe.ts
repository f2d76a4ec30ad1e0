/** Sweeps sections along a spine. */
import type * as OC from 'replicad-opencascadejs';
import { FeatureError } from '../errors.js';
import type { Namer } from '../naming/names.js';
import type { Vector3 } from '../space.js';
import { Christening } from './christening.js';
import { throughSections } from './loft.js';
import { guarded, oc } from './runtime.js';
import { nameOfSide, type Ring, type Section } from './sections.js';
import type { Solid } from './solid.js';
import type { Spine } from './spines.js';
import { arrayOf, axes, direction, explore, ShapeIndex } from './values.js';

export type Orientation =
  | { mode: 'follow' | 'frenet' | 'fixed' }
  | { mode: 'upright'; up: Vector3 }
  | { mode: 'guide'; guide: Ring };

const transitions = {
  mitered: 'BRepBuilderAPI_RightCorner',
  round: 'BRepBuilderAPI_RoundCorner',
  sheared: 'BRepBuilderAPI_Transformed',
} as const;

export type Corners = keyof typeof transitions;

const stuck =
  'The profile cannot follow this path. Set it across the path, and keep it smaller than the bends.';

function orient(maker: OC.BRepOffsetAPI_MakePipeShell, orientation: Orientation): void {
  switch (orientation.mode) {
    case 'fixed':
      return maker.SetMode(axes({ origin: [0, 0, 0], z: [0, 0, 1], x: [1, 0, 0] }));
    case 'upright':
      return maker.SetMode(direction(orientation.up));
    case 'guide':
      return maker.SetMode(orientation.guide.wire, false, 'BRepFill_NoContact');
    default:
      return maker.SetMode(orientation.mode === 'frenet');
  }
}

/** Its faces are `start`, `end`, `side(curve,leg)`, and `corner(curve,leg)` at a round corner. */
export function pipe(
  sections: Section[],
  spine: Spine,
  orientation: Orientation,
  corners: Corners,
  name: Namer,
): Solid {
  const sweepRings = (rings: Ring[]): Solid => {
    const maker = new (oc().BRepOffsetAPI_MakePipeShell)(spine.wire);
    orient(maker, orientation);
    maker.SetTransitionMode(transitions[corners]);
    maker.SetTolerance(1e-5, 1e-5, 1e-3);
    for (const { wire } of rings) {
      if (spine.start) maker.Add(wire, spine.start, false, false);
      else maker.Add(wire, false, false);
    }
    maker.Build();
    if (!maker.IsDone() || !maker.MakeSolid()) throw new FeatureError(stuck);
    return christened(maker, rings[0], spine, name);
  };
  return guarded(stuck, () => throughSections(sections, sweepRings));
}

function christened(
  maker: OC.BRepOffsetAPI_MakePipeShell,
  ring: Ring,
  spine: Ring,
  name: Namer,
): Solid {
  const faces = new ShapeIndex(maker.Shape(), 'face');
  const madeFrom = (shape: OC.TopoDS_Shape): number[] =>
    arrayOf(maker.Generated(shape))
      .map((face) => faces.indexOf(face))
      .filter((face) => face >= 0);
  const [legs, corners] = [new Map<number, string>(), new Map<number, string>()];
  for (const { edge, source } of spine.rims) {
    for (const face of madeFrom(edge)) legs.set(face, source);
    for (const face of explore(edge, 'vertex').flatMap(madeFrom)) corners.set(face, source);
  }
  const christening = new Christening(maker.Shape());
  christening.name([maker.FirstShape()], name('start')).name([maker.LastShape()], name('end'));
  for (const rim of ring.rims) {
    for (const face of madeFrom(rim.edge)) {
      const own = legs.has(face)
        ? nameOfSide(name, rim, legs.get(face))
        : nameOfSide(name, { ...rim, role: 'corner' }, corners.get(face));
      christening.name([faces.shapes[face]], own);
    }
  }
  return christening.finish(name('corner'));
}
