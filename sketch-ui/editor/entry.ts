import { InputError } from '../../document/index.js';
import { SketchError, type Vector } from '../../solver2d/index.js';
import type { Editor } from './editor.js';
import { type Kind, readValue, type Typed, whenReadable } from './values.js';

export interface Field {
  /** What it is called to a screen reader, and its key in `Entry.typed`. */
  name: string;
  kind: Kind;
  /** Where its middle is, in the sketch. */
  at: Vector;
  /** From there, in pixels. */
  offset?: Vector;
  /** What it shows until something is typed. */
  text: string;
  /** Shows the name beside it. */
  isLabelled?: boolean;
  /** It may hold more than a value, so its owner reads it, from `Entry.texts`. */
  isFreeForm?: boolean;
}

export interface EntryRequest {
  fields: Field[];
  /** It takes the keyboard at once, and a click elsewhere submits it. Otherwise it waits for a digit. */
  isModal?: boolean;
  /** After each change of what is typed. */
  onInput?(): void;
  /** On Enter. The entry then closes, unless this opens another or throws a refusal to be shown. */
  onSubmit(): void;
  /** When it is closed without being submitted, by Escape or by a change from elsewhere. */
  onCancel?(): void;
}

/** The fields that float over the canvas, for a size, a count or a dimension's value. */
export class Entry {
  request?: EntryRequest;
  /** By field name, for those that have been typed in. */
  texts = new Map<string, string>();
  error?: { field: string; text: string };
  /** Counts the openings, so that a view can tell one from the next. */
  serial = 0;
  /** Whether one of the request's callbacks is running. */
  isActing = false;

  constructor(private readonly editor: Editor) {}

  /** Starts afresh, with nothing typed. */
  open(request: EntryRequest): void {
    this.close();
    this.serial++;
    this.show(request);
  }

  /** Opens it, or moves its fields and keeps what has been typed. */
  show(request: EntryRequest): void {
    this.request = request;
    this.editor.notify();
  }

  close(): void {
    if (!this.request) return;
    this.request = this.error = undefined;
    this.texts = new Map();
    this.serial++;
    this.editor.notify();
  }

  cancel(): void {
    const { request } = this;
    this.close();
    this.act(() => request?.onCancel?.());
  }

  /** What is typed in a field, if it can be read. */
  typed(name: string): Typed | undefined {
    try {
      return this.read(name);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  async type(name: string, text: string): Promise<void> {
    const { serial } = this;
    this.texts.set(name, text);
    this.error = undefined;
    this.editor.notify();
    const loading = whenReadable(text);
    if (loading) await loading;
    if (serial === this.serial)
      this.editor.attempt(() => this.act(() => this.request?.onInput?.()));
  }

  /** It is done before it returns, unless the expression parser has yet to load. */
  async submit(): Promise<void> {
    const { serial } = this;
    const loading = [...this.texts.values()].flatMap((text) => whenReadable(text) ?? []);
    if (loading.length > 0) await Promise.all(loading);
    const { request } = this;
    if (!request || serial !== this.serial) return;

    let field = '';
    try {
      for (field of this.texts.keys()) this.read(field);
      this.act(() => request.onSubmit());
      if (serial === this.serial) this.close();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SketchError)) throw error;
      const text = error instanceof InputError ? error.reason : error.message;
      if (!this.request) return this.editor.update({ toast: { text } });
      this.error = { field: field || request.fields[0].name, text };
      this.editor.notify();
    }
  }

  private read(name: string): Typed | undefined {
    const text = this.texts.get(name);
    const field = this.request?.fields.find((each) => each.name === name);
    if (!field || field.isFreeForm || !text?.trim() || whenReadable(text)) return undefined;
    return readValue(this.editor, text, field.kind);
  }

  private act(action: () => void): void {
    const wasActing = this.isActing;
    this.isActing = true;
    try {
      action();
    } finally {
      this.isActing = wasActing;
    }
  }
}
