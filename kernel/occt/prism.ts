import { FeatureError } from '../errors.js';
import type { Namer } from '../naming/names.js';
import { offsetArea } from '../profiles/offset.js';
import { cross, dot, type Frame, length, plus, unit, type Vector3 } from '../space.js';
import { Christening } from './christening.js';
import { loftPatches } from './loft.js';
import { guarded, oc } from './runtime.js';
import {
  assembled,
  centroidOf,
  nameOfSide,
  type Patch,
  rimsOf,
  type Section,
  sectionOf,
} from './sections.js';
import type { Solid } from './solid.js';
import { arrayOf, direction, listOf, plane, type Shape, vector } from './values.js';

const tooSteep = 'The taper closes the outline before the end. Try a smaller taper or distance.';

/**
 * Its faces are `start`, `end` and `side(curve)`.
 * @param taper In radians. A positive one widens it.
 */
export function prism(section: Section, run: Vector3, name: Namer, taper = 0): Solid {
  const pieces = section.patches.map((patch) =>
    taper === 0
      ? straightPrism(patch, run, name)
      : guarded(tooSteep, () => taperedPrism(section.frame, patch, run, name, taper)),
  );
  return assembled(pieces, section.overlaps || taper > 0);
}

function straightPrism(patch: Patch, run: Vector3, name: Namer): Solid {
  const maker = new (oc().BRepPrimAPI_MakePrism)(patch.face, vector(run), false, true);
  const christening = new Christening(maker.Shape());
  christening.name([maker.FirstShape()], name('start')).name([maker.LastShape()], name('end'));
  for (const rim of rimsOf(patch)) {
    christening.name(arrayOf(maker.Generated(rim.edge)), nameOfSide(name, rim));
  }
  return christening.finish(name('face'));
}

/** Drafting keeps planes and cones exact. What it cannot do is lofted to an offset of the outline. */
function taperedPrism(frame: Frame, patch: Patch, run: Vector3, name: Namer, taper: number): Solid {
  const isSquare = length(cross(unit(run), frame.z)) < 1e-9;
  const shift = -Math.abs(dot(run, frame.z)) * Math.tan(taper);
  const { area } = patch;
  const far = area && offsetArea(area, shift);
  const base = { ...frame, origin: centroidOf([patch.face]) };
  const exact = isSquare && drafted(straightPrism(patch, run, name), base, run, name, taper);
  if (exact && exact.isValid) return exact;
  if (!far) throw new FeatureError('These faces cannot be tapered so. Extrude a sketch instead.');
  const top = sectionOf({ frame: { ...frame, origin: plus(frame.origin, run) }, areas: [far] });
  // Fitted like the top, a free-form curve's points lie opposite their offsets.
  const bottom = sectionOf({ frame, areas: [offsetArea(area, 0)] });
  const lofted = loftPatches([bottom.patches[0], top.patches[0]], name, {
    isRuled: true,
    isMatched: true,
  });
  if (lofted.isValid) return lofted;
  throw new FeatureError(tooSteep);
}

function drafted(
  solid: Solid,
  base: Frame,
  run: Vector3,
  name: Namer,
  taper: number,
): Solid | undefined {
  const maker = new (oc().BRepOffsetAPI_DraftAngle)(solid.shape);
  const faces = solid.index('face').shapes;
  for (const [index, face] of faces.entries()) {
    if ([name('start'), name('end')].includes(solid.names[index][0])) continue;
    maker.Add(oc().TopoDS.Face(face), direction(run), -taper, plane(base), true);
    if (!maker.AddDone()) return undefined;
  }
  maker.Build();
  if (!maker.IsDone()) return undefined;
  const history = { Modified: (face: Shape) => listOf([maker.ModifiedShape(face)]) };
  return new Christening(maker.Shape()).inherit(solid, history).finish(name('face'));
}
