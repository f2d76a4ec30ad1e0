import { Drag } from '../numeric/drag.js';
import { Equation, type Measure } from '../numeric/equation.js';
import type { Model } from '../numeric/model.js';
import { measureOf } from './geometry/item.js';
import { gripsOn, pointsOf, type Figure } from './grips.js';
import type { Vector } from './json.js';
import * as plane from './plane.js';
import { shapeOf } from './relations/images.js';
import * as vec from './vec.js';

/** A drag under way. The constraints hold after every move. */
export interface SketchDrag {
  /** Moves what was grabbed as near to `to` as the constraints allow. */
  moveTo(to: Vector): void;
  /** Leaves the sketch as it now stands. */
  end(): void;
  /** Puts the sketch back as it was when the drag began. */
  cancel(): void;
}

/** Scales and turns about a point, then shifts. */
export interface Transform {
  shift?: Vector;
  /** Counter-clockwise, in degrees. */
  angle?: number;
  scale?: number;
  /** By default, the mean of the selection's points. */
  about?: Vector;
}

/** The most that a selection turns in one move, in degrees. */
const TURN_STEP = 15;

function dragOf(model: Model, figures: Figure[], goals: Measure[], holds: Equation[]): Drag {
  const reads = figures.flatMap((figure) => figure.unknowns);
  return new Drag(
    model,
    goals.map((measure) => Equation.of(measure)),
    holds,
    reads,
  );
}

export function startDrag(
  model: Model,
  figures: Figure[],
  from: Vector | undefined,
  pivots: Figure[],
): SketchDrag {
  const grips = gripsOn(model.tape, figures, from, pivots);
  for (;;) {
    const { goals, holds } = grips.shift()!;
    const drag = dragOf(
      model,
      [...figures, ...pivots],
      goals.map((goal) => goal.measure),
      holds,
    );
    if (grips.length > 0 && !drag.canMove(0)) continue;
    return {
      moveTo: (to) => drag.moveTo(goals.map((goal) => goal.target(to))),
      end: () => drag.end(),
      cancel: () => drag.cancel(),
    };
  }
}

/** Drags each point, size and direction of a selection to its image, by steps. */
export function transform(model: Model, figures: Figure[], how: Transform): void {
  const { tape } = model;
  const points = pointsOf(figures);
  const positions = points.map((point) => point.position());
  const mean = plane.times(positions.reduce(plane.plus, [0, 0]), 1 / positions.length);
  const { shift = [0, 0], angle = 0, scale = 1, about = mean } = how;
  const shapes = figures.map((figure) => shapeOf(figure));
  const sizes = shapes.flatMap((shape) => shape.sizes ?? []).map(measureOf);
  const lengths = sizes.map((size) => tape.value(size(tape.clear())));
  // A direction counts as a point at arm's length.
  const arm = [...lengths, ...positions.map((at) => plane.distance(at, mean))].reduce(
    (a, b) => Math.max(a, b),
    0,
  );
  const arms = shapes
    .flatMap((shape) => shape.directions ?? [])
    .map(
      ({ of }): vec.VecMeasure =>
        (on) =>
          vec.scaled(on, vec.unit(on, of(on)), arm || 1),
    );
  const headings = arms.map((measure) => vec.evaluate(tape, measure));

  const goals = [
    ...points.flatMap((point) => [point.coordinate(0), point.coordinate(1)]),
    ...sizes,
    ...arms.flatMap((measure) =>
      [0, 1].map(
        (axis): Measure =>
          (on) =>
            vec.component(measure(on), axis),
      ),
    ),
  ];
  const drag = dragOf(model, figures, goals, []);
  const steps = Math.min(Math.max(1, Math.ceil(Math.abs(angle) / TURN_STEP)), 1000);
  for (let step = 1; step <= steps; step++) {
    const share = step / steps;
    const turned = (a: Vector): Vector => plane.rotated(a, share * angle * plane.DEGREE);
    const factor = scale ** share;
    const pivot = plane.plus(about, plane.times(shift, share));
    drag.moveTo([
      ...positions.flatMap((at) =>
        plane.plus(pivot, plane.times(turned(plane.minus(at, about)), factor)),
      ),
      ...lengths.map((length) => length * factor),
      ...headings.flatMap(turned),
    ]);
  }
  drag.end();
}
