/** Chooses how geometry gives way to a new constraint. */
import { type ConstraintJSON, Sketch, type Proposal } from '../../solver2d/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import type { Scene } from '../editor/scene.js';
import { isBuiltIn, type Shape } from '../editor/shapes.js';
import { type FlatItem, pointFields } from '../../kernel/plane/items.js';
import { distance } from '../../kernel/plane/plane.js';

/** Holding things still may move the rest this many times as far as the least motion does. */
const mostTravel = 4;
/** It may not take a curve below this share of the size that it has after the least motion. */
const leastSize = 0.4;

/**
 * The least motion shares a change among all that is free, but people expect what they picked first
 * to go to the rest, and to keep its size. That is tried, and taken where it stays near.
 * @param least The sketch solved with `added`.
 * @param picks In the order in which they were picked.
 */
export function settle(
  { solver: before, scene }: ActiveSketch,
  least: Sketch,
  added: ConstraintJSON[],
  picks: readonly Shape[],
): Sketch {
  const drawn = before.toJSON();
  const itemsOf = (solver: Sketch): FlatItem[] =>
    drawn.geometry.map(({ id }) => solver.geometry(id) as FlatItem);
  const [start, nearest] = [itemsOf(before), itemsOf(least)];
  const limit = mostTravel * travel(start, nearest);
  if (limit === 0) return least;
  for (const holds of holdingsFor(scene, picks, added)) {
    const solver = Sketch.fromJSON({ ...drawn, constraints: [...drawn.constraints, ...added] });
    const ids = holds.map(({ type, on, value }) => solver.constrain(type, on, { value }));
    if (!solver.trySolve()) continue;
    const items = itemsOf(solver);
    const hasShrunk = items.some(
      (item, index) => sizeOf(item) < leastSize * sizeOf(nearest[index]),
    );
    if (hasShrunk || travel(start, items) > limit) continue;
    solver.remove(...ids);
    return solver;
  }
  return least;
}

/** What to hold for the while, from the most to the least. */
function holdingsFor(scene: Scene, picks: readonly Shape[], added: ConstraintJSON[]): Proposal[][] {
  if (picks.length < 2 || added.every(({ on }) => on.length === 1)) return [];
  const [{ type, on }] = added;
  const named = (ref: string): Shape => picks.find((pick) => pick.ref === ref)!;
  // Whenever they were picked, a mirror stays put, and a midpoint goes between its two points.
  const anchor = type === 'symmetric' || type === 'bisector' ? named(on[2]) : picks.at(-1)!;
  const isBetween = type === 'midpoint' && on.length === 3;
  const mover = isBetween ? named(on[0]) : picks.find((pick) => pick !== anchor);
  const still = added.length === 1 ? picks.filter((pick) => pick !== mover) : [anchor];

  const resizes = added.some((each) => ['equal', 'symmetric', 'curvature'].includes(each.type));
  const movers = resizes ? [] : picks.filter((pick) => !still.includes(pick));
  const sizes = movers.flatMap((pick) => keepSize(scene, pick));
  const holdings = [[...fix(still), ...sizes], fix(still), fix([anchor]), sizes];
  const distinct = new Map(holdings.map((holds) => [JSON.stringify(holds), holds]));
  return [...distinct.values()].filter(({ length }) => length > 0);
}

function fix(shapes: Shape[]): Proposal[] {
  const on = shapes.map(({ ref }) => ref).filter((ref) => !isBuiltIn(ref));
  return on.length > 0 ? [{ type: 'fixed', on }] : [];
}

/** A centre takes its circle along, but an end may stretch its curve. */
function keepSize(scene: Scene, shape: Shape): Proposal[] {
  const item = scene.item(shape.owner);
  if (!item || sizeOf(item) === 0 || (shape.kind === 'marker' && shape.role !== 'center'))
    return [];
  return [
    { type: item.type === 'segment' ? 'length' : 'radius', on: [item.id], value: sizeOf(item) },
  ];
}

/** A length or a radius; 0 for other items. */
function sizeOf(item: FlatItem): number {
  if (item.type === 'segment') return distance(item.start, item.end);
  if (item.type === 'arc') return distance(item.center, item.start);
  return item.type === 'circle' ? item.radius : 0;
}

/** The farthest that a point has gone, or a size has changed. */
function travel(from: FlatItem[], to: FlatItem[]): number {
  return from.reduce((most, item, index) => {
    const moved = pointFields(to[index]);
    const steps = pointFields(item).map(([, at], part) => distance(at, moved[part][1]));
    return Math.max(most, Math.abs(sizeOf(item) - sizeOf(to[index])), ...steps);
  }, 0);
}
