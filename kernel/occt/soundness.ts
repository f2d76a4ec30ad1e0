/** OpenCascade calls some impossible results done, so each is looked over before it is believed. */
import type * as OC from 'replicad-opencascadejs';
import { FeatureError } from '../errors.js';
import { guarded, oc } from './runtime.js';
import type { Solid } from './solid.js';
import { compoundOf, explore, listOf, type Shape } from './values.js';

/** Quick, and good to a few digits. It is negative for a shape that is inside out. */
export function roughVolume(shape: Shape): number {
  const properties = new (oc().GProp_GProps)();
  oc().BRepGProp.VolumeProperties(shape, properties, false, false, false);
  return properties.Mass();
}

/** A closed shape, turned the right way out. */
export function outward(shape: Shape): Shape {
  return roughVolume(shape) < 0 ? shape.Reversed() : shape;
}

/** What `work` makes of `input`, unless it gives up or makes what is no true solid. */
export function ifSound(input: Solid, work: () => Solid | undefined): Solid | undefined {
  try {
    return guarded('', () => {
      const result = work();
      if (!result || roughVolume(result.shape) <= 0) return undefined;
      return (result.isValid ? !cutsItself(result, input) : !input.isValid) ? result : undefined;
    });
  } catch (error) {
    if (error instanceof FeatureError) return undefined;
    throw error;
  }
}

/**
 * Whether a new face passes through one that it does not adjoin, as a fillet does that breaks through
 * a thin wall. The check of validity looks at each face alone, and misses this.
 */
function cutsItself(result: Solid, input: Solid): boolean {
  const old = new Set(input.names.flat());
  const faces = result.index('face').shapes;
  const boxes = faces.map(boxAround);
  const isNew = result.names.map(([name]) => !old.has(name));
  return faces.some((face, index) => {
    if (!isNew[index]) return false;
    const near = new Set(result.topology.vertices.filter((each) => each.includes(index)).flat());
    const others = faces.filter(
      (_, other) =>
        (!isNew[other] || other > index) && !near.has(other) && !boxes[index].IsOut(boxes[other]),
    );
    return others.length > 0 && isDividedBy(face, compoundOf(others));
  });
}

function boxAround(face: Shape): OC.Bnd_Box {
  const box = new (oc().Bnd_Box)();
  oc().BRepBndLib.Add(face, box, false);
  return box;
}

function isDividedBy(face: Shape, others: Shape): boolean {
  const splitter = new (oc().BRepAlgoAPI_Splitter)();
  splitter.SetArguments(listOf([face]));
  splitter.SetTools(listOf([others]));
  splitter.SetNonDestructive(true);
  splitter.Build();
  return !splitter.HasErrors() && explore(splitter.Shape(), 'face').length > 1;
}
