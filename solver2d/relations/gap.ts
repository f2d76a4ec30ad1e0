/**
 * The gap between two things, signed so that it is positive on the side drawn and passes smoothly
 * through zero. Distances and tangencies are both gaps.
 */
import type { Measure } from '../../numeric/equation.js';
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import { Straight } from '../geometry/straight.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';
import { facingParameter } from './approach.js';
import { holdAngle } from './directions.js';
import { angleAt, footOf, leftOfSite, sliding } from './site.js';

/** A measure, with the sign that makes it positive as drawn. That sign is side number `index`. */
export function sided(write: Writer, index: number, measure: Measure): Measure {
  const side = write.side(index, () => write.now(measure));
  return side > 0 ? measure : (tape) => tape.scale(measure(tape), -1);
}

export function pointGap(write: Writer, point: Point, curve: Curve): Measure {
  if (curve instanceof Straight) {
    return sided(write, 0, (tape) => curve.offsetOf(tape, point.on(tape)));
  }
  if (curve instanceof Round) {
    const reach: Measure = (tape) => vec.distance(tape, curve.center.on(tape), point.on(tape));
    return rimGap(write, 0, reach, curve);
  }
  const site = footOf(write, curve, point);
  write.reading = () => plane.distance(write.vectorNow(site.point), point.position());
  return sided(
    write,
    0,
    leftOfSite(site, (tape) => point.on(tape)),
  );
}

/** If `touching`, the gap is to be zero, so it needs no sign of its own. */
export function curveGap(write: Writer, first: Curve, second: Curve, touching: boolean): Measure {
  const [a, b] = rank(first) >= rank(second) ? [first, second] : [second, first];
  if (b instanceof Round) {
    if (a instanceof Round) return roundGap(write, a, b);
    const toCenter = a instanceof Straight ? pointGap(write, b.center, a) : centerGap(write, a, b);
    if (!touching) return rimGap(write, 1, toCenter, b);
    return (tape) => tape.subtract(toCenter(tape), tape.read(b.radius));
  }
  const signed = facingGap(write, a, b);
  return touching ? signed : sided(write, 0, signed);
}

/** Puts the freer curve first, so that the second can be the simpler. */
function rank(curve: Curve): number {
  return curve instanceof Round ? 0 : curve instanceof Straight ? 1 : 2;
}

/** From the distance to a circle's centre, that to its near side, or to its far side. */
function rimGap(write: Writer, index: number, toCenter: Measure, round: Round): Measure {
  if (write.json.far) return (tape) => tape.add(toCenter(tape), tape.read(round.radius));
  return sided(write, index, (tape) => tape.subtract(toCenter(tape), tape.read(round.radius)));
}

/** Side 0 is 1 for circles apart and -1 for one inside the other; side 1 is 1 if `a` is the outer. */
export function areApart(write: Writer, a: Round, b: Round): boolean {
  const { values } = write.tape.unknowns;
  const outer = (): number => Math.max(values[a.radius], values[b.radius]);
  return (
    write.side(0, () => plane.distance(a.center.position(), b.center.position()) - outer()) > 0
  );
}

function roundGap(write: Writer, a: Round, b: Round): Measure {
  const sum =
    (centers: number, first: number, second: number): Measure =>
    (tape) => {
      const radii = tape.combine(first, tape.read(a.radius), second, tape.read(b.radius));
      return tape.combine(
        centers,
        vec.distance(tape, a.center.on(tape), b.center.on(tape)),
        1,
        radii,
      );
    };
  if (write.json.far) return sum(1, 1, 1);
  if (areApart(write, a, b)) return sum(1, -1, -1);
  const outer = write.side(1, () => write.now(sum(0, 1, -1)));
  return sum(-1, outer, -outer);
}

/** From a free-form curve to the centre of a circle, where the curve faces its rim. */
function centerGap(write: Writer, curve: Curve, round: Round): Measure {
  const site = sliding(write, curve, () =>
    facingParameter(curve, round, write.contactsTaken(curve, round)),
  );
  const center: vec.VecMeasure = (tape) => round.center.on(tape);
  write.zero((tape) =>
    vec.along(tape, site.tangent(tape), vec.minus(tape, center(tape), site.point(tape))),
  );
  return sided(write, 0, leftOfSite(site, center));
}

/** Between places where two curves, neither of them round, run parallel. */
function facingGap(write: Writer, a: Curve, b: Curve): Measure {
  if (a instanceof Straight && b instanceof Straight) {
    write.tacitly(() => holdAngle(write, a, b, 0));
    return (tape) => a.offsetOf(tape, b.middle(tape));
  }
  const site = sliding(write, a, () => facingParameter(a, b, write.contactsTaken(a, b)));
  if (b instanceof Straight) {
    write.angle(
      (tape) => vec.angleBetween(tape, site.tangent(tape), b.direction(tape)),
      0,
      Math.PI,
    );
    return (tape) => b.offsetOf(tape, site.point(tape));
  }
  const other = sliding(write, b, () => b.foot(write.vectorNow(site.point)));
  write.angle(angleAt(site, other), 0, Math.PI);
  write.zero((tape) =>
    vec.along(tape, site.tangent(tape), vec.minus(tape, other.point(tape), site.point(tape))),
  );
  write.reading = () => plane.distance(write.vectorNow(site.point), write.vectorNow(other.point));
  return leftOfSite(site, other.point);
}
