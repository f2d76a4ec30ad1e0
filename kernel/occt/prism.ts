import type { Namer } from '../naming/names.js';
import type { Profile } from '../profiles/profile.js';
import { minus, plus, type Vector3 } from '../space.js';
import { gathered } from './booleans.js';
import { Christening } from './christening.js';
import { faceOf } from './outlines.js';
import { oc } from './runtime.js';
import type { Solid } from './solid.js';
import { arrayOf, vector } from './values.js';

/** A profile swept from one shift to another. Its faces are `start`, `end` and `side(curve)`. */
export function prism({ frame, areas }: Profile, from: Vector3, to: Vector3, name: Namer): Solid {
  const base = { ...frame, origin: plus(frame.origin, from) };
  const pieces = areas.map((area) => {
    const { face, edges } = faceOf(base, area);
    const maker = new (oc().BRepPrimAPI_MakePrism)(face, vector(minus(to, from)), false, true);
    const christening = new Christening(maker.Shape());
    christening.name([maker.FirstShape()], name('start')).name([maker.LastShape()], name('end'));
    for (const { edge, stretch } of edges) {
      christening.name(arrayOf(maker.Generated(edge)), name('side', stretch.item.id));
    }
    return christening.finish(name('face'));
  });
  return gathered(pieces);
}
