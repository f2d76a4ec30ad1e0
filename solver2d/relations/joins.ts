/** The ways in which two curves can be said to meet, for constraints on the angle there. */
import * as is from '../is.js';
import { form, type End, type Form } from '../kind.js';
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import type { Sign } from '../json.js';
import { TURN } from '../plane.js';
import type { Writer } from '../writer.js';
import { angleAt, atEnd, atPoint, restOn, type Site } from './site.js';
import { swing } from './turning.js';

/** `onward` is the sign of the tangents' dot product if one curve carries on from the other. */
type Relate = (write: Writer, a: Site, b: Site, curves: Curve[], onward: Sign) => void;

export function joinEnds(write: Writer, a: End, b: End): [Site, Site] {
  // The join gives way to a coincident constraint or a shared point that already makes it.
  write.tacitly(() => write.join(a.point, b.point));
  return [atEnd(write, a.curve, a.name), atEnd(write, b.curve, b.name)];
}

export function onwardSign(a: End, b: End): Sign {
  return a.name === b.name ? -1 : 1;
}

/** Two ends, which are joined; an end, which is put on a curve; or two curves at a given point. */
export function joinForms(relate: Relate): Form[] {
  const ends = (write: Writer, a: End, b: End): void =>
    relate(write, ...joinEnds(write, a, b), [a.curve, b.curve], onwardSign(a, b));
  const endOnCurve = (write: Writer, end: End, curve: Curve): void => {
    const own = atEnd(write, end.curve, end.name);
    const other = restOn(write, end.point, curve);
    relate(write, own, other, [end.curve, curve], 1);
  };
  const throughPoint = (write: Writer, a: Curve, b: Curve, point: Point): void =>
    relate(write, atPoint(write, a, point), atPoint(write, b, point), [a, b], 1);
  return [
    form([is.end, is.end], ends, (a, b) => [[a.point, b.point]]),
    form([is.end, is.curve], endOnCurve, (end, curve) => [[end.point, curve]]),
    form([is.curve, is.curve, is.point], throughPoint),
  ];
}

/** Makes two tangents run the same way (side 1) or opposite ways, and returns which. */
export function alignTangents(
  write: Writer,
  a: Site,
  b: Site,
  curves: Curve[],
  onward: Sign,
): Sign {
  const side = write.side(0, () => Math.cos(write.now(angleAt(a, b))) + 1e-9 * onward);
  holdTangents(write, a, b, curves, side > 0 ? 0 : Math.PI);
  return side;
}

export function holdTangents(
  write: Writer,
  a: Site,
  b: Site,
  curves: Curve[],
  angle: number,
): void {
  const equation = write.angle(angleAt(a, b), angle, TURN);
  swing(write, () => equation, curves);
}
