import { plus, times, type Vector3 } from '../space.js';
import { boxOf } from './describe.js';
import { type Integrals, integrate } from './integration.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { explore, plain } from './values.js';

export interface SolidIntegrals {
  /** A point in its middle, which keeps the sums from cancelling. */
  about: Vector3;
  integrals: Integrals;
}

const known = new WeakMap<Solid, SolidIntegrals>();

export function integralsOf(solid: Solid): SolidIntegrals {
  if (!known.has(solid)) {
    const about = times(plus(...boxOf(solid)), 0.5);
    known.set(solid, { about, integrals: integrate(explore(solid.shape, 'face'), about) });
  }
  return known.get(solid)!;
}

export function volumeOf(solid: Solid): number {
  return integralsOf(solid).integrals[4];
}

export function areaOf(solid: Solid): number {
  return integralsOf(solid).integrals[0];
}

/** A face's area or an edge's length, and its centroid. */
export function extentOf(element: Element): { size: number; centroid: Vector3 } {
  const shape = shapeOf(element);
  if (element.kind === 'face') {
    const [size, x, y, z] = integrate([shape], [0, 0, 0]);
    return { size, centroid: times([x, y, z], 1 / size) };
  }
  const properties = new (oc().GProp_GProps)();
  oc().BRepGProp.LinearProperties(shape, properties, false, false);
  return { size: properties.Mass(), centroid: plain(properties.CentreOfMass()) };
}

/** The nearest points of two elements. */
export function nearestPoints(a: Element, b: Element): [Vector3, Vector3] | undefined {
  const search = new (oc().BRepExtrema_DistShapeShape)();
  search.LoadS1(shapeOf(a));
  search.LoadS2(shapeOf(b));
  search.Perform();
  return search.IsDone()
    ? [plain(search.PointOnShape1(1)), plain(search.PointOnShape2(1))]
    : undefined;
}
