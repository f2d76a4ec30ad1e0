/** Lets a selection grow or shrink, and takes its own dimensions along. */
import { dimensionKind, isDriven } from '../../document/dimensions.js';
import type { Value } from '../../document/index.js';
import type { Sketch, Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { dimensionNames, namesIn, timesFactor } from './expressions.js';
import { Revision } from './revision.js';
import { measuring, ownConstraints, tidied, type Tighten } from './slack.js';

/**
 * A number is scaled, and an expression gets a factor, unless it uses a dimension that is scaled.
 * @param before The sketch as it stands, with its values as numbers.
 */
export function freeToScale(
  draft: Draft,
  ids: readonly string[],
  center: Vector,
  before: Sketch,
  parameters: string[],
): Tighten {
  const json = before.toJSON();
  const numbers = new Map(json.constraints.map(({ id, value }) => [id, value ?? 0]));
  const own = Revision.of(draft, (revision) => ownConstraints(revision, ids, center, true));
  const sizes = own.filter(
    (each) => dimensionKind(each) === 'length' && isDriven(each) && numbers.get(each.id) !== 0,
  );
  const shapes = own.filter(({ type }) => type === 'rigid' || type === 'derivative');
  const scaled = dimensionNames(sizes, json.id, parameters);
  const follows = (value?: Value): boolean =>
    typeof value === 'string' && namesIn(value).some((name) => scaled.has(name));
  // No expression may use a measurement of its own sketch, so these are numbers for the time being.
  const followers = [...draft.constraints.values()].filter(
    (each) => isDriven(each) && follows(each.value),
  );
  const readings = new Map(sizes.map(({ id }) => [id, before.measure(id)]));

  for (const { id } of followers) draft.update(id, { value: numbers.get(id) });
  for (const { id } of sizes) draft.update(id, measuring);
  for (const { id } of shapes) draft.constraints.delete(id);
  return (later, solver) => {
    for (const shape of shapes) later.update(shape.id, { ...shape, vector: undefined });
    for (const { id, value } of sizes) {
      const factor = tidied(Math.abs(solver.measure(id) / readings.get(id)!));
      later.update(id, {
        driving: undefined,
        value: timesFactor({ value: value!, number: numbers.get(id)! }, factor),
      });
    }
    for (const { id, value } of followers) later.update(id, { value });
  };
}
