import type { DocumentConstraint } from '../../../document/index.js';
import { leastBy } from '../../../solver2d/geometry/curve.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Scene } from '../../editor/scene.js';
import type { Shape } from '../../editor/shapes.js';
import { DEGREE, distance, leftOf, minus, unit } from '../../../kernel/plane/plane.js';
import { angleSector, directionSector, sectorBetween, sectorOfArc } from './angles.js';
import { gapBetween, spanBetween } from './gaps.js';
import { Note } from './note.js';
import { anchorOf, axisAt, axisOf, isArc, isPoint, isRound } from './operands.js';
import { isStraight, middleOf } from './operands.js';
import { Radial } from './radial.js';
import { Span } from './span.js';
import type { Subject } from './subject.js';

type Finder = (
  shapes: Shape[],
  value: number,
  dimension: DocumentConstraint,
  scene: Scene,
) => Subject | undefined;

/** Two points, or the ends of a segment. */
function endsOf([first, second]: Shape[]): [Vector, Vector] {
  if (isStraight(first)) return [first.path.at(0), first.path.at(1)];
  return [middleOf(first), middleOf(second)];
}

function spanAlong(direction: Vector, [from, to]: Vector[]): Span {
  return new Span({ at: from }, { at: to }, direction);
}

const radial: Finder = ([round], _, { type }) => {
  if (!isRound(round)) return undefined;
  const { center, radius, zero, domain, isClosed } = round.path;
  const half = domain[1] / 2;
  const middle = isClosed ? 0 : zero + half;
  return new Radial({ center, radius, middle, half, isDiameter: type === 'diameter' });
};

function conicRadius(name: 'majorRadius' | 'minorRadius', turn: number): Finder {
  return ([conic]) => {
    if (isPoint(conic) || !('angle' in conic.item)) return undefined;
    const { center, angle, [name]: radius } = conic.item;
    const middle = (angle + turn) * DEGREE;
    return new Radial({ center, radius, middle, half: Math.PI, isAxial: true });
  };
}

const length: Finder = (shapes) => {
  const [first] = shapes;
  if (shapes.length === 1 && isStraight(first)) return spanBetween(...endsOf(shapes));
  if (shapes.length === 1 && isArc(first)) return sectorOfArc(first);
  return new Note(middleOf(shapes[shapes.length >> 1]));
};

/** Between the first curve and its copy, at the copy's middle. */
const offset: Finder = (shapes) => {
  const [original, copy] = [shapes[0], shapes[shapes.length >> 1]];
  if (isPoint(original) || isStraight(original)) return gapBetween([original, copy], 0);
  const [{ path }, at] = [original, middleOf(copy)];
  const foot = path.foot(at);
  return spanAlong(leftOf(unit(path.derivative(foot))), [path.at(foot), at]);
};

/** For each item of a pattern's original, where it and its first copy are. */
function firstSteps(items: Shape[], count = items.length): Vector[][] {
  const size = Math.floor(items.length / count);
  return items.slice(0, size).map((item, k) => [item, items[size + k]].map(anchorOf));
}

const linearPattern: Finder = ([guide, ...items], _, { count }) =>
  spanAlong(axisOf(guide).direction, firstSteps(items, count)[0]);

const circularPattern: Finder = ([pivot, ...items], value, { count, side }) => {
  const center = middleOf(pivot);
  const steps = firstSteps(items, count);
  const farthest = leastBy(steps, ([at]) => -distance(at, center)) ?? steps[0];
  const [a, b] = farthest.map((at) => axisAt(at, minus(at, center)));
  return sectorBetween(a, b, value * ([side].flat()[0] ?? 1), center);
};

/** `linear` is not here: it acts on variables, and has nothing to point at. */
const finders: Record<string, Finder | undefined> = {
  distance: (shapes, value, { far }) => gapBetween(shapes, Math.abs(value), far),
  distanceX: (shapes) => spanAlong([1, 0], endsOf(shapes)),
  distanceY: (shapes) => spanAlong([0, 1], endsOf(shapes)),
  distanceAlong: (shapes) => spanAlong(axisOf(shapes[2]).direction, endsOf(shapes)),
  length,
  radius: radial,
  diameter: radial,
  majorRadius: conicRadius('majorRadius', 0),
  minorRadius: conicRadius('minorRadius', 90),
  angle: angleSector,
  sweep: ([arc]) => (isRound(arc) ? sectorOfArc(arc) : undefined),
  direction: directionSector,
  pointAlong: (shapes) => new Note(middleOf(shapes.find(isPoint) ?? shapes[0])),
  offset,
  linearPattern,
  circularPattern,
};

/** What a dimension that reads `value` is drawn on, as the scene now stands. */
export function subjectOf(
  scene: Scene,
  dimension: DocumentConstraint,
  value: number,
): Subject | undefined {
  const shapes: Shape[] = [];
  for (const ref of dimension.on) {
    const shape = scene.shape(ref);
    if (!shape) return undefined;
    shapes.push(shape);
  }
  return finders[dimension.type]?.(shapes, value, dimension, scene);
}
