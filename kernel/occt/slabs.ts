/** Faces made thick along their normals. */
import { stemOf } from '../naming/lookup.js';
import type { Namer } from '../naming/names.js';
import { times } from '../space.js';
import { Christening } from './christening.js';
import { surfaceOf } from './describe.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { ifSound, outward } from './soundness.js';
import { arrayOf, explore, type Shape, vector } from './values.js';

/**
 * Its faces are `base(face)`, `offset(face)` and `side(edge)`. None if it cannot be made.
 * @param offset Negative for a slab behind the face.
 */
export function slab(face: Element, offset: number, name: Namer): Solid | undefined {
  const { solid, index } = face;
  return ifSound(solid, () => {
    const { whole, far } = thickened(face, offset);
    const christening = new Christening(outward(whole))
      .name([shapeOf(face)], name.after('base', stemOf(face)))
      .name(far, name.after('offset', stemOf(face)));
    const caps = [shapeOf(face), ...far];
    for (const side of explore(whole, 'face')) {
      if (caps.some((cap) => cap.IsSame(side))) continue;
      const edge = explore(side, 'edge')
        .map((each) => solid.index('edge').indexOf(each))
        .find((each) => solid.topology.faces[index].includes(each));
      if (edge !== undefined)
        christening.name([side], name.after('side', stemOf({ solid, kind: 'edge', index: edge })));
    }
    return christening.finish(name('face'));
  });
}

/** A prism's sides are exact cylinders, where those of an offset would be splines. */
function thickened(face: Element, offset: number): { whole: Shape; far: Shape[] } {
  const [shape, surface] = [shapeOf(face), surfaceOf(face)];
  if (surface.type === 'plane') {
    const run = vector(times(surface.normal, offset));
    const prism = new (oc().BRepPrimAPI_MakePrism)(shape, run, false, true);
    return { whole: prism.Shape(), far: [prism.LastShape()] };
  }
  const maker = new (oc().BRepOffsetAPI_MakeThickSolid)();
  maker.MakeThickSolidBySimple(shape, offset);
  return { whole: maker.Shape(), far: arrayOf(maker.Generated(shape)) };
}
