/** Chooses among tracks: the best one, and another where it crosses that. */
import type { Vector } from '../../solver2d/index.js';
import { crossings } from '../../kernel/plane/crossings.js';
import type { Path } from '../../kernel/plane/path.js';
import { cross, distance, minus, plus, times, unit } from '../../kernel/plane/plane.js';
import { cleanPlace } from './rounding.js';
import type { Snap, Track } from './snap.js';
import { exactly, gapTo, type Surroundings, tangentAt } from './surroundings.js';

/** A heading draws the pointer from this angle at most (radians), so short strokes can slant. */
const widestTurn = 0.08;
/** Tracks that meet at a finer angle than this (radians) do not define a place well. */
const finestCrossing = 0.05;
/** How far off a crossing may be, in reaches: the corner of two bands. */
const crossingRange = 1.5;
/** How far a heading's guide runs on past the place, in reaches. */
const overshoot = 5;
const mostTracks = 5;

/** The tracks that the pointer is near, the best first. */
export function tracksInReach(tracks: readonly Track[], { at, reach }: Surroundings): Track[] {
  const rangeOf = ({ pull, source, isHeading }: Track): number => {
    const wedge = isHeading ? Math.max(widestTurn * distance(source!, at), reach / 8) : reach;
    return pull * Math.min(reach, wedge);
  };
  return tracks
    .map((track) => ({ track, gap: gapTo(track.path, at) }))
    .filter(({ track, gap }) => gap <= rangeOf(track))
    .map(({ track, gap }) => ({ track, rank: gap / reach + track.handicap }))
    .toSorted((a, b) => a.rank - b.rank)
    .slice(0, mostTracks)
    .map(({ track }) => track);
}

/** Where the first of `tracks` that can do so crosses `path` near `target`. */
export function firstCrossing(
  path: Path,
  tracks: readonly Track[],
  target: Vector,
  reach: number,
  isLocked = false,
): { at: Vector; track: Track } | undefined {
  for (const track of tracks) {
    const [at] = crossings(path, track.path, exactly * reach)
      .map((crossing) => crossing.at)
      .toSorted((a, b) => distance(a, target) - distance(b, target));
    if (!at) continue;
    const isNear = (isLocked && track.isHeading) || distance(at, target) <= crossingRange * reach;
    const sine = cross(tangentAt(path, at), tangentAt(track.path, at));
    if (isNear && Math.abs(sine) > finestCrossing) return { at: cleanPlace(at), track };
  }
  return undefined;
}

/** `snap`, also held by some tracks that pass through it. */
export function heldBy(snap: Snap, tracks: readonly Track[], reach: number): Snap {
  const { at } = snap;
  const guides = tracks.flatMap(({ source, isHeading }) => {
    if (!source) return [];
    const beyond = times(unit(minus(at, source)), isHeading ? overshoot * reach : 0);
    return [[source, plus(at, beyond)]];
  });
  return {
    ...snap,
    relations: [...snap.relations, ...tracks.map(({ relation }) => relation)],
    guides: [...snap.guides, ...guides],
  };
}

/**
 * Adds the heading that a place has anyway, as when a chain closes upright. A tangent may be level
 * as well, but other headings would only repeat each other.
 */
export function withExactHeadings(snap: Snap, headings: readonly Track[], reach: number): Snap {
  const tolerance = exactly * reach;
  const [first, ...others] = headings
    .filter(({ path, source }) => {
      return gapTo(path, snap.at) <= tolerance && distance(source!, snap.at) > tolerance;
    })
    .toSorted((a, b) => a.handicap - b.handicap);
  if (!first) return snap;
  const level = others.filter(({ relation }) => first.relation.type === 'tangent' && !relation.to);
  const isNew = ({ relation }: Track): boolean => !snap.relations.includes(relation);
  const hasOther = others.some((track) => !isNew(track) && !level.includes(track));
  const added = hasOther ? [] : [first, ...level].filter(isNew);
  return added.length > 0 ? { ...heldBy(snap, added, reach), isOverdefined: true } : snap;
}
