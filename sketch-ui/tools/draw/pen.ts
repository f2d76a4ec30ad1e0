import type { Vector } from '../../../solver2d/index.js';
import type { Draft } from '../../editor/draft.js';
import type { Typed } from '../../editor/values.js';
import type { Figure } from '../../../kernel/plane/items.js';
import type { Snap } from '../../snapping/snap.js';
import type { Bend } from './bends.js';

/** What a pen draws on: an edit's draft, or a rehearsal of one. */
export type Paper = Pick<Draft, 'add' | 'constrain' | 'suggest'>;

/** The references that a snap's relations are to hold. One that is left out is not held. */
export interface Subjects {
  point?: string;
  curve?: string;
  span?: string[];
}

/** A curve, with the references of its ends in the order in which they were drawn. */
export interface Stroke {
  id: string;
  from: string;
  to: string;
}

/** Adds a shape. What makes the shape itself is sure; what ties it to the sketch is suggested. */
export class Pen {
  constructor(
    private readonly paper: Paper,
    private readonly isConstruction: boolean,
  ) {}

  add(figure: Figure): string {
    return this.paper.add({ construction: this.isConstruction, ...figure });
  }

  segment(start: Vector, end: Vector, look?: Pick<Figure, 'construction'>): Stroke {
    const id = this.add({ type: 'segment', start, end, ...look });
    return { id, from: `${id}.start`, to: `${id}.end` };
  }

  /** A stored arc runs counter-clockwise, so one that is drawn the other way has its ends swapped. */
  arc({ center, from, to, turn }: Bend): Stroke {
    const [start, end] = turn > 0 ? [from, to] : [to, from];
    const id = this.add({ type: 'arc', center, start, end });
    const ends = [`${id}.start`, `${id}.end`];
    return turn > 0 ? { id, from: ends[0], to: ends[1] } : { id, from: ends[1], to: ends[0] };
  }

  /** Joins each stroke to the next, and the last to the first. */
  close(strokes: Stroke[]): void {
    strokes.forEach(({ to }, index) => {
      this.constrain('coincident', [to, strokes[(index + 1) % strokes.length].from]);
    });
  }

  /** Side k starts at corner k. */
  polygon(corners: Vector[]): Stroke[] {
    const sides = corners.map((corner, index) =>
      this.segment(corner, corners[(index + 1) % corners.length]),
    );
    this.close(sides);
    return sides;
  }

  constrain(type: string, on: string[]): void {
    this.paper.constrain(type, on);
  }

  suggest(type: string, on: string[]): void {
    this.paper.suggest(type, on);
  }

  hold({ relations }: Snap, subjects: Subjects): void {
    for (const { type, subject, to } of relations) {
      const own = subjects[subject];
      if (!own) continue;
      const on = [own, to ?? []].flat();
      // A point that the curve passes through is named first.
      this.suggest(type, type === 'coincident' && subject === 'curve' ? on.toReversed() : on);
    }
  }

  /** Makes a size a driving dimension, if it was typed. */
  dimension(type: string, on: string[], typed: Typed | undefined): void {
    if (typed) this.paper.suggest(type, on, { value: typed.value });
  }
}
