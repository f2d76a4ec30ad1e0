import { Equation, GROUND, type Measure } from '../../numeric/equation.js';
import type { Scalar, Tape } from '../../numeric/tape.js';
import { Role } from '../../numeric/unknowns.js';
import { Arc } from '../geometry/arc.js';
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import { Spline } from '../geometry/spline.js';
import { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import { listForm, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { areTogether, chainLink, followChain, type ChainLink } from '../relations/chain.js';
import { holdAngle } from '../relations/directions.js';
import { atParameter, atPoint, footOf, leftOfSite, type ParameterSite } from '../relations/site.js';
import { joinedPoints } from '../topology.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

/** Joins that bend by less than this, in radians, are smooth, and the rest are mitred corners. */
const SMOOTH = 0.01;

/** How far a point lies to the left of a chain's curve. */
function leftOf(write: Writer, { curve, sense }: ChainLink, point: Point): Measure {
  if (curve instanceof Straight)
    return (tape) => tape.scale(curve.offsetOf(tape, point.on(tape)), sense);
  if (curve instanceof Round)
    return (tape) => tape.scale(curve.clearanceOf(tape, point.on(tape)), -sense);
  // A spline stops at its ends, so outside a corner its last tangent stands for it.
  const foot = curve.foot(point.position());
  const isBeyond = !curve.continues && curve.domain().includes(foot);
  const site = isBeyond
    ? atParameter(curve, (tape) => tape.node(foot))
    : footOf(write, curve, point);
  const left = leftOfSite(site, (tape) => point.on(tape));
  return (tape) => tape.scale(left(tape), sense);
}

/**
 * Each point of the copies gets two equations. At a corner it lies at the distance from both curves;
 * anywhere else, on the normal from the original's point. Side 1 is to the left of the chain.
 */
class Offset {
  private readonly placed = new Set<Point>();
  private readonly chain: ChainLink[];
  private readonly copies: ChainLink[];
  private readonly distance: number;
  private readonly side: number;

  constructor(
    private readonly write: Writer,
    originals: Curve[],
    copies: Curve[],
  ) {
    this.chain = followChain(write, originals, 1);
    this.copies = copies.map((copy, k) => {
      const heading = (curve: Curve): [number, number] => {
        const [from, to] = curve.domain();
        return curve.at((from + to) / 2, 1);
      };
      const way = write.side(1 + copies.length + k, () =>
        plane.dot(heading(copy), heading(originals[k])),
      );
      return chainLink(copy, way === this.chain[k].sense ? 1 : -1);
    });
    const [from, to] = copies[0].domain();
    const middle = copies[0].at((from + to) / 2);
    const foot = originals[0].foot(middle);
    const tangent = plane.times(plane.unit(originals[0].at(foot, 1)), this.chain[0].sense);
    const drawn = plane.cross(tangent, plane.minus(middle, originals[0].at(foot)));
    this.side = write.side(0, () => drawn);
    this.distance = write.auxiliary('distance', () => this.side * drawn, 1, Role.length);
    write.measured = Equation.link(this.distance, GROUND);
  }

  holdAll(): void {
    const { chain, copies } = this;
    copies.forEach(({ entry, exit }, k) => {
      const before = chain.at(k - 1)!;
      const after = chain[(k + 1) % chain.length];
      if (entry) this.holdEnd(entry, chain[k], chain[k].entry!, before, before.exit);
      if (exit) this.holdEnd(exit, chain[k], chain[k].exit!, after, after.entry);
    });
    copies.forEach((copy, k) => this.holdBody(copy, chain[k]));
    copies.forEach((copy, k) => this.keepWayRound(copy, chain[k]));
  }

  /** An inward offset must not take an arc through its centre, or a segment through itself. */
  private keepWayRound({ curve: copy, sense }: ChainLink, link: ChainLink): void {
    const original = link.curve;
    let share: Measure;
    if (copy instanceof Arc && original instanceof Arc) {
      share = (tape) =>
        tape.scale(tape.divide(this.leftward(tape), tape.read(original.radius)), -link.sense, 1);
    } else if (copy instanceof Segment && original instanceof Segment) {
      share = (tape) => {
        const reach = vec.along(tape, original.direction(tape), copy.direction(tape));
        return tape.scale(tape.divide(reach, original.length(tape)), sense * link.sense);
      };
    } else {
      return;
    }
    (this.write.limits ??= []).push({ equation: Equation.of(share), min: 1e-4, max: Infinity });
  }

  private leftward(tape: Tape): Scalar {
    return tape.scale(tape.read(this.distance), this.side);
  }

  private holdEnd(
    point: Point,
    link: ChainLink,
    at: Point,
    next: ChainLink,
    joint: Point | undefined,
  ): void {
    const { write } = this;
    if (this.placed.has(point)) return;
    for (const joined of joinedPoints(point, write.among)) this.placed.add(joined);
    const tangent = atPoint(write, link.curve, at).tangent;
    if (
      next !== link &&
      areTogether(
        at,
        joint,
        write.now((tape) => link.curve.length(tape)),
      )
    ) {
      const other = atPoint(write, next.curve, joint!).tangent;
      const bend = write.now((tape) => vec.angleBetween(tape, tangent(tape), other(tape)));
      if (Math.abs(Math.sin(bend)) > SMOOTH) {
        for (const each of [link, next]) this.holdAtDistance(each, point);
        return;
      }
    }
    this.holdOnNormal(point, { point: (tape) => at.on(tape), tangent }, link.sense);
  }

  private holdAtDistance(link: ChainLink, point: Point): void {
    const left = leftOf(this.write, link, point);
    this.write.zero((tape) => tape.subtract(left(tape), this.leftward(tape)));
  }

  private holdOnNormal(point: Point, site: Omit<ParameterSite, 'curvature'>, sense: number): void {
    this.write.place(point, (tape) => {
      const normal = vec.leftOf(tape, vec.unit(tape, site.tangent(tape)));
      return vec.combine(
        tape,
        1,
        site.point(tape),
        sense,
        vec.times(tape, normal, this.leftward(tape)),
      );
    });
  }

  /** The freedoms that a copy has besides its ends. */
  private holdBody({ curve: copy, sense }: ChainLink, link: ChainLink): void {
    const { write } = this;
    const original = link.curve;
    if (copy instanceof Spline) {
      this.holdFitPoints(copy, link, sense === link.sense);
    } else if (copy instanceof Arc) {
      write.tacitly(() =>
        write.zero((tape) => {
          const chord = vec.minus(tape, copy.end.on(tape), copy.start.on(tape));
          return vec.across(
            tape,
            chord,
            vec.minus(tape, copy.center.on(tape), original.points[0].on(tape)),
          );
        }),
      );
    } else if (copy instanceof Round) {
      write.tacitly(() => write.join(copy.center, original.points[0]));
      write.zero((tape) => {
        const inward = tape.subtract(tape.read((original as Round).radius), tape.read(copy.radius));
        return tape.combine(link.sense, inward, -1, this.leftward(tape));
      });
    } else if (!copy.start) {
      holdAngle(write, copy as Straight, original as Straight, 0);
      this.holdAtDistance(link, copy.points[0]);
    }
  }

  /** A free-form curve has no exact offset, so the copy passes through evenly spread points of it. */
  private holdFitPoints(copy: Spline, { curve, sense }: ChainLink, isSameWay: boolean): void {
    const gaps = copy.points.length - (copy.period ? 0 : 1);
    copy.points.forEach((point, k) => {
      if (this.placed.has(point)) return;
      const share = isSameWay ? k / gaps : 1 - k / gaps;
      const parameter: Measure = (tape) =>
        tape.combine(1 - share, curve.limit(tape, 'start'), share, curve.limit(tape, 'end'));
      this.holdOnNormal(point, atParameter(curve, parameter), sense);
    });
  }
}

function fits(original: Curve, copy: Curve): boolean {
  if (original instanceof Straight || original instanceof Round) {
    return original.constructor === copy.constructor;
  }
  return copy instanceof Spline && !!copy.form.interpolation && !original.start === !copy.start;
}

function offsetChain(write: Writer, curves: Curve[]): void {
  const originals = curves.slice(0, curves.length >> 1);
  const copies = curves.slice(originals.length);
  if (
    copies.length !== originals.length ||
    !originals.every((curve, k) => fits(curve, copies[k]))
  ) {
    throw write.refuse(
      'each curve needs a copy of its own kind; that of a conic or a spline is a spline by fit points.',
    );
  }
  write.watched = copies;
  new Offset(write, originals, copies).holdAll();
}

export const offset: ConstraintKind = {
  type: 'offset',
  accepts: 'the curves of a chain in order, then their copies in the same order',
  quantity: 'length',
  binds: true,
  overstates: true,
  forms: [listForm([], is.curve, offsetChain)],
};
