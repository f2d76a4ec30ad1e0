/** What a feature takes from a sketch. */
import { leastBy } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import { FeatureError, show } from '../errors.js';
import { unescapeId } from '../naming/names.js';
import type { FlatItem } from '../plane/items.js';
import type { Path } from '../plane/path.js';
import { distance } from '../plane/plane.js';
import { type Frame, toSpace } from '../space.js';
import type { Edge, Vertex } from './graph.js';
import { type Loop, walk } from './loops.js';
import { arrange, type Arrangement, liesIn, type Region, simpleLoops } from './regions.js';

/** A solved sketch in its place. */
export interface PlacedSketch {
  id: string;
  frame: Frame;
  items: readonly FlatItem[];
}

/** A part of a curve, from one parameter to another, which may be the lower. */
export interface Stretch {
  item: FlatItem;
  path: Path;
  from: number;
  to: number;
  /** The very same objects as its neighbours' ends. */
  start: Vector;
  end: Vector;
  /** What the face that it sweeps out is called, if not `side`. */
  role?: string;
}

/** The material is on the left of each loop. */
export interface Area {
  outer: Stretch[];
  holes: Stretch[][];
}

export interface Profile {
  frame: Frame;
  areas: Area[];
  /** Whether its areas may overlap, so that what is made of them has to be united. */
  overlaps?: boolean;
}

/**
 * The named regions as one; by default, all that are not holes.
 * @throws FeatureError
 */
export function profileOf(sketch: PlacedSketch, names?: readonly string[]): Profile {
  const { regions, openEnds } = arrange(sketch.items);
  const loose = regions.length > 0 ? openEnds.filter(({ isAttached }) => !isAttached) : openEnds;
  if (!names && loose.length > 0) throw gapError(sketch, loose);
  if (regions.length === 0)
    throw new FeatureError(`Sketch ${sketch.id} encloses nothing. Draw a closed outline.`);
  const taken = names
    ? names.flatMap((name) => findRegions(sketch, regions, name))
    : regions.filter(({ depth }) => depth % 2 === 0);

  const all = new Set(
    taken.flatMap(({ outer, holes }) => [outer, ...holes].flatMap(({ edges }) => edges)),
  );
  const loops = simpleLoops(walk(new Set([...all].filter(({ twin }) => !all.has(twin)))));
  const outers = loops.filter(({ area }) => area > 0).toSorted((a, b) => a.area - b.area);
  const items = new Map(sketch.items.map((item) => [item.id, item]));
  const nests = outers.map((outer) => ({ outer, holes: [] as Loop[] }));
  for (const hole of loops.filter(({ area }) => area < 0))
    nests.find(({ outer }) => liesIn(hole, outer))?.holes.push(hole);
  for (const nest of nests) checkUnpinched(sketch, nest);
  const areas = nests.map(({ outer, holes }) => ({
    outer: stretchesOf(outer.edges, items),
    holes: holes.map(({ edges }) => stretchesOf(edges, items)),
  }));
  return { frame: sketch.frame, areas };
}

/** A solid there would be joined along a mere line. */
function checkUnpinched(
  { id, frame }: PlacedSketch,
  { outer, holes }: { outer: Loop; holes: Loop[] },
): void {
  const passing = new Map<Vertex, string>();
  for (const { start, ref } of [outer, ...holes].flatMap(({ edges }) => edges)) {
    const other = passing.get(start);
    passing.set(start, ref);
    if (other === undefined) continue;
    throw new FeatureError(
      `In ${id}, ${ref} touches ${other} at (${start.at.map(show).join(', ')}), which leaves a wall of no thickness. Move them apart, or let them cross.`,
      { places: [toSpace(frame, start.at)] },
    );
  }
}

function isPeriodApart({ isClosed, period }: Path, gap: number): boolean {
  return isClosed && Math.abs(gap / period - Math.round(gap / period)) < 1e-9;
}

/** Edges that follow on along one curve become one stretch. */
export function stretchesOf(
  edges: readonly Edge[],
  items: ReadonlyMap<string, FlatItem>,
): Stretch[] {
  const carriesOn = (last: Stretch, next: Stretch): boolean =>
    last.item === next.item &&
    last.end === next.start &&
    (last.to === next.from || isPeriodApart(next.path, last.to - next.from)) &&
    last.from < last.to === next.from < next.to;
  const joined = (last: Stretch, next: Stretch): Stretch => ({
    ...last,
    to: last.to + next.to - next.from,
    end: next.end,
  });
  const stretches: Stretch[] = [];
  for (const { ref, path, from, to, start, twin } of edges) {
    const next = { item: items.get(ref)!, path, from, to, start: start.at, end: twin.start.at };
    const last = stretches.at(-1);
    stretches.push(last && carriesOn(last, next) ? joined(stretches.pop()!, next) : next);
  }
  if (stretches.length > 1 && carriesOn(stretches.at(-1)!, stretches[0]))
    stretches[0] = joined(stretches.pop()!, stretches[0]);
  return stretches;
}

/**
 * A region keeps its name while the same curves bound it. After curves have been added or taken away,
 * it stands for the regions that lie on the same side of its curves, and on the other side of none.
 */
function findRegions(sketch: PlacedSketch, regions: Region[], name: string): Region[] {
  const same = regions.filter((region) => region.name === name);
  if (same.length > 0) return same;
  const sides = name.split(',').filter((side) => !side.startsWith('#'));
  const opposite = sides.map((side) => (side[0] === '+' ? '-' : '+') + side.slice(1));
  const bounding = new Set(regions.flatMap((region) => region.name.split(',')));
  const heirs = regions.filter((region) => {
    const own = region.name.split(',');
    const shared = sides.filter((side) => own.includes(side)).length;
    const least = Math.min(2, sides.length);
    return shared >= least && !opposite.some((side) => own.includes(side) && !sides.includes(side));
  });
  const covered = sides
    .filter((side) => bounding.has(side))
    .every((side) => heirs.some((heir) => heir.name.split(',').includes(side)));
  // Once twins have come or gone, a place among them no longer says which was meant.
  if (heirs.length > 0 && covered && !name.includes('#')) return heirs;
  const curves = sides.map((side) => unescapeId(side.slice(1))).join(', ');
  throw new FeatureError(`The region of ${sketch.id} inside ${curves} is gone. Pick it again.`, {
    lost: name,
  });
}

/** Names the two open ends that are nearest each other. */
function gapError({ id, frame }: PlacedSketch, ends: Arrangement['openEnds']): FeatureError {
  const pairs = ends.slice(0, 300).flatMap((a, k, all) => all.slice(k + 1).map((b) => [a, b]));
  const gap = ([a, b]: typeof ends): number => distance(a.at, b.at);
  const pair = leastBy(pairs, gap) ?? [ends[0]];
  const places = pair.map(({ at }) => toSpace(frame, at));
  const where = pair.map((end) => `${end.id} at (${end.at.map(show).join(', ')})`).join(' and ');
  const fault =
    pair.length > 1
      ? `there is a gap of ${show(gap(pair))} mm between ${where}`
      : `${where} leads nowhere`;
  return new FeatureError(
    `The outline of ${id} is open: ${fault}. Close it, make the stray curves construction, or pick regions.`,
    { places },
  );
}
