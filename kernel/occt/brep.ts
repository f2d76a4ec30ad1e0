/** Shapes as OpenCascade stores them, which is how other programs' files hold their results. */
import { FeatureError } from '../errors.js';
import type { Vector3 } from '../space.js';
import { guarded, oc } from './runtime.js';
import { type Element, shapeOf, Solid } from './solid.js';
import { plain, point, type Shape, ShapeIndex } from './values.js';

const damaged = 'The stored shape is damaged.';

/**
 * Reads the text form or the binary one. It has no history, so its faces go by their number in it.
 * @throws FeatureError
 */
export function readBrep(
  data: string | Uint8Array,
  name: (number: number) => string = String,
): Solid {
  return guarded(damaged, () => {
    const shape = typeof data === 'string' ? readText(data) : readBinary(data);
    if (shape.IsNull()) throw new FeatureError(damaged);
    const { shapes } = new ShapeIndex(shape, 'face');
    return new Solid(
      shape,
      shapes.map((_, index) => [name(index + 1)]),
    );
  });
}

function readText(text: string): Shape {
  // The reader never returns from a text that is cut off. A whole one ends by naming its root.
  const isWhole =
    text.includes('CASCADE Topology') && /\*\s+[-+ie]\d+ \d+\s*$/.test(text.slice(-80));
  if (!isWhole) throw new FeatureError(damaged);
  return oc().BRepToolsWrapper.Read(text);
}

function readBinary(bytes: Uint8Array): Shape {
  const { BinTools, FS, Message_ProgressRange, TopoDS_Shape } = oc();
  const [shape, path] = [new TopoDS_Shape(), '/stored.bin'];
  FS.writeFile(path, bytes);
  try {
    BinTools.Read(shape, path, new Message_ProgressRange());
  } finally {
    FS.unlink(path);
  }
  return shape;
}

export function writeBrep(solid: Solid): string {
  return oc().BRepToolsWrapper.Write(solid.shape);
}

/** Quick, and good to a few digits only where faces are free-form, unless `accuracy` (a share) is given. */
export function estimate(solid: Solid, accuracy?: number): { volume: number; centroid: Vector3 } {
  const properties = new (oc().GProp_GProps)();
  const { BRepGProp } = oc();
  if (accuracy === undefined)
    BRepGProp.VolumeProperties(solid.shape, properties, false, false, false);
  else
    BRepGProp.VolumePropertiesGK(
      solid.shape,
      properties,
      accuracy,
      false,
      true,
      true,
      false,
      false,
    );
  return { volume: properties.Mass(), centroid: plain(properties.CentreOfMass()) };
}

export function distanceTo(element: Element, at: Vector3): number {
  const search = new (oc().BRepExtrema_DistShapeShape)();
  search.LoadS1(shapeOf(element));
  search.LoadS2(new (oc().BRepBuilderAPI_MakeVertex)(point(at)).Shape());
  search.Perform();
  return search.IsDone() ? search.Value() : Infinity;
}
