/** The second end of a straight stroke, a radius or an axis. */
import type { Vector } from '../../../solver2d/index.js';
import type { Typed } from '../../editor/values.js';
import { RoundPath, StraightPath } from '../../../kernel/plane/path.js';
import * as plane from '../../../kernel/plane/plane.js';
import { cleanPlace } from '../../snapping/rounding.js';
import { type Aim, freeAt, type Snap } from '../../snapping/snap.js';
import type { Pen, Stroke } from './pen.js';
import { lengthNamed, type Quantity, type Size, sizeAlong } from './sizes.js';
import type { Input } from './stage.js';

const length = lengthNamed('Length');
const angle: Quantity = { name: 'Angle', kind: 'angle' };

/** A straight stroke as it is being drawn. */
export interface Span {
  start: Snap;
  end: Snap;
  sizes: Size[];
  /** Whether it is long enough to draw. */
  isSound: boolean;
  /** Ties the segment that is drawn for it to the sketch, and gives it the sizes typed. */
  hold(pen: Pen, segment: Stroke): void;
}

/** Keeps a place at a typed distance from another, if there is one. */
export function atDistance(center: Vector, distance: number | undefined): Aim['lock'] {
  return distance === undefined ? undefined : new RoundPath(center, distance);
}

/** A radius or a half axis as it is being drawn. */
export interface Spoke {
  end: Snap;
  size: Size;
  typed?: Typed;
  isSound: boolean;
}

/** A free end goes to a round distance from the centre. */
export function spokeFrom(center: Vector, name: string, input: Input): Spoke {
  const quantity = lengthNamed(name);
  const typed = input.typed(quantity);
  let end = input.snap({ levelWith: center, lock: atDistance(center, typed?.number) });
  if (!typed && end.relations.length === 0) {
    const arm = plane.minus(end.at, center);
    const rounded = plane.times(plane.unit(arm), input.round(plane.length(arm)));
    end = freeAt(cleanPlace(plane.plus(center, rounded)));
  }
  // Beyond the end, where it is outside whatever the spoke sweeps.
  const side = plane.minus(end.at, center);
  const size = { ...quantity, value: plane.length(side), at: end.at, side };
  return { end, size, typed, isSound: typed !== undefined || input.isVisible(size.value) };
}

export function spanFrom(start: Snap, input: Input, cues?: readonly string[]): Span {
  const [typedLength, typedAngle] = [input.typed(length), input.typed(angle)];
  const lock = lockOf(start.at, typedLength, typedAngle);
  const end = input.snap(typedAngle ? { base: start.at, lock, cues } : { from: start, lock, cues });
  const run = plane.minus(end.at, start.at);
  const shown = sizeAlong(length, start.at, end.at);
  const bearing = plane.positiveAngle(plane.bearing(run)) / plane.DEGREE;
  const near = plane.between(start.at, end.at, 0.2);
  return {
    start,
    end,
    sizes: [shown, { ...angle, value: bearing, at: near, side: plane.times(shown.side, -1) }],
    isSound: typedLength !== undefined || input.isVisible(shown.value),
    // Where these are too many, a join counts most, and a typed size more than a direction.
    hold(pen, { id, from, to }) {
      pen.hold(start, { point: from });
      pen.hold(end, { point: to });
      pen.dimension('length', [id], typedLength);
      if (typedAngle) holdAngle(pen, id, typedAngle);
      pen.hold(end, { curve: id });
    },
  };
}

function lockOf(start: Vector, distance?: Typed, bearing?: Typed): Aim['lock'] {
  if (!bearing) return atDistance(start, distance?.number);
  const end = plane.polar(start, distance?.number ?? 1, bearing.number * plane.DEGREE);
  return distance ? end : new StraightPath(start, end, [0, Infinity]);
}

/** A plain multiple of 90° is what horizontal and vertical say. */
function holdAngle(pen: Pen, segment: string, typed: Typed): void {
  const { value } = typed;
  if (typeof value !== 'number' || value % 90 !== 0) pen.dimension('angle', [segment], typed);
  else pen.suggest(value % 180 === 0 ? 'horizontal' : 'vertical', [segment]);
}
