import { FeatureError } from '../errors.js';
import type { Namer } from '../naming/names.js';
import { type Axis, cross, dot, type Frame, length, squared } from '../space.js';
import { Christening } from './christening.js';
import { oc } from './runtime.js';
import { assembled, boundsIn, nameOfSide, type Patch, rimsOf, type Section } from './sections.js';
import type { Solid } from './solid.js';
import { arrayOf, axis as toAxis, explore, type Shape, ShapeIndex } from './values.js';

/** For each patch, the side of the axis that it is on. @throws FeatureError if that is both. */
export function sidesOfAxis({ frame, patches }: Section, { point, direction }: Axis): number[] {
  const across = cross(frame.z, direction);
  if (length(across) < 1e-7)
    throw new FeatureError('The axis is square to the profile. Pick one that lies in its plane.');
  const about: Frame = squared({ origin: point, z: direction, x: across });
  const isInPlane = Math.abs(dot(frame.z, direction)) < 1e-7;
  return patches.map(({ face }) => {
    const [[low], [high]] = boundsIn(about, [face]);
    if (!isInPlane || Math.min(-low, high) < 1e-6 * (high - low)) return Math.sign(low + high);
    throw new FeatureError(
      'The profile crosses its axis. Keep it to one side, or pick the regions on one side.',
    );
  });
}

/** Counter-clockwise by an angle in radians. Its faces are `side(curve)`, `start` and `end`. */
export function revolution(section: Section, axis: Axis, angle: number, name: Namer): Solid {
  const sides = new Set(sidesOfAxis(section, axis));
  const pieces = section.patches.map((patch) => revolvePatch(patch, axis, angle, name));
  return assembled(pieces, section.overlaps || sides.size > 1);
}

function revolvePatch(patch: Patch, axis: Axis, angle: number, name: Namer): Solid {
  const maker = new (oc().BRepPrimAPI_MakeRevol)(patch.face, toAxis(axis), angle, false);
  const christening = new Christening(maker.Shape());
  christening.name([maker.FirstShape()], name('start')).name([maker.LastShape()], name('end'));
  const faces = explore(maker.Shape(), 'face');
  // A whole turn of a line that is square to the axis has no history, but its ends' circles have.
  const ringsAround = (edge: Shape): Shape[] => {
    const circles = explore(edge, 'vertex')
      .flatMap((vertex) => arrayOf(maker.Generated(vertex)))
      .filter((circle) => !oc().BRep_Tool.Degenerated(oc().TopoDS.Edge(circle)));
    return faces.filter((face) => {
      const edges = new ShapeIndex(face, 'edge');
      return (
        edges.shapes.length === circles.length && circles.every((each) => edges.indexOf(each) >= 0)
      );
    });
  };
  for (const rim of rimsOf(patch)) {
    const made = arrayOf(maker.Generated(rim.edge));
    christening.name(made.length > 0 ? made : ringsAround(rim.edge), nameOfSide(name, rim));
  }
  return christening.finish(name('face'));
}
