/** Places on curves, at which directions and curvatures are compared. */
import type { Measure } from '../../numeric/equation.js';
import type { Curve, EndName } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import { Straight } from '../geometry/straight.js';
import { joinedPoints } from '../topology.js';
import * as vec from '../vec.js';
import type { VecMeasure } from '../vec.js';
import type { Writer } from '../writer.js';

export interface Site {
  /** The way the curve runs there, of any length. */
  tangent: VecMeasure;
  /** Positive where the curve turns left. */
  curvature: Measure;
}

export interface ParameterSite extends Site {
  point: VecMeasure;
}

export function atParameter(curve: Curve, parameter: Measure): ParameterSite {
  return {
    point: (tape) => curve.trace(tape)(parameter(tape), 0),
    tangent: (tape) => curve.trace(tape)(parameter(tape), 1),
    // κ = (P′ × P″) / |P′|³
    curvature(tape) {
      const trace = curve.trace(tape);
      const t = parameter(tape);
      const velocity = trace(t, 1);
      const sideways = vec.across(tape, velocity, trace(t, 2));
      return tape.divide(sideways, vec.dot(tape, velocity, velocity));
    },
  };
}

/** A place that slides along a curve, starting at the parameter `drawn`. */
export function sliding(write: Writer, curve: Curve, drawn: () => number): ParameterSite {
  const contact = write.contact(curve, drawn);
  return atParameter(curve, (tape) => tape.read(contact));
}

/** The foot of the perpendicular from a point to a curve. */
export function footOf(write: Writer, curve: Curve, point: Point): ParameterSite {
  const site = sliding(write, curve, () => curve.foot(point.position()));
  write.zero((tape) =>
    vec.along(tape, site.tangent(tape), vec.minus(tape, point.on(tape), site.point(tape))),
  );
  return site;
}

export function atEnd(write: Writer, curve: Curve, end: EndName): Site {
  write.reads(curve);
  return simpleSite(curve, curve[end]!) ?? atParameter(curve, (tape) => curve.limit(tape, end));
}

/** The place on a curve at or nearest to a point, which is not held on the curve by this. */
export function atPoint(write: Writer, curve: Curve, point: Point): Site {
  write.reads(point);
  const simple = simpleSite(curve, point);
  if (simple) return simple;
  const joined = joinedPoints(point, write.among);
  const end = (['start', 'end'] as const).find((name) => curve[name] && joined.has(curve[name]));
  return end ? atEnd(write, curve, end) : footOf(write, curve, point);
}

/** Puts a point on a curve. A segment or an arc counts as its whole line or circle. */
export function putOn(write: Writer, point: Point, curve: Curve): Site {
  if (curve instanceof Straight) write.zero((tape) => curve.offsetOf(tape, point.on(tape)));
  if (curve instanceof Round) write.zero((tape) => curve.clearanceOf(tape, point.on(tape)));
  const simple = simpleSite(curve, point);
  if (simple) return simple;
  const site = sliding(write, curve, () => curve.foot(point.position()));
  write.place(point, site.point);
  return site;
}

/** The same, where it gives way silently to constraints that already put the point there. */
export function restOn(write: Writer, point: Point, curve: Curve): Site {
  if (simpleSite(curve, point)) return write.tacitly(() => putOn(write, point, curve));
  const site = footOf(write, curve, point);
  write.tacitly(() => write.zero(leftOfSite(site, (tape) => point.on(tape))));
  return site;
}

/** How far a point lies to the left of the tangent at a site. */
export function leftOfSite(site: ParameterSite, point: VecMeasure): Measure {
  return (tape) =>
    vec.across(tape, site.tangent(tape), vec.minus(tape, point(tape), site.point(tape)));
}

/** Straight and round curves need no parameter. */
function simpleSite(curve: Curve, point: Point): Site | undefined {
  if (curve instanceof Straight) {
    return { tangent: (tape) => curve.direction(tape), curvature: (tape) => tape.node(0) };
  }
  if (!(curve instanceof Round)) return undefined;
  return {
    tangent: (tape) => vec.leftOf(tape, vec.minus(tape, point.on(tape), curve.center.on(tape))),
    curvature: (tape) => tape.divide(tape.node(1), tape.read(curve.radius)),
  };
}

/** Counter-clockwise from the first site's tangent to the second's. */
export function angleAt(a: Site, b: Site): Measure {
  return (tape) => vec.angleBetween(tape, a.tangent(tape), b.tangent(tape));
}
