import type * as OC from 'replicad-opencascadejs';
import type { Vector3 } from '../space.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { plain, type Shape } from './values.js';

/** The relative error that the integration aims for. */
const accuracy = 1e-9;

export function volumeProperties(solid: Solid): OC.GProp_GProps {
  const properties = new (oc().GProp_GProps)();
  oc().BRepGProp.VolumeProperties(solid.shape, properties, accuracy, false, false);
  return properties;
}

function surfaceProperties(shape: Shape): OC.GProp_GProps {
  const properties = new (oc().GProp_GProps)();
  oc().BRepGProp.SurfaceProperties(shape, properties, accuracy, false);
  return properties;
}

export function volumeOf(solid: Solid): number {
  return volumeProperties(solid).Mass();
}

export function areaOf(solid: Solid): number {
  return surfaceProperties(solid.shape).Mass();
}

/** A face's area or an edge's length, and its centroid. */
export function extentOf(element: Element): { size: number; centroid: Vector3 } {
  const shape = shapeOf(element);
  const properties = element.kind === 'face' ? surfaceProperties(shape) : new (oc().GProp_GProps)();
  if (element.kind === 'edge') oc().BRepGProp.LinearProperties(shape, properties, false, false);
  return { size: properties.Mass(), centroid: plain(properties.CentreOfMass()) };
}
