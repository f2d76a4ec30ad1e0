/** Fills a new feature's picks from what was selected. */
import { applies } from '../../kernel/features/fields.js';
import { isSame } from '../editor/sameness.js';
import type { FeatureForm } from './form.js';
import { type Offer, pickers, sketchFieldOf, sketchIn } from './picks.js';

/** Each offer goes to the first field with room for it, if need be one that a choice has to reveal. */
export function prefill(form: FeatureForm, offers: readonly Offer[]): void {
  const { fields, picks } = form;
  const filled = new Set<string>();
  const hasRoom = (name: string, offer: Offer): boolean => {
    const owner = sketchFieldOf(fields[name]);
    if (owner) return !filled.has(owner) || form.draft[owner] === sketchIn(offer);
    return !filled.has(name) || Boolean(pickers[fields[name].kind]!.isList);
  };
  // A region says more than its sketch does.
  const rank = (name: string): number => (fields[name].kind === 'regions' ? 0 : 1);

  for (const offer of offers) {
    const fitting = Object.keys(fields)
      .filter((name) => pickers[fields[name].kind] && !fields[name].advanced)
      .filter((name) => picks.entryOf(name, offer) !== undefined && hasRoom(name, offer))
      .toSorted((a, b) => rank(a) - rank(b));
    const name = fitting.find((each) => applies(fields, each, form.draft)) ?? fitting.at(0);
    if (name === undefined) continue;
    if (!applies(fields, name, form.draft)) {
      const conditions = Object.entries(fields[name].when!);
      form.set(Object.fromEntries(conditions.map(([other, [value]]) => [other, value])));
    }
    filled.add(name).add(sketchFieldOf(fields[name]) ?? name);
    const entry = picks.entryOf(name, offer);
    if (!picks.entries(name).some((each) => isSame(each, entry))) picks.take(name, offer);
  }
}
