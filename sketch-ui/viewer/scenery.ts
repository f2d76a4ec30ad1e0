import type { DocumentPart } from '../../document/index.js';
import type { Frame } from '../../kernel/space.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { Builder } from '../solids/builder.js';
import type { Built, BuiltBody } from '../solids/results.js';
import { Stage } from '../solids/stage.js';
import { sketchesOf } from '../solids/uses.js';
import { Extent } from './extent.js';
import { datumGuide, type Guide, sketchGuides, standardDatums } from './guides.js';
import { Memo } from './memo.js';

export interface Setting {
  bodies: BuiltBody[];
  /** What a part was before it failed altogether. */
  ghosts: BuiltBody[];
  /** While a feature is previewed, those ahead of it. */
  pickable: BuiltBody[];
  guides: Guide[];
  /** These are seen only when they are lit. */
  hidden: Guide[];
  extent: Extent;
  /** Behind a sketch, that sketch's plane. */
  plane?: Frame;
}

const extentOf = (bodies: BuiltBody[], guides: Guide[] = []): Extent =>
  new Extent([...bodies.map(({ mesh }) => mesh.positions), ...guides.map(({ lines }) => lines)]);

/** Decides what there is to see in space. */
export class Scenery {
  private readonly builder: Builder;
  private readonly stage: Stage;
  private readonly memo = new Memo<Setting | undefined>();
  /** By part. It is dropped with the result, when another file is opened. */
  private readonly lastGood = new Map<string, BuiltBody[]>();

  constructor(private readonly editor: Editor) {
    this.builder = editor.feature(Builder);
    this.stage = editor.feature(Stage);
    editor.subscribe(() => this.remember());
  }

  /** The same object until it changes. There is none before a build, or for a sketch with no solid. */
  get setting(): Setting | undefined {
    const { result, previewed } = this.builder;
    const { mode, filter, sketches } = this.stage.state;
    if (!result) return undefined;
    if (mode === 'sketch') {
      const id = this.editor.state.sketch?.source.id;
      return this.memo.get([result, id], () => this.behindSketch(result, id));
    }
    const inputs = [result, this.stage.part, filter?.kinds.join(), sketches, previewed?.editing];
    return this.memo.get(inputs, () => this.ofParts(result));
  }

  private remember(): void {
    const { result, previewed, progress } = this.builder;
    if (!result) return this.lastGood.clear();
    if (previewed || progress) return;
    for (const [id, { status, bodies }] of result.parts)
      if (status !== 'failed' || bodies.length > 0) this.lastGood.set(id, bodies);
  }

  private behindSketch({ basis, sketches }: Built, id = ''): Setting | undefined {
    const plane = sketches.get(id)?.frame;
    const { bodies = [], ...moment } = basis ?? {};
    if (!plane || bodies.length === 0 || !isSame(moment, this.stage.basis)) return undefined;
    const extent = extentOf(bodies);
    return { bodies, pickable: bodies, ghosts: [], guides: [], hidden: [], extent, plane };
  }

  private ofParts(result: Built): Setting {
    const { previewed } = this.builder;
    const parts = (previewed?.document ?? this.editor.document)?.parts ?? [];
    const bodies = [...result.parts.values()].flatMap((part) => part.bodies);
    const ghosts = [...result.parts].flatMap(([id, part]) =>
      part.status === 'failed' && part.bodies.length === 0 ? (this.lastGood.get(id) ?? []) : [],
    );
    const basis = previewed?.editing && result.basis;
    const pickable = basis
      ? [...basis.bodies, ...bodies.filter(({ part }) => part !== basis.part)]
      : bodies;

    const [guides, hidden]: Guide[][] = [[], []];
    const consumed = this.consumedSketches(result, parts);
    for (const [id, sketch] of result.sketches)
      for (const guide of sketchGuides(id, sketch))
        (consumed.has(id) ? hidden : guides).push(guide);
    const extent = extentOf([...bodies, ...ghosts], guides);

    const wanted = this.stage.state.filter?.kinds ?? [];
    const isBare = bodies.length + ghosts.length === 0 && !previewed;
    for (const [reference, datum] of standardDatums) {
      const isShown = wanted.includes(datum.kind) || (isBare && datum.kind === 'plane');
      const guide = datumGuide(datum, { kind: datum.kind, reference }, reference, extent);
      (isShown ? guides : hidden).push(guide);
    }
    for (const { id: part, features } of parts) {
      for (const { id, label } of features) {
        const datum = result.parts.get(part)?.datums.get(id);
        if (!datum) continue;
        const guide = datumGuide(
          datum,
          { kind: datum.kind, reference: id, part },
          label || id,
          extent,
        );
        (part === this.stage.part ? guides : hidden).push(guide);
      }
    }
    return { bodies, ghosts, pickable, guides, hidden, extent };
  }

  /** A sketch stays in sight while a feature of it is edited or has failed. */
  private consumedSketches(result: Built, parts: readonly DocumentPart[]): Set<string> {
    const editing = this.builder.previewed?.editing;
    const kept = new Set(this.stage.state.sketches);
    const used = parts.flatMap(({ id, features }) => {
      const reports = result.parts.get(id)?.features ?? [];
      const failed = reports.filter(({ status }) => status === 'failed').map((each) => each.id);
      for (const feature of features) {
        const isEdited = editing?.part === id && editing.feature === feature.id;
        if (isEdited || failed.includes(feature.id))
          for (const sketch of sketchesOf(feature)) kept.add(sketch);
      }
      return features.flatMap(sketchesOf);
    });
    return new Set(used.filter((id) => !kept.has(id)));
  }
}
