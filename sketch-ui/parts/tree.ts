import type { FeatureReport } from '../../kernel/history/types.js';
import { makersOf } from '../../kernel/naming/names.js';
import type { Editor } from '../editor/editor.js';
import { Builder } from '../solids/builder.js';
import { type Lit, Stage, type Target } from '../solids/stage.js';
import { Memo } from '../viewer/memo.js';
import { faultText } from './labels.js';
import { outlineOf, type Row } from './outline.js';
import type { Offer } from './picks.js';
import { Tasks } from './tasks.js';

/** How a row has fared, and why. */
export interface Standing {
  status: FeatureReport['status'] | 'warning';
  remark?: string;
  /** Whether it is a sketch whose plane is gone. */
  isAdrift?: boolean;
}

const frozenRemark = 'A solid from the imported file stands in for it, and follows no edit.';

/** The feature tree, without its view: its rows, and which is selected or being renamed. */
export class Tree {
  renamed?: string;
  /** It lasts until something else is picked in the view, or a sketch is opened. */
  private selection?: { key: string; picked: readonly Target[] };
  private readonly outline = new Memo<Row[]>();
  private readonly stage: Stage;
  private readonly builder: Builder;

  constructor(private readonly editor: Editor) {
    this.stage = editor.feature(Stage);
    this.builder = editor.feature(Builder);
    editor.subscribe(() => {
      const { mode, picked } = this.stage.state;
      if (this.selection && (mode !== 'part' || this.selection.picked !== picked)) this.select();
    });
  }

  /** A feature whose dialog is open is among them. */
  get rows(): Row[] {
    const { previewed, rollback } = this.builder;
    const { part } = this.stage;
    const document = previewed?.document ?? this.editor.document;
    return this.outline.get([document, part, rollback], () =>
      document ? outlineOf(document, part, part && rollback[part]) : [],
    );
  }

  get selectedKey(): string | undefined {
    return this.selection?.key;
  }

  /** What is selected, here or in the view. */
  get offers(): Offer[] {
    const { selected } = this;
    return selected ? this.offersOf(selected) : [...this.stage.state.picked];
  }

  get selected(): Row | undefined {
    return this.selection && this.rows.find(({ key }) => key === this.selectedKey);
  }

  /** While a dialog is open, the row is offered to that. */
  click(row: Row): void {
    const task = this.editor.feature(Tasks).current;
    if (task) task.offer?.(this.offersOf(row));
    else this.select(row);
  }

  select(row?: Row): void {
    const { stage, editor } = this;
    this.selection = undefined;
    if (row?.kind === 'part') stage.setPart(row.part.id);
    if (row) stage.update({ picked: [] });
    this.selection = row && { key: row.key, picked: stage.state.picked };
    if (!editor.feature(Tasks).current) {
      const sketches = row?.kind === 'sketch' ? [row.sketch.id] : [];
      const marks = (row && this.reportOf(row)?.places) ?? [];
      stage.update({ lit: row ? this.litOf(row) : [], sketches, marks });
    }
    editor.notify();
  }

  rename(row?: Row): void {
    this.renamed = row?.key;
    this.editor.notify();
  }

  standingOf(row: Row): Standing {
    const document = this.editor.document!;
    if (row.isRolledBack) return { status: 'rolledBack' };
    if (row.kind === 'sketch') {
      const { error, lost, report, frame } = this.builder.result?.sketches.get(row.sketch.id) ?? {};
      if (error)
        return { status: 'failed', remark: faultText(document, { error, lost }), isAdrift: !frame };
      const { unsupported = [] } = row.sketch;
      if (unsupported.length > 0)
        return { status: 'warning', remark: `View only: ${unsupported.join('; ')}` };
      if (report && report.status !== 'solved')
        return { status: 'failed', remark: 'It does not solve. Edit it to mend its constraints.' };
    }
    if (row.kind === 'feature' && row.feature.suppressed) return { status: 'suppressed' };
    const report = this.reportOf(row);
    if (report?.status === 'failed')
      return { status: 'failed', remark: faultText(document, report) };
    if (report?.status === 'frozen')
      return { status: 'frozen', remark: [frozenRemark, ...report.warnings].join(' ') };
    if (report?.warnings.length)
      return {
        status: 'warning',
        remark: faultText(document, { error: report.warnings.join(' ') }),
      };
    const part = row.kind === 'part' ? this.builder.result?.parts.get(row.part.id) : undefined;
    return { status: (!this.builder.previewed && part?.status) || 'built' };
  }

  /** The dialog speaks for a feature that is being edited. */
  private reportOf(row: Row): FeatureReport | undefined {
    const { result, previewed } = this.builder;
    if (row.kind !== 'feature' || previewed?.editing?.feature === row.feature.id) return undefined;
    return result?.parts.get(row.part.id)?.features.find(({ id }) => id === row.feature.id);
  }

  private offersOf(row: Row): Offer[] {
    if (row.kind === 'sketch') return [{ kind: 'sketch', id: row.sketch.id }];
    if (row.kind !== 'feature') return [];
    const [part, { id }] = [row.part.id, row.feature];
    const datum = this.builder.result?.parts.get(part)?.datums.get(id);
    return [datum ? { kind: datum.kind, reference: id, part } : { kind: 'feature', id, part }];
  }

  /** A datum, or the faces that a feature has made. */
  private litOf(row: Row): Lit[] {
    if (row.kind !== 'feature') return [];
    const { id } = row.feature;
    const part = this.builder.result?.parts.get(row.part.id);
    if (part?.datums.has(id)) return [id];
    const names = part?.bodies.flatMap(({ elements }) =>
      elements.face.flatMap(({ name }) => name ?? []),
    );
    return names?.filter((name) => makersOf(name).includes(id)) ?? [];
  }
}
