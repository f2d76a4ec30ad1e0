import { Builder } from '../solids/builder.js';
import { type Filter, type Lit, Stage } from '../solids/stage.js';
import { sketchesOf } from '../solids/uses.js';
import { placeOf } from './feature-edits.js';
import type { FeatureForm } from './form.js';
import { entriesIn, litOf, nameIn, type Offer, type Picker } from './picks.js';
import { pickers, sketchFieldOf, sketchIn, toggled } from './picks.js';
import { prefill } from './prefill.js';

/** The fields of a form that are filled by clicking. One of them at a time takes the clicks. */
export class FormPicks {
  private chosen?: string;
  /** The fields that were shown at the last change. One that is new, and empty, wants the clicks. */
  private known: string[] = [];
  private readonly stage: Stage;

  constructor(private readonly form: FeatureForm) {
    this.stage = form.editor.feature(Stage);
  }

  /** The field that was chosen; or else one that lacks something, a list, or the first. */
  get active(): string | undefined {
    const { names, chosen, form } = this;
    if (chosen !== undefined && names.includes(chosen)) return chosen;
    const usual = names.filter((name) => !form.fields[name].advanced);
    return (
      names.find((name) => form.missing.includes(name)) ??
      usual.find((name) => this.pickerOf(name).isList) ??
      usual.at(0)
    );
  }

  get wanted(): string | undefined {
    return this.active && this.pickerOf(this.active).wanted;
  }

  entries(name: string): unknown[] {
    return entriesIn(this.form.fields[name].kind, this.form.value(name));
  }

  isLost(name: string, entry: unknown): boolean {
    const { fields, report, editor } = this.form;
    if (report?.lost === undefined) return false;
    const isSketch = ['sketch', 'sketches'].includes(fields[name].kind);
    const sketch = isSketch
      ? editor.feature(Builder).result?.sketches.get(entry as string)
      : undefined;
    return report.lost === (sketch?.lost ?? nameIn(entry));
  }

  start(offers: readonly Offer[]): void {
    prefill(this.form, offers);
    this.chosen = undefined;
    this.chosen = this.active;
  }

  activate(name: string): void {
    this.chosen = name;
    this.show();
    this.form.editor.notify();
  }

  offer(offers: readonly Offer[]): void {
    // A sketch in the tree is meant for the field that the regions belong to.
    const { active, form } = this;
    if (active === undefined) return;
    const names = [active, sketchFieldOf(form.fields[active]) ?? []].flat();
    for (const name of names) {
      const offer = offers.find((each) => this.entryOf(name, each) !== undefined);
      if (offer) return this.take(name, offer);
    }
  }

  /** Joins or leaves a list, or becomes the value. Then the next field that lacks one gets the clicks. */
  put(name: string, entry: unknown): void {
    const { form } = this;
    if (this.pickerOf(name).isList)
      return form.set({ [name]: toggled(this.entries(name), entry, form.report?.lost) });
    const within = Object.keys(form.fields).filter(
      (each) => sketchFieldOf(form.fields[each]) === name,
    );
    const stale = entry === form.draft[name] ? [] : within;
    const next = this.names.find((each) => each !== name && form.missing.includes(each));
    this.chosen = next ?? within.at(0) ?? name;
    form.set({ ...Object.fromEntries(stale.map((each) => [each, undefined])), [name]: entry });
  }

  remove(name: string, entry: unknown): void {
    const rest = this.entries(name).filter((each) => each !== entry);
    this.chosen = name;
    this.form.set({ [name]: this.pickerOf(name).isList ? rest : undefined });
  }

  /** Tells the view what can be picked, and lights what has been, or else `only` that. */
  show(only?: Lit[]): void {
    const { form, names } = this;
    const fresh = names.find((name) => !this.known.includes(name) && form.missing.includes(name));
    if (this.known.length > 0) this.chosen = fresh ?? this.chosen;
    this.known = form.shown;
    const { active } = this;
    const filter: Filter = {
      kinds: active === undefined ? [] : this.pickerOf(active).kinds,
      accepts: (target) => this.entryOf(active!, target) !== undefined,
      onPick: (target) => this.offer([target]),
    };
    const lit = names.flatMap((name) =>
      this.entries(name).flatMap((entry) => litOf(form.fields[name], entry, form.draft)),
    );
    this.stage.update({ filter, lit: only ?? lit, sketches: sketchesOf(form.draft) });
  }

  /** After a build: points out where it failed, and turns to the field whose pick is lost. */
  showFault(): void {
    this.stage.update({ marks: this.form.report?.places ?? [] });
    const name = this.names.find((each) =>
      this.entries(each).some((entry) => this.isLost(each, entry)),
    );
    if (name !== undefined && name !== this.active) this.activate(name);
  }

  /** What an offer would put into a field, if it fits. */
  entryOf(name: string, offer: Offer): unknown {
    const { part, draft } = this.form;
    const entry = this.pickerOf(name).entryOf(offer, part.id);
    const isLate = part.features.slice(placeOf(part, draft.id)).some(({ id }) => id === entry);
    return isLate && !sketchIn(offer) ? undefined : entry;
  }

  /** A region or an item brings its sketch along. */
  take(name: string, offer: Offer): void {
    const owner = sketchFieldOf(this.form.fields[name]);
    if (owner && sketchIn(offer) !== this.form.draft[owner]) this.put(owner, sketchIn(offer));
    this.put(name, this.entryOf(name, offer));
  }

  private get names(): string[] {
    return this.form.shown.filter((name) => pickers[this.form.fields[name].kind]);
  }

  private pickerOf(name: string): Picker {
    return pickers[this.form.fields[name].kind]!;
  }
}
