import type { Cause } from './link.js';
import type { Moment, Request } from './results.js';
import { sketchesOf } from './uses.js';

interface Refusal extends Required<Moment> {
  definition: string;
  reason: string;
}

const reasons: Record<Exclude<Cause, 'superseded'>, string> = {
  cancelled: 'It was cancelled. Change it to try again.',
  hung: 'It took too long, and was stopped. Try other sizes or picks.',
  died: 'The geometry kernel crashed on it. Try other sizes or picks.',
};

/** All that an edit of a feature can change: its own values, and its sketches. */
export function definitionOf({ parts, sketches }: Request['model'], at: Moment): string {
  const feature = parts
    .find(({ id }) => id === at.part)
    ?.features.find(({ id }) => id === at.feature);
  const used = feature ? sketchesOf(feature) : [];
  return JSON.stringify([
    { ...feature, label: '' },
    sketches.filter(({ id }) => used.includes(id)),
  ]);
}

/** The features that stopped the kernel. None is tried again until it has been edited. */
export class Refusals {
  private entries: Refusal[] = [];

  add(model: Request['model'], at: Required<Moment>, cause: keyof typeof reasons): void {
    const { part, feature } = at;
    this.entries.push({
      part,
      feature,
      definition: definitionOf(model, at),
      reason: reasons[cause],
    });
  }

  forgetEdited(model: Request['model']): void {
    this.entries = this.holding(model);
  }

  reasonsFor(model: Request['model']): NonNullable<Request['refused']> {
    const refused: Request['refused'] = {};
    for (const { part, feature, reason } of this.holding(model))
      refused[part] = { ...refused[part], [feature]: reason };
    return refused;
  }

  private holding(model: Request['model']): Refusal[] {
    return this.entries.filter((entry) => entry.definition === definitionOf(model, entry));
  }
}
