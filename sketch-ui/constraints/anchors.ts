/** What the glyphs of a constraint stand beside. */
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Scene } from '../editor/scene.js';
import { type Curve, isBuiltIn, type Shape } from '../editor/shapes.js';
import { crossings, endsOf } from '../../kernel/plane/crossings.js';
import { corners, distance } from '../../kernel/plane/plane.js';

/** A curve, or a place in the sketch. */
export type Anchor = Curve | Vector;

/** A constraint on a long list of items marks only the first ones. */
const mostAnchors = 24;
/** Curves meet if they come within this share of their size. */
const meetingShare = 1e-6;

export function shapesOf(scene: Scene, { on }: DocumentConstraint): Shape[] {
  return on.flatMap((ref) => scene.shape(ref) ?? []);
}

/**
 * Two points made one, of which one ends a curve; or a spline's point kept between its handles. The
 * drawing itself shows those.
 */
export function isJoin(scene: Scene, constraint: DocumentConstraint): boolean {
  const { type } = constraint;
  if (type !== 'coincident' && type !== 'collinear') return false;
  const shapes = shapesOf(scene, constraint);
  const roles = shapes.map((shape) => (shape.kind === 'marker' ? shape.role : 'curve'));
  if (type === 'collinear') {
    return roles[1] === 'node' && shapes.every(({ owner }) => owner === shapes[0].owner);
  }
  return roles.includes('end') && !roles.includes('curve') && !roles.includes('origin');
}

export function anchorsOf(scene: Scene, constraint: DocumentConstraint): Anchor[] {
  const shapes = shapesOf(scene, constraint);
  const place = placeOf(constraint.type, shapes);
  if (place) return [place];
  return (constraint.type === 'symmetric' ? shapes.slice(0, 2) : shapes)
    .filter(({ ref }) => !isBuiltIn(ref))
    .slice(0, mostAnchors)
    .map((shape) => (shape.kind === 'curve' ? shape : shape.at));
}

/** The one place at which a constraint acts, if it has one. */
function placeOf(type: string, shapes: Shape[]): Vector | undefined {
  const point = shapes.find((shape) => shape.kind === 'marker')?.at;
  const [first, second] = shapes.filter((shape) => shape.kind === 'curve');
  switch (type) {
    case 'coincident':
    case 'midpoint':
    case 'pointAt':
    case 'curvature':
      return point;
    case 'tangent':
    case 'perpendicular':
      return point ?? meetingOf(first, second);
    default:
      return undefined;
  }
}

/** Of several meetings, it takes one at an end of the first curve. */
function meetingOf(a: Curve, b: Curve): Vector | undefined {
  const box = a.box ?? b.box;
  if (!box) return undefined;
  const tolerance = meetingShare * distance(...corners(box));
  const isOnSecond = (at: Vector): boolean =>
    distance(at, b.path.at(b.path.nearest(at))) <= tolerance;
  return endsOf(a.path).find(isOnSecond) ?? crossings(a.path, b.path, tolerance).at(0)?.at;
}
