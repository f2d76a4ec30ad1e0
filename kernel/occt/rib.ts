import type { Vector } from '../../solver2d/index.js';
import { FeatureError } from '../errors.js';
import type { Namer } from '../naming/names.js';
import * as plane from '../plane/plane.js';
import { polygon, straight } from '../profiles/drawn.js';
import { headingOf } from '../profiles/offset.js';
import type { Stretch } from '../profiles/profile.js';
import { type Frame, times, within } from '../space.js';
import { combine, gathered } from './booleans.js';
import { type Contact, has, partition, type Piece } from './limits.js';
import { wireOf } from './outlines.js';
import { prism } from './prism.js';
import { oc } from './runtime.js';
import { boundsIn, nameOfSide, ringOf, sectionOf } from './sections.js';
import { Solid } from './solid.js';
import { arrayOf, ShapeIndex, vector } from './values.js';

/** It goes straight on from both ends. The two new stretches are called after the curves that they leave. */
function prolonged(chain: Stretch[], reach: number): Stretch[] {
  const [first, last] = [chain[0], chain.at(-1)!];
  const before = plane.plus(first.start, plane.times(headingOf(first, first.from), -reach));
  const after = plane.plus(last.end, plane.times(headingOf(last, last.to), reach));
  return [
    straight(before, first.start, 'side', first.item.id),
    ...chain,
    straight(last.end, after, 'side', last.item.id),
  ];
}

/**
 * Fills a slab from a chain to the body. The slab rises from `frame`, and its faces are `start` and
 * `end`. @param side Which to fill, if the body closes off both.
 */
export function rib(
  frame: Frame,
  chain: Stretch[],
  thickness: number,
  body: Solid,
  side: 'left' | 'right',
  name: Namer,
): Solid {
  const [low, high] = boundsIn(frame, [body.shape, wireOf(frame, chain).wire]);
  const size = Math.hypot(high[0] - low[0], high[1] - low[1]);
  const [left, bottom, right, top] = [low[0] - size, low[1] - size, high[0] + size, high[1] + size];
  const corners: Vector[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  const outer = polygon(corners.map((at) => [at, 'beyond']));
  const slab = prism(
    sectionOf({ frame, areas: [{ outer, holes: [] }] }),
    times(frame.z, thickness),
    name,
  );
  const footing = new Solid(
    body.shape,
    body.names.map(() => [name('foot')]),
  );

  const below = within(frame, { origin: [0, 0, -thickness] });
  const { wire, rims } = ringOf(wireOf(below, prolonged(chain, 4 * size)));
  const curtain = new (oc().BRepPrimAPI_MakePrism)(
    wire,
    vector(times(frame.z, 3 * thickness)),
    false,
    true,
  );
  // As they lie in the curtain, they all face to the left of the chain.
  const hung = new ShapeIndex(curtain.Shape(), 'face');
  const faces = rims.map(
    ({ edge }) => hung.shapes[hung.indexOf(arrayOf(curtain.Generated(edge))[0])],
  );
  const pieces = partition(combine('cut', slab, [footing], false), faces, (k) =>
    nameOfSide(name, rims[k]),
  );

  const ownContact = ({ contacts }: Piece): Contact | undefined =>
    contacts.find(({ cutter }) => cutter > 0 && cutter <= chain.length);
  const enclosed = pieces.filter((piece) => ownContact(piece) && !has(piece, name('beyond')));
  if (enclosed.length === 0)
    throw new FeatureError(
      'The outline and the body enclose nothing. Aim both of its ends at the body, across the whole thickness.',
    );
  const isOnSide = (piece: Piece): boolean => {
    const { cutter, face } = ownContact(piece)!;
    const isLeft = face.Orientation() !== faces[cutter].Orientation();
    return isLeft === (side === 'left');
  };
  const preferred = enclosed.filter(isOnSide);
  return gathered((preferred.length > 0 ? preferred : enclosed).map(({ solid }) => solid));
}
