import type { Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { withoutOffsets } from './groups.js';
import { recut } from './recut.js';
import { Revision } from './revision.js';
import { holdEnd } from './ties.js';
import type { Cut, Span, Track } from './track.js';

/** A curve, as its crossings divide it, and the spans of it that are to go. */
export class Trimming {
  readonly spans: Span[];
  readonly doomed = new Set<Span>();

  constructor(
    readonly track: Track,
    readonly cuts: Cut[],
  ) {
    const shares = cuts
      .filter(({ at }, k) => cuts.findIndex((other) => track.areOne(at, other.at)) === k)
      .map(({ share }) => share);
    const loop = shares.length > 1 ? [...shares, shares[0] + 1] : [0, 1];
    const bounds = track.path.isClosed ? loop : [0, ...shares, 1];
    this.spans = bounds.slice(1).map((to, k) => [bounds[k], to]);
  }

  spanAt(point: Vector): Span {
    const share = this.track.shareOf(point);
    return this.spans.find(([from, to]) => from <= share && share <= to) ?? this.spans.at(-1)!;
  }

  /** The runs of spans that stay. */
  kept(): Span[] {
    const runs: Span[] = [];
    for (const span of this.spans.filter((each) => !this.doomed.has(each))) {
      runs.push(runs.at(-1)?.[1] === span[0] ? [runs.pop()![0], span[1]] : span);
    }
    const seam = [this.spans[0], this.spans.at(-1)!];
    if (!this.track.path.isClosed || seam.some((span) => this.doomed.has(span))) return runs;
    return [...runs.slice(1, -1), [runs.at(-1)![0], runs[0][1] + 1]];
  }
}

/** Takes the doomed spans away, and holds each new end on what cut it, where that remains. */
export function trim(draft: Draft, trimmings: Trimming[]): void {
  Revision.of(draft, (revision) => {
    const piecesOf = new Map<string, string[]>();
    const ids = trimmings.map(({ track }) => track.id);
    withoutOffsets(revision, ids, () => {
      for (const trimming of trimmings) {
        const { track } = trimming;
        const pieces = trimming.kept().map((span) => track.piece(span));
        piecesOf.set(track.id, recut(revision, track.id, pieces));
      }
    });
    for (const { track, cuts } of trimmings) {
      for (const end of piecesOf.get(track.id)!.flatMap((id) => [`${id}.start`, `${id}.end`])) {
        const here = cuts.filter(({ at }) => track.areOne(at, revision.position(end)));
        holdEnd(
          revision,
          end,
          here.flatMap(({ by }) => piecesOf.get(by) ?? by),
        );
      }
    }
  });
}
