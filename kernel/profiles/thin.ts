/** Walls along the curves of a sketch. */
import { chainsOf, isClosed } from './chains.js';
import { backwards, straight } from './drawn.js';
import { offsetChain } from './offset.js';
import { type Area, type PlacedSketch, type Profile, profileOf, type Stretch } from './profile.js';
import { arrange, isProfileCurve } from './regions.js';

/** The share of the wall that is on the left of its curves, which for a region is the inside. */
const shares = { inside: 1, outside: 0, centered: 0.5 };

export type WallSide = keyof typeof shares;

/** Its faces are `side(curve)` on the right, `inner(curve)` on the left, `tail` and `tip`. */
function wallAlong(chain: Stretch[], thickness: number, side: WallSide, isHole = false): Area {
  const flank = (share: number): Stretch[] =>
    share === 0 ? chain : offsetChain(chain, share * thickness);
  const right = flank(shares[side] - 1);
  const left = backwards(flank(shares[side])).map((stretch) => ({
    ...stretch,
    role: 'inner',
  }));
  if (isClosed(chain)) {
    return isHole ? { outer: left, holes: [right] } : { outer: right, holes: [left] };
  }
  const [first, last] = [right[0], right.at(-1)!];
  const tip = straight(last.end, left[0].start, 'tip', last.item.id);
  const tail = straight(left.at(-1)!.end, first.start, 'tail', first.item.id);
  return { outer: [...right, tip, ...left, tail], holes: [] };
}

/** Around the regions, and along the curves that bound none. */
export function thinProfile(
  sketch: PlacedSketch,
  regions: readonly string[] | undefined,
  thickness: number,
  side: WallSide,
): Profile {
  const all = arrange(sketch.items).regions;
  const solid = all.filter(({ depth }) => depth % 2 === 0).map(({ name }) => name);
  const picked = regions?.length ? regions : solid;
  const areas = picked.length > 0 ? profileOf(sketch, picked).areas : [];
  const bounding = new Set(
    areas.flatMap(({ outer, holes }) => [outer, ...holes].flat()).map(({ item }) => item),
  );
  const loose = sketch.items.filter((item) => !bounding.has(item) && isProfileCurve(item));
  const isDone = areas.length > 0 && (regions?.length || loose.length === 0);
  const chains = isDone ? [] : chainsOf({ ...sketch, items: loose });
  const walls = [
    ...areas.map(({ outer }) => wallAlong(outer, thickness, side)),
    ...areas.flatMap(({ holes }) => holes).map((hole) => wallAlong(hole, thickness, side, true)),
    ...chains.map((chain) => wallAlong(chain, thickness, side)),
  ];
  return { frame: sketch.frame, areas: walls, overlaps: true };
}
