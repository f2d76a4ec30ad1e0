import type { DocumentConstraint } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import type { Spot } from './subjects/subject.js';

export interface Choice {
  /** None if there was no room for the label. */
  spot: Spot | undefined;
  /** What was in its way there. */
  clutter: number;
  type: string;
  on: readonly string[];
  scale: number;
  revision: number;
}

/** The places that labels have chosen for themselves. They are no part of the document. */
export class Choices {
  private readonly byId = new Map<string, Choice>();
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
    const choice = this.byId.get(id);
    return choice?.type === type && choice.on.every((ref, k) => ref === on[k]) ? choice : undefined;
  }

  keep({ id, type, on }: DocumentConstraint, spot: Spot | undefined, clutter: number): void {
    const { scale } = this.editor.state.camera;
    this.byId.set(id, { spot, clutter, type, on, scale, revision: this.revision });
  }

  isAtThisZoom({ scale }: Choice): boolean {
    return scale === this.editor.state.camera.scale;
  }

  /** Whether nothing but panning and dragging has happened since it was made. */
  isCurrent(choice: Choice): boolean {
    return this.isAtThisZoom(choice) && choice.revision === this.revision;
  }
}
