import { InputError } from '../../../document/index.js';
import type { Vector } from '../../../solver2d/index.js';
import { selectedItems } from '../../commands/edit.js';
import type { Editor } from '../../editor/editor.js';
import { isBuiltIn, type Shape } from '../../editor/shapes.js';
import { boxAround, distance } from '../../../kernel/plane/plane.js';
import { itemsIn } from '../box-selection.js';
import { dragThreshold, type Pointer, type Tool } from '../tool.js';
import { placeOf, sceneOf } from './support.js';

const isItem = ({ ref, owner }: Shape): boolean => ref === owner && !isBuiltIn(ref);

/** Lets a tool that acts on a selection be chosen first: it gathers one, and then passes all on. */
export class Gathering implements Tool {
  private isGathered = false;
  private inner?: Tool;
  private press?: { pointer: Pointer; from: Vector; before: readonly string[]; isBox: boolean };

  /** @param create Makes the tool proper, for the ids of the selected items. */
  constructor(
    private readonly editor: Editor,
    private readonly verb: string,
    private readonly create: (ids: string[]) => Tool,
  ) {}

  get hint(): string | undefined {
    if (this.inner) return this.inner.hint;
    return selectedItems(this.editor).length > 0
      ? 'Select more, or go on with Enter or a click on empty space.'
      : `Click what is to be ${this.verb}, or drag a box around it.`;
  }

  start(): void {
    this.isGathered = true;
    if (!this.proper()) this.editor.select();
  }

  down(pointer: Pointer): void {
    const { editor } = this;
    if (this.proper()) return this.inner!.down(pointer);
    this.press = {
      pointer,
      from: placeOf(editor, pointer),
      before: selectedItems(editor),
      isBox: false,
    };
  }

  move(pointer: Pointer): void {
    const { editor, press } = this;
    if (this.proper()) return this.inner!.move(pointer);
    if (!press) return editor.update({ hover: editor.pick(pointer.screen, isItem)?.shape.ref });
    press.isBox ||= distance(pointer.screen, press.pointer.screen) >= dragThreshold;
    if (!press.isBox) return;
    const box = { from: press.from, to: placeOf(editor, pointer) };
    const crossing = box.to[0] < box.from[0];
    const taken = itemsIn(sceneOf(editor), boxAround([box.from, box.to]), crossing);
    editor.select([...new Set([...press.before, ...taken])]);
    editor.update({ preview: { box: { ...box, crossing } } });
  }

  up(pointer: Pointer): void {
    const { editor, press } = this;
    this.press = undefined;
    if (!press) return this.inner?.up(pointer);
    if (press.isBox) return editor.update({ preview: undefined });
    const { before } = press;
    const ref = editor.pick(pointer.screen, isItem)?.shape.ref;
    if (ref)
      editor.select(before.includes(ref) ? before.filter((id) => id !== ref) : [...before, ref]);
    else if (before.length > 0) this.confirm();
  }

  confirm(): void {
    if (this.inner) return this.inner.confirm?.();
    this.isGathered = true;
    if (!this.proper()) throw new InputError(`First select what is to be ${this.verb}.`);
  }

  cancel(): boolean {
    const { inner, press } = this;
    this.inner = this.press = undefined;
    return inner?.cancel() ?? press !== undefined;
  }

  /** It is made anew after a cancel, for as much of the selection as is still there. */
  private proper(): Tool | undefined {
    if (this.inner || !this.isGathered) return this.inner;
    const ids = selectedItems(this.editor);
    this.isGathered = ids.length > 0;
    if (!this.isGathered) return undefined;
    this.editor.update({ hover: undefined, cursor: 'crosshair' });
    this.inner = this.create(ids);
    this.inner.start?.();
    return this.inner;
  }
}
