import { InputError } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { withoutOffsets } from './groups.js';
import { recut } from './recut.js';
import { Revision } from './revision.js';
import { holdEnd } from './ties.js';
import type { Track } from './track.js';

/** Where to split, and the curves that cross there. */
export interface SplitPlace {
  at: Vector;
  by: string[];
}

/** Makes two joined pieces of a curve: at one place if it has ends, and at two if it is closed. */
export function split(draft: Draft, track: Track, places: SplitPlace[]): void {
  if (places.some(({ at }) => track.isEnd(at))) {
    throw new InputError('The curve already ends there. Click between its ends.');
  }
  if (places.length > 1 && track.areOne(places[0].at, places[1].at)) {
    throw new InputError('A closed curve is split at two places. Click another one.');
  }
  const sorted = places.toSorted((a, b) => track.shareOf(a.at) - track.shareOf(b.at));
  const shares = sorted.map(({ at }) => track.shareOf(at));
  const bounds = track.path.isClosed ? [...shares, shares[0] + 1] : [0, ...shares, 1];
  const pieces = bounds.slice(1).map((to, k) => track.piece([bounds[k], to]));
  Revision.of(draft, (revision) => {
    withoutOffsets(revision, [track.id], () => recut(revision, track.id, pieces));
    const ends = track.path.isClosed ? ['start', 'end'] : ['end'];
    sorted.forEach(({ by }, k) => holdEnd(revision, `${track.id}.${ends[k]}`, by));
  });
}
