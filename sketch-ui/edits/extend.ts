import type { Draft } from '../editor/draft.js';
import type { Scene } from '../editor/scene.js';
import { Curve } from '../editor/shapes.js';
import { distance } from '../../kernel/plane/plane.js';
import { withoutOffsets } from './groups.js';
import type { EndName } from './parts.js';
import { recut } from './recut.js';
import { Revision } from './revision.js';
import { holdEnd } from './ties.js';
import { type CurveFigure, type Span, Track } from './track.js';

/** How a curve would go on from one end, to the first curve in its way. */
export interface Extension {
  id: string;
  end: EndName;
  /** The new part alone, and the curve with it. */
  added: CurveFigure;
  whole: CurveFigure;
  by: string[];
}

/** How far beyond an end to look, as a share of the curve. */
function overrun({ figure, path }: Track, reach: number): number {
  const size = Math.abs(path.domain[1] - path.domain[0]);
  if (path.period > 0) return path.period / size - 1;
  if (figure.type === 'segment') return reach / distance(figure.start, figure.end);
  // A spline's end span soon runs wild. A hyperbola grows by e with each unit of its parameter.
  return figure.type === 'spline' ? 0.5 : figure.type === 'hyperbola' ? 3 / size : 2 + 4 / size;
}

/** A rational spline goes on only while its weights stay positive. */
const isValid = (figure: CurveFigure): boolean =>
  figure.type !== 'spline' || (figure.weights ?? []).every((weight) => weight > 0);

/** Nothing if no curve is in the way. A segment looks as far as `reach`. */
export function extensionOf(
  scene: Scene,
  track: Track,
  end: EndName,
  reach: number,
): Extension | undefined {
  const beyond = (share: number): Span => (end === 'end' ? [1, 1 + share] : [-share, 0]);
  const most = overrun(track, reach);
  const far = [most, most / 4].find((share) => share > 1e-6 && isValid(track.piece(beyond(share))));
  if (far === undefined) return undefined;
  const ahead = new Track(new Curve(track.id, track.piece(beyond(far)), 'free'));
  const cuts = ahead.cuts(scene);
  const first = cuts.at(end === 'end' ? 0 : -1);
  if (!first) return undefined;
  const gain = far * (end === 'end' ? first.share : 1 - first.share);
  const whole = track.piece(end === 'end' ? [0, 1 + gain] : [-gain, 1]);
  const by = cuts.filter(({ at }) => track.areOne(at, first.at)).map((cut) => cut.by);
  return isValid(whole)
    ? { id: track.id, end, added: track.piece(beyond(gain)), whole, by }
    : undefined;
}

export function extend(draft: Draft, { id, end, whole, by }: Extension): void {
  Revision.of(draft, (revision) => {
    withoutOffsets(revision, [id], () => recut(revision, id, [whole]));
    holdEnd(revision, `${id}.${end}`, by);
  });
}
