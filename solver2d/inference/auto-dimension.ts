import { wrap } from '../../numeric/equation.js';
import type { Contents } from '../contents.js';
import { Arc } from '../geometry/arc.js';
import { CentralConic } from '../geometry/conic.js';
import type { Curve } from '../geometry/curve.js';
import { Line } from '../geometry/line.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import type { Straight } from '../geometry/straight.js';
import { valueAsDrawn, type Proposal } from '../inspection.js';
import * as plane from '../plane.js';
import { joinedPoints } from '../topology.js';
import { Adoption } from './adoption.js';
import { isLooseEnd } from './contacts.js';
import { headingOf, Scene, type SceneCurve, type ScenePoint } from './scene.js';

type Dimension = Proposal & { value: number };

/**
 * Dimensions that are clearly independent are taken first, so that the result is well conditioned.
 * Later passes take what is still needed.
 */
const NOVELTIES = [0.2, 1e-2, 1e-6];

export function autoDimension(contents: Contents): string[] {
  if (!contents.model.solve()) return [];
  const scene = new Scene(contents);
  const adoption = new Adoption(scene);
  const measured = (proposals: Iterable<Proposal>): Dimension[] =>
    Array.from(proposals, (proposal) => withValue(scene, proposal));
  // Of sizes that decide each other, the one with a round value is the one that was meant.
  const shape = measured(sizes(scene)).toSorted((a, b) => +isRound(b.value) - +isRound(a.value));
  const dimensions = [...measured(radii(scene)), ...shape, ...measured(places(scene))];
  for (const novelty of NOVELTIES) {
    if (contents.freedoms > 0) adoption.adopt(dimensions, novelty, 1e-6 * scene.size);
  }
  return adoption.added;
}

const isRound = (value: number): boolean => Number(value.toPrecision(4)) === value;

/** Rounding error is no part of a dimension: 24.999999999999996 is 25. */
function withValue({ contents, size }: Scene, proposal: Proposal): Dimension {
  const value = valueAsDrawn(contents, { ...proposal, id: '(trial)' });
  const { quantity, positive } = contents.kind(proposal.type);
  const noise = 1e-10 * (quantity === 'angle' ? 1 / plane.DEGREE : size);
  const tidy = Math.abs(value) <= noise && !positive ? 0 : Number(value.toPrecision(7));
  return { ...proposal, value: Math.abs(tidy - value) <= noise ? tidy : value };
}

function* radii(scene: Scene): Generator<Proposal> {
  for (const { id, curve } of scene.curvesOf(Round)) {
    yield { type: curve instanceof Arc ? 'radius' : 'diameter', on: [id] };
  }
  for (const { id } of scene.curvesOf(CentralConic)) {
    for (const type of ['majorRadius', 'minorRadius', 'angle']) yield { type, on: [id] };
  }
}

/** Lengths along the axes, then the corners, lengths and slopes of the rest. */
function* sizes(scene: Scene): Generator<Proposal> {
  const straights = scene.straights().toSorted((a, b) => +b.construction - +a.construction);
  const isLevel = ({ curve }: SceneCurve<Straight>): boolean =>
    Math.abs(wrap(headingOf(curve), Math.PI / 2)) < 1e-8;
  const segments = straights.filter(({ curve }) => curve instanceof Segment);
  for (const { id } of segments.filter(isLevel)) yield { type: 'length', on: [id] };
  for (const { id } of segments.filter((each) => !isLevel(each)))
    yield { type: 'length', on: [id] };
  yield* corners(segments);
  for (const { id } of straights) yield { type: 'angle', on: [id] };
  // An arc that ends on something else takes its sweep from that.
  for (const { id, curve } of scene.curvesOf(Arc)) {
    if ([curve.start, curve.end].some(isLooseEnd)) yield { type: 'sweep', on: [id] };
  }
}

/** The angle inside each corner at which two segments end. */
function* corners(segments: SceneCurve<Straight>[]): Generator<Proposal> {
  const earlier = new Map<Curve, SceneCurve<Straight>>();
  for (const segment of segments) {
    for (const end of segment.curve.points) {
      const joined = joinedPoints(end);
      const other = [...joined].flatMap(({ ends }) => ends).find((curve) => earlier.has(curve));
      if (!other) continue;
      const legs = [earlier.get(other)!, segment];
      const isReversed = joined.has(other.start!) !== joined.has(segment.curve.start!);
      const turn = headingOf(legs[1].curve) - headingOf(legs[0].curve) + (isReversed ? Math.PI : 0);
      const on = (wrap(turn, plane.TURN) < 0 ? legs.toReversed() : legs).map(({ id }) => id);
      yield isReversed ? { type: 'angle', on, side: -1 } : { type: 'angle', on };
    }
    earlier.set(segment.curve, segment);
  }
}

/** From the origin: centres before other points, and the nearest first. */
function* places(scene: Scene): Generator<Proposal> {
  const rounds = [...scene.curvesOf(Round), ...scene.curvesOf(CentralConic)];
  const centers = new Set(rounds.flatMap(({ curve }) => [...joinedPoints(curve.center)]));
  const isCenter = ({ point }: ScenePoint): number => +centers.has(point);
  const reach = ({ point }: ScenePoint): number => plane.length(point.position());
  const references = scene
    .distinctPoints()
    .toSorted((a, b) => isCenter(b) - isCenter(a) || reach(a) - reach(b))
    .map(({ reference }) => reference);
  const lines = scene.curvesOf(Line);
  for (const { id, curve } of lines) if (!curve.isLoose) references.push(`${id}.point`);
  for (const reference of references) {
    for (const type of ['distanceX', 'distanceY']) yield { type, on: ['origin', reference] };
  }
  for (const { id } of lines) yield { type: 'distance', on: ['origin', id] };
}
