/** What dragging each kind of thing means. */
import { Equation, type Measure } from '../numeric/equation.js';
import type { Tape } from '../numeric/tape.js';
import type { Curve } from './geometry/curve.js';
import { measureOf, offsetEquation, Point } from './geometry/item.js';
import { Round } from './geometry/round.js';
import { Straight } from './geometry/straight.js';
import type { Vector } from './json.js';
import * as plane from './plane.js';
import { shapeOf } from './relations/images.js';
import * as vec from './vec.js';
import type { VecMeasure } from './vec.js';

export type Figure = Point | Curve;

/** A measure, and the value that it should have when the pointer is at some place. */
export interface Goal {
  measure: Measure;
  target(pointer: Vector): number;
}

/** One way to take hold. It serves if its first goal can move while `holds` are kept. */
export interface Grip {
  goals: Goal[];
  holds: Equation[];
}

/** The ways to drag some figures, best first. The last always serves. */
export function gripsOn(
  tape: Tape,
  figures: Figure[],
  from: Vector | undefined,
  pivots: Figure[],
): Grip[] {
  const [first] = figures;
  const hand = new Hand(tape, from ?? middleOf(first));
  if (pivots.length > 0) return hand.about(figures, pivots);
  if (figures.length > 1 || first instanceof Point) return [hand.shifting(figures)];
  if (first instanceof Straight) return hand.onStraight(first);
  return first instanceof Round ? hand.onRound(first) : hand.onCurve(first);
}

function middleOf(figure: Figure): Vector {
  if (figure instanceof Point) return figure.position();
  if (figure instanceof Straight) return vec.evaluate(figure.tape, (tape) => figure.middle(tape));
  const [from, to] = figure.domain();
  return figure.at(figure.start ? (from + to) / 2 : from);
}

/** The points that carry some figures along. */
export function pointsOf(figures: Figure[]): Point[] {
  return [
    ...new Set(figures.flatMap((figure) => (figure instanceof Point ? figure : figure.points))),
  ];
}

const AXES: Vector[] = [
  [1, 0],
  [0, 1],
];

class Hand {
  constructor(
    private readonly tape: Tape,
    private readonly from: Vector,
  ) {}

  /** Every point follows the pointer, and radii stay as they are. */
  shifting(figures: Figure[]): Grip {
    const goals = pointsOf(figures).flatMap((point) => this.following((tape) => point.on(tape)));
    for (const size of figures.flatMap((figure) => shapeOf(figure).sizes ?? [])) {
      const { target } = this.held(measureOf(size));
      goals.push({ measure: measureOf(size), target: () => target });
    }
    return { goals, holds: [] };
  }

  /** The same while some others stay still, if that leaves a way to move. */
  about(figures: Figure[], pivots: Figure[]): Grip[] {
    const free = this.shifting(figures);
    const holds = pointsOf(pivots).flatMap((point) =>
      [0, 1].map((axis) => this.held(point.coordinate(axis))),
    );
    return [{ goals: free.goals, holds }, { goals: free.goals.toReversed(), holds }, free];
  }

  /** Sideways as it is; else sideways at its angle; else swinging; else sliding along itself. */
  onStraight(straight: Straight): Grip[] {
    const along = plane.unit(straight.at(0, 1));
    const [across, lengthwise] = this.following(this.grabbed(straight), [
      plane.leftOf(along),
      along,
    ]);
    const heading = this.held((tape) => vec.bearing(tape, straight.direction(tape)), plane.TURN);
    const shape = straight.start ? this.rigid(straight) : [heading];
    return [
      { goals: [across, lengthwise], holds: shape },
      { goals: [across], holds: [heading] },
      { goals: [across, lengthwise], holds: [] },
      { goals: [lengthwise], holds: shape },
      { goals: [across, lengthwise], holds: [] },
    ];
  }

  /** The rim changes the radius about a still centre; else moves the whole; else goes as it can. */
  onRound(round: Round): Grip[] {
    const center = round.center.position();
    const radius = measureOf(round.radius);
    const slack = this.held(radius).target - plane.distance(this.from, center);
    const resize = { measure: radius, target: (to: Vector) => plane.distance(to, center) + slack };
    const outward = plane.unit(plane.minus(this.from, center));
    return [
      { goals: [resize], holds: [0, 1].map((axis) => this.held(round.center.coordinate(axis))) },
      ...this.whole(round),
      { goals: this.following(this.grabbed(round), [outward]), holds: [] },
      { goals: this.following(this.grabbed(round)), holds: [] },
    ];
  }

  /** The whole curve moves; or else it gives at the place that was grabbed. */
  onCurve(curve: Curve): Grip[] {
    return [...this.whole(curve), { goals: this.following(this.grabbed(curve)), holds: [] }];
  }

  private whole(curve: Curve): Grip[] {
    if (curve.points.length === 0) return [];
    const goals = this.following((tape) => curve.points[0].on(tape));
    const holds = this.rigid(curve);
    return [
      { goals, holds },
      { goals: goals.toReversed(), holds },
    ];
  }

  /** Equations that let a curve shift and do nothing else. */
  private rigid(curve: Curve): Equation[] {
    const [first, ...others] = curve.points;
    const { sizes = [], directions = [] } = curve.shape(false);
    const offsets = others.flatMap((point) =>
      [0, 1].map((axis) => offsetEquation(axis, first, point)),
    );
    for (const offset of offsets) offset.target = offset.valueOn(this.tape);
    const headings = directions.map(({ of }) =>
      this.held((tape) => vec.bearing(tape, of(tape)), plane.TURN),
    );
    return [...offsets, ...sizes.map((size) => this.held(measureOf(size))), ...headings];
  }

  /** The point of a curve that is nearest the hand, at a constant share of its parameter. */
  private grabbed(curve: Curve): VecMeasure {
    const [from, to] = curve.domain();
    const share = (curve.nearest(this.from) - from) / (to - from);
    return (tape) => {
      const parameter = tape.combine(
        1 - share,
        curve.limit(tape, 'start'),
        share,
        curve.limit(tape, 'end'),
      );
      return curve.trace(tape)(parameter, 0);
    };
  }

  /** A point moves as far as the pointer, along each of some directions. */
  private following(point: VecMeasure, directions = AXES): Goal[] {
    const grip = plane.minus(vec.evaluate(this.tape, point), this.from);
    return directions.map((direction) => ({
      measure: (tape) => vec.dot(tape, vec.constant(tape, direction[0], direction[1]), point(tape)),
      target: (pointer) => plane.dot(direction, plane.plus(pointer, grip)),
    }));
  }

  private held(measure: Measure, period = 0): Equation {
    return Equation.of(measure, this.tape.value(measure(this.tape.clear())), period);
  }
}
