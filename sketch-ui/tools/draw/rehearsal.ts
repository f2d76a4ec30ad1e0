import type { ConstraintJSON } from '../../../solver2d/index.js';
import type { ActiveSketch } from '../../editor/active-sketch.js';
import type { FlatItem, NewItem } from '../../../kernel/plane/items.js';
import { type Addition, forecast } from '../../snapping/forecast.js';
import type { Relation, Snap } from '../../snapping/snap.js';
import type { Paper } from './pen.js';

/** For each sketch, by what is suggested: a hover asks the same many times. */
const forecasts = new WeakMap<ActiveSketch, Map<string, boolean[]>>();

/** Takes down what a drawing would add, so that the preview and the edit cannot differ. */
export class Rehearsal implements Paper, Addition {
  readonly geometry: FlatItem[] = [];
  readonly sure: ConstraintJSON[] = [];
  readonly suggested: ConstraintJSON[] = [];
  private count = 0;

  add(item: NewItem): string {
    const id = this.newId();
    this.geometry.push({ ...item, id } as FlatItem);
    return id;
  }

  constrain(type: string, on: string[]): string {
    return this.note(this.sure, type, on);
  }

  /** A dimension needs no value here: the shape is drawn to it. */
  suggest(type: string, on: string[]): string {
    return this.note(this.suggested, type, on);
  }

  /** Those of a snap's relations that will become constraints. */
  kept({ relations, isOverdefined }: Snap, sketch: ActiveSketch): Relation[] {
    const fits = isOverdefined ? this.forecast(sketch) : [];
    return relations.filter(({ type, to }) => {
      const index = this.suggested.findLastIndex(
        (each) => each.type === type && (to === undefined || each.on.includes(to)),
      );
      return index >= 0 && (fits[index] ?? true);
    });
  }

  private forecast(sketch: ActiveSketch): boolean[] {
    const key = JSON.stringify(this.suggested);
    const known = forecasts.get(sketch) ?? new Map<string, boolean[]>();
    if (!known.has(key)) forecasts.set(sketch, known.set(key, forecast(sketch, this)));
    return known.get(key)!;
  }

  private note(list: ConstraintJSON[], type: string, on: string[]): string {
    const id = this.newId();
    list.push({ id, type, on });
    return id;
  }

  private newId(): string {
    return `(new ${++this.count})`;
  }
}
