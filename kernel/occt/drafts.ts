import type { Frame, Vector3 } from '../space.js';
import { Christening } from './christening.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { ifSound } from './soundness.js';
import { direction, listOf, plane } from './values.js';

/**
 * Tilts faces, and those that join them smoothly, about where they meet the neutral plane. They keep
 * their names. None if it cannot be made.
 * @param angle In radians. The solid narrows in the direction of the pull.
 */
export function drafted(
  faces: readonly Element[],
  neutral: Frame,
  pull: Vector3,
  angle: number,
): Solid | undefined {
  const [{ solid }] = faces;
  return ifSound(solid, () => {
    const maker = new (oc().BRepOffsetAPI_DraftAngle)(solid.shape);
    for (const face of faces) {
      maker.Add(oc().TopoDS.Face(shapeOf(face)), direction(pull), angle, plane(neutral), true);
      if (!maker.AddDone()) return undefined;
    }
    maker.Build();
    if (!maker.IsDone()) return undefined;
    // Its own `Modified` leaves out the faces that it has tilted.
    return new Christening(maker.Shape())
      .inherit(solid, { Modified: (face) => listOf([maker.ModifiedShape(face)]) })
      .finish('face');
  });
}
