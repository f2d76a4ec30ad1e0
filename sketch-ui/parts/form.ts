import { type DocumentPart, type FeatureJSON, InputError } from '../../document/index.js';
import { applies, type Fields, missingFields } from '../../kernel/features/fields.js';
import { featureKinds } from '../../kernel/features/index.js';
import type { FeatureReport } from '../../kernel/history/types.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { nameOf } from '../editor/sketches.js';
import { whenReadable } from '../editor/values.js';
import { Builder } from '../solids/builder.js';
import { draftOf, runsInward, type Slot, storedOf, typedInto } from './drafts.js';
import { placeOf, withFeature } from './feature-edits.js';
import { FormPicks } from './form-picks.js';
import { findPart, withPart } from './part-edits.js';
import type { Offer } from './picks.js';
import { type Task, Tasks } from './tasks.js';

export interface Typing extends Slot {
  text: string;
  fault?: string;
}

/** A feature's dialog, without its view. The part is rolled back to the feature, and previews it. */
export class FeatureForm implements Task {
  readonly fields: Fields;
  readonly picks: FormPicks;
  draft: FeatureJSON;
  /** Why there is no preview, as when a parameter that it uses has been deleted. */
  fault?: string;
  private typings: Typing[] = [];
  private reading: Promise<unknown> = Promise.resolve();
  /** Whether the direction follows the operation, as it does until it is chosen. */
  private isDirectionFree = true;
  private readonly builder: Builder;
  /** The feature that a new one goes ahead of. */
  private readonly rollback?: string;

  /** Neither `home` nor `feature` need be in the document yet. `offers` fill the picks. */
  constructor(
    readonly editor: Editor,
    private readonly home: DocumentPart,
    feature: FeatureJSON,
    private readonly offers: readonly Offer[] = [],
  ) {
    this.fields = featureKinds.get(feature.type)!.fields;
    this.draft = draftOf(this.fields, feature);
    this.builder = editor.feature(Builder);
    this.rollback = this.builder.rollback[home.id];
    this.picks = new FormPicks(this);
  }

  /** As it is with the draft in it. */
  get part(): DocumentPart {
    return this.partWith(storedOf(this.fields, this.draft));
  }

  /** The names of the fields that count at present. */
  get shown(): string[] {
    return Object.keys(this.fields).filter((name) => applies(this.fields, name, this.draft));
  }

  get missing(): string[] {
    return missingFields(this.fields, this.draft);
  }

  get isComplete(): boolean {
    const { shown, typings } = this;
    const isMistyped = typings.some(({ name, fault }) => fault && shown.includes(name));
    return this.missing.length === 0 && !isMistyped && this.fault === undefined;
  }

  /** What the kernel last said of it, once it has all that it needs. */
  get report(): FeatureReport | undefined {
    if (this.missing.length > 0) return undefined;
    const { features } = this.builder.result?.parts.get(this.home.id) ?? {};
    return features?.find(({ id }) => id === this.draft.id);
  }

  get hint(): string {
    const { wanted } = this.picks;
    return `${wanted ? `Pick ${wanted}. ` : ''}Enter accepts, and Esc cancels.`;
  }

  start(): void {
    const { id, features } = this.part;
    this.builder.setRollback(id, features.at(placeOf(this.part, this.draft.id) + 1)?.id);
    this.picks.start(this.offers);
    this.refresh();
  }

  value(name: string): unknown {
    return this.draft[name] ?? this.fields[name].default;
  }

  set(values: Record<string, unknown>): void {
    this.typings = this.typings.filter(({ name }) => !(name in values));
    this.change(values);
  }

  typing({ name, index }: Slot): Typing | undefined {
    return this.typings.find((each) => each.name === name && each.index === index);
  }

  /** What cannot be read stays in its field with its fault, and the last preview stays too. */
  async type(slot: Slot, text: string): Promise<void> {
    const { editor } = this;
    const old = this.typing(slot);
    const typing: Typing = { ...slot, text };
    this.typings = [...this.typings.filter((each) => each !== old), typing];
    editor.notify();
    const loading = whenReadable(text);
    if (loading) await (this.reading = loading);
    if (!this.isOpen || this.typing(slot) !== typing) return;
    const { name } = slot;
    typing.fault = faultOf(() =>
      this.change({ [name]: typedInto(editor, this.fields[name], slot, this.value(name), text) }),
    );
    editor.notify();
  }

  offer(offers: readonly Offer[]): void {
    this.picks.offer(offers);
  }

  refresh(): void {
    const { editor, draft, home } = this;
    const feature = storedOf(this.fields, { ...draft, suppressed: undefined });
    const document = withPart(editor.document!, this.partWith(feature));
    this.fault = faultOf(() =>
      this.builder.preview(document, { part: home.id, feature: draft.id }),
    );
    this.picks.show();
    editor.notify();
    void this.builder.whenIdle().then(() => this.isOpen && this.picks.showFault());
  }

  /** Waits for the preview. One that fails stays open, unless it is kept `evenIfFailed`. */
  async accept(evenIfFailed = false): Promise<void> {
    await this.reading;
    await this.builder.whenIdle();
    if (!this.isOpen || !this.isComplete) return;
    if (this.report?.status === 'failed' && !evenIfFailed) return;
    const { editor, draft, home } = this;
    const document = withPart(editor.document!, this.part);
    const old = home.features.find(({ id }) => id === draft.id);
    const isUntouched = old && isSame(storedOf(this.fields, old), storedOf(this.fields, draft));
    const label = `${old ? 'Edit' : 'Add'} ${nameOf(draft)}`;
    if (isUntouched || editor.attempt(() => editor.change(label, document)))
      editor.feature(Tasks).end();
  }

  private get isOpen(): boolean {
    return this.editor.feature(Tasks).current === this;
  }

  private partWith(feature: FeatureJSON): DocumentPart {
    const part = findPart(this.editor.document, this.home.id) ?? this.home;
    return withFeature(part, feature, this.rollback);
  }

  private change(values: Record<string, unknown>): void {
    const [old, draft] = [this.draft, { ...this.draft, ...values }];
    const document = this.editor.document!;
    if ('reversed' in values) this.isDirectionFree = false;
    if (this.isDirectionFree && runsInward(document, draft) !== runsInward(document, old))
      draft.reversed = runsInward(document, draft);
    this.draft = draft;
    this.refresh();
  }
}

function faultOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.reason;
  }
}
