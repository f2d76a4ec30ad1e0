import type { DocumentConstraint } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import type { Spot } from './subjects/subject.js';

export interface Choice {
  /** None if there was no room for the label. */
  spot: Spot | undefined;
  /** What lay under it there, and at what zoom. */
  clutter: number;
  scale: number;
}

interface Kept {
  choice: Choice;
  dimension: DocumentConstraint;
  /** When it was last looked at. */
  scale: number;
  revision: number;
}

/** The factor of zoom within which a choice is not made afresh. */
const zoomBand = 1.5;

/** The places that labels have chosen for themselves. They are no part of the document. */
export class Choices {
  private readonly byId = new Map<string, Kept>();
  private revision = 0;
  private seen: { history?: object; sketch?: object; id?: string } = {};

  constructor(private readonly editor: Editor) {}

  /** Notes whether there has been an edit, and forgets the labels of another sketch. */
  catchUp(): void {
    const { history, state } = this.editor;
    const { sketch } = state;
    const id = sketch?.source.id;
    if (history !== this.seen.history || id !== this.seen.id) this.byId.clear();
    if (sketch !== this.seen.sketch) this.revision++;
    this.seen = { history, sketch, id };
  }

  /** An id may have passed to another dimension since. */
  of({ id, type, on }: DocumentConstraint): Choice | undefined {
    const { choice, dimension } = this.byId.get(id) ?? {};
    const isSame = dimension?.type === type && dimension.on.every((ref, k) => ref === on[k]);
    return isSame ? choice : undefined;
  }

  keep(dimension: DocumentConstraint, choice: Choice): void {
    this.byId.set(dimension.id, { choice, dimension, scale: this.scale, revision: this.revision });
  }

  isForThisZoom({ scale }: Choice): boolean {
    return scale < this.scale * zoomBand && scale > this.scale / zoomBand;
  }

  /** Whether nothing but panning and dragging has happened since its choice was kept. */
  isCurrent({ id }: DocumentConstraint): boolean {
    const kept = this.byId.get(id);
    return kept?.scale === this.scale && kept.revision === this.revision;
  }

  private get scale(): number {
    return this.editor.state.camera.scale;
  }
}
