import type { Reference, Vector3 } from '../../document/index.js';
import type { ElementKind } from '../../kernel/naming/topology.js';
import type { Editor } from '../editor/editor.js';
import type { History } from '../editor/history.js';
import { isSame } from '../editor/sameness.js';
import { Builder } from './builder.js';
import type { Built, Moment } from './results.js';
import { firstUse } from './uses.js';

export type Mode = 'sketch' | 'part';

/** A plane, an axis or a point is a standard one or a datum. A region or a curve is a sketch's. */
export type TargetKind = ElementKind | 'plane' | 'axis' | 'point' | 'region' | 'curve';

/** Something that can be picked. */
export interface Target {
  kind: TargetKind;
  /** A name within `part`; `{ sketch }` for a region; `{ sketch, item }` for a curve. */
  reference: Reference;
  part?: string;
  body?: string;
  /** The name of a region. */
  region?: string;
  /** What a face or an edge lies on (`plane`, `cylinder`, `line`, `circle`), or a curve's type. */
  form?: string;
}

/** A reference in the active part, a region, a body, or what a feature made. A target will do, too. */
export type Lit =
  | Reference
  | { reference: Reference; part?: string; region?: string }
  | { body: string }
  | { feature: string };

/** What a dialog's field can take. */
export interface Filter {
  kinds: readonly TargetKind[];
  accepts?(target: Target): boolean;
  /** Takes each click, which then leaves `picked` alone. */
  onPick?(target: Target): void;
}

export interface StageState {
  mode: Mode;
  hover?: Target;
  /** In the order in which they were picked. */
  picked: readonly Target[];
  /** With none, whatever is shown can be picked. */
  filter?: Filter;
  lit: readonly Lit[];
  /** Places to point out, such as the two sides of a gap. */
  marks: readonly Vector3[];
  /** Sketches to show even though a feature has used them. */
  sketches: readonly string[];
}

const blank: StageState = { mode: 'sketch', picked: [], lit: [], marks: [], sketches: [] };

/** What is shown of the solids, and what is picked there. The editor's listeners hear of each change. */
export class Stage {
  private current = blank;
  private chosenPart?: string;
  /** The build that the picks were last checked against. */
  private checked?: Built;
  /** Each file that is opened has its own. */
  private history?: History;

  constructor(private readonly editor: Editor) {
    editor.subscribe(() => this.observe());
    this.observe();
  }

  get state(): Readonly<StageState> {
    return this.current;
  }

  /** A file with features opens in `part`, and any other in `sketch`. */
  get mode(): Mode {
    return this.current.mode;
  }

  /** The id of the active part: the one that was chosen, or else the first. */
  get part(): string | undefined {
    const document = this.editor.feature(Builder).previewed?.document ?? this.editor.document;
    const parts = document?.parts ?? [];
    return (parts.find(({ id }) => id === this.chosenPart) ?? parts.at(0))?.id;
  }

  /** What is seen behind the open sketch: its part, ahead of the first feature that uses it. */
  get basis(): Moment | undefined {
    const { mode, part, editor } = this;
    const sketch = editor.state.sketch?.source.id;
    if (mode !== 'sketch' || sketch === undefined || part === undefined) return undefined;
    return firstUse(editor.document?.parts ?? [], sketch) ?? { part };
  }

  /** Drops all that was hovered, picked, lit and marked. */
  setMode(mode: Mode): void {
    if (mode === this.mode) return;
    this.current = { ...blank, mode };
    this.editor.notify();
  }

  setPart(id: string): void {
    if (id === this.chosenPart) return;
    this.chosenPart = id;
    this.editor.notify();
  }

  /** Listeners hear only of a real change. */
  update(change: Partial<Omit<StageState, 'mode'>>): void {
    const keys = Object.keys(change) as (keyof typeof change)[];
    if (keys.every((key) => isSame(change[key], this.current[key]))) return;
    this.current = { ...this.current, ...change };
    this.editor.notify();
  }

  accepts(target: Target): boolean {
    const { filter } = this.current;
    return !filter || (filter.kinds.includes(target.kind) && (filter.accepts?.(target) ?? true));
  }

  /** A click on a target, or on nothing. With `adds`, it joins the others or leaves them. */
  pick(target: Target | undefined, adds = false): void {
    const { filter, picked } = this.current;
    if (target && !this.accepts(target)) return;
    if (filter?.onPick) return target && filter.onPick(target);
    const others = adds ? picked.filter((each) => !isSame(each, target)) : [];
    const isDropped = adds && others.length < picked.length;
    this.update({ picked: target && !isDropped ? [...others, target] : others });
  }

  private observe(): void {
    const { history, document } = this.editor;
    const parts = document?.parts ?? [];
    if (document && history !== this.history) {
      const mode = parts.some(({ features }) => features.length > 0) ? 'part' : 'sketch';
      [this.history, this.chosenPart, this.current] = [history, undefined, { ...blank, mode }];
    }
    const builder = this.editor.feature(Builder);
    builder.setInterest({ isEager: this.mode === 'part', basis: this.basis });

    const { result, previewed } = builder;
    if (!result || result === this.checked || previewed) return;
    this.checked = result;
    const picked = this.current.picked.filter((target) => isIn(result, target));
    if (picked.length < this.current.picked.length) this.current = { ...this.current, picked };
  }
}

function isIn({ parts, sketches }: Built, { kind, reference, part }: Target): boolean {
  if (typeof reference !== 'string') return 'sketch' in reference && sketches.has(reference.sketch);
  if (part === undefined) return true;
  const { bodies = [], datums } = parts.get(part) ?? {};
  if (kind !== 'face' && kind !== 'edge' && kind !== 'vertex')
    return datums?.has(reference) ?? false;
  return bodies.some(({ elements }) => elements[kind].some(({ name }) => name === reference));
}
