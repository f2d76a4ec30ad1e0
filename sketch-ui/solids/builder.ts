import { Evaluation } from '../../document/evaluation.js';
import { InputError, type TangencyDocument } from '../../document/index.js';
import { modelOf } from '../../document/model.js';
import type { Progress } from '../../kernel/history/build.js';
import type { Editor } from '../editor/editor.js';
import type { History } from '../editor/history.js';
import { isSame } from '../editor/sameness.js';
import { Interruption, Link } from './link.js';
import { withProjections } from './projections.js';
import type { Answer, QueryInput, QueryName } from './queries.js';
import { definitionOf, Refusals } from './refusals.js';
import type { Built, Moment, Request } from './results.js';

export interface Previewed {
  document: TangencyDocument;
  /** The feature that is being edited. */
  editing?: Moment;
}

/** What is looked at. */
export interface Interest {
  /** Whether to build even a document that has no features, for its sketches. */
  isEager?: boolean;
  basis?: Moment;
}

/** Milliseconds. A feature that takes longer is not waited for once it has been edited again. */
const grace = 2000;
/** Projections can drive sizes, and those move projections. That is followed only so far. */
const mostWriteBacks = 3;

const modelFor = (document: TangencyDocument): Request['model'] =>
  modelOf(Evaluation.now(document));

/** Keeps the solids in step with the document. The editor's listeners hear of each change. */
export class Builder {
  /** Of the last build that finished. There is none until a solid is needed. */
  result?: Built;
  /** While it builds. It is empty until the first feature, as while the kernel loads. */
  progress?: Partial<Progress>;
  /** By part: the first feature that is left out. */
  rollback: Readonly<Record<string, string>> = {};
  previewed?: Previewed;
  readonly link = new Link((progress) => this.advance(progress));
  private refusals = new Refusals();
  private interest: Interest = {};
  private document?: TangencyDocument;
  /** Each file that is opened has its own. */
  private history?: History;
  private isStale = false;
  private running?: Promise<void>;
  /** The request under way, or else the one that `result` answers. */
  private request?: Request;
  private writeBacks = 0;
  private isWriteBackDue = false;
  private graceTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly editor: Editor) {
    editor.subscribe(() => this.observe());
    this.observe();
  }

  /** Whether `result` is yet to be brought up to date. */
  get isBusy(): boolean {
    return this.progress !== undefined || (this.isStale && this.running !== undefined);
  }

  /**
   * Builds this in the document's place, until it is called with none. With `editing`, the result's
   * `basis` has the bodies ahead of that feature, and the view picks on those.
   * @throws InputError if an expression is at fault. The last preview then stays.
   */
  preview(document: TangencyDocument | undefined, editing?: Moment): void {
    if (document) Evaluation.now(document);
    this.previewed = document && { document, editing };
    this.invalidate();
  }

  /** Leaves out `feature` and all after it; with none, nothing. */
  setRollback(part: string, feature: string | undefined): void {
    if (this.rollback[part] === feature) return;
    const { [part]: _old, ...others } = this.rollback;
    this.rollback = feature === undefined ? others : { ...others, [part]: feature };
    this.invalidate();
    this.editor.notify();
  }

  setInterest(interest: Interest): void {
    if (isSame(interest, this.interest)) return;
    this.interest = interest;
    this.invalidate();
  }

  /** Fails the feature that is being computed, until it is edited. */
  cancel(): void {
    if (this.progress) this.link.stop('cancelled');
  }

  /** Resolves when `result` is up to date. */
  async whenIdle(): Promise<void> {
    while (this.running) await this.running;
  }

  /** Asks one of `queries` about the solids, once they are up to date. @throws InputError */
  async ask<Name extends QueryName>(name: Name, ...input: QueryInput<Name>): Promise<Answer<Name>> {
    if (!this.link.isOpen) this.invalidate();
    await this.whenIdle();
    if (!this.link.isOpen) throw new InputError('No solid has been built.');
    try {
      return (await this.link.ask(name, input)) as Answer<Name>;
    } catch (error) {
      if ((error as Error).name === 'KernelCrash') this.link.stop('died');
      throw new InputError((error as Error).message);
    }
  }

  private observe(): void {
    const { document, history } = this.editor;
    if (document === this.document) return this.writeBack();
    if (history !== this.history) {
      if (this.progress) this.link.stop('superseded');
      this.result = this.previewed = this.request = undefined;
      [this.history, this.rollback, this.refusals] = [history, {}, new Refusals()];
    }
    [this.document, this.writeBacks] = [document, 0];
    this.invalidate();
  }

  private get wanted(): TangencyDocument | undefined {
    const document = this.previewed?.document ?? this.document;
    const hasFeatures = document?.parts?.some(({ features }) => features.length > 0);
    return hasFeatures || this.interest.isEager ? document : undefined;
  }

  private invalidate(): void {
    [this.isStale, this.isWriteBackDue] = [true, false];
    if (this.wanted || this.result) this.running ??= this.run();
  }

  private async run(): Promise<void> {
    // The changes of one event make one build.
    await Promise.resolve();
    try {
      while (this.isStale) {
        this.isStale = false;
        await this.build();
        this.isWriteBackDue = !this.isStale && !this.previewed && this.request !== undefined;
        this.editor.notify();
      }
    } finally {
      this.running = undefined;
    }
  }

  private async build(): Promise<void> {
    const { wanted, rollback, link } = this;
    if (!wanted) return void (this.result = this.request = undefined);
    const model = modelFor(wanted);
    // A preview may yet be cancelled, and is no edit.
    if (!this.previewed) this.refusals.forgetEdited(model);
    const basis = this.previewed?.editing ?? this.interest.basis;
    const request = { model, basis, rollback, refused: this.refusals.reasonsFor(model) };
    if (link.isOpen && isSame(request, this.request)) return;
    [this.request, this.progress] = [request, {}];
    this.editor.notify();
    try {
      const built = await link.build(request);
      if (this.request === request) this.result = built;
    } catch (error) {
      this.recover(request, error as Error);
    }
    clearTimeout(this.graceTimer);
    this.progress = undefined;
  }

  private advance(progress: Progress): void {
    this.progress = progress;
    clearTimeout(this.graceTimer);
    const check = (): void => {
      const { wanted, request, isStale } = this;
      const models = isStale && wanted && request ? [request.model, modelFor(wanted)] : [];
      const [old, fresh] = models.map((model) => definitionOf(model, progress));
      if (old === fresh) this.graceTimer = setTimeout(check, grace);
      else this.link.stop('superseded');
    };
    this.graceTimer = setTimeout(check, grace);
    this.editor.notify();
  }

  /** The last feature that was begun is blamed, and the rest is built without it. */
  private recover({ model }: Request, error: Error): void {
    const cause = error instanceof Interruption ? error.cause : 'died';
    const { part, feature } = this.progress ?? {};
    this.link.stop(cause);
    this.request = undefined;
    if (cause === 'superseded') return;
    if (part !== undefined && feature !== undefined) {
      this.refusals.add(model, { part, feature }, cause);
      this.isStale = true;
    } else if (cause !== 'cancelled') {
      const lines = [error.message, 'They are built again at the next edit.'];
      this.editor.update({ notice: { kind: 'error', title: 'The solids cannot be built', lines } });
    }
  }

  /** It waits for a gesture to end. A rolled-back part speaks only for the open sketch. */
  private writeBack(): void {
    const { editor, document, result, writeBacks } = this;
    const { sketch } = editor.state;
    if (!this.isWriteBackDue || !document || !result || sketch?.hasMoved) return;
    this.isWriteBackDue = false;
    if (writeBacks >= mostWriteBacks) return;
    const isWhole = Object.keys(this.rollback).length === 0;
    const moved = withProjections(document, result, (id) => isWhole || id === sketch?.source.id);
    if (!moved) return;
    editor.attempt(() => editor.change('Follow the solid', moved, { amend: true }));
    this.writeBacks = writeBacks + 1;
  }
}
