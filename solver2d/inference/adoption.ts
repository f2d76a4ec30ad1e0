import type { Proposal } from '../inspection.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import type { Scene } from './scene.js';
import { Span } from './span.js';

const keyOf = ({ type, on }: Proposal): string => JSON.stringify([type, on]);

/** Adds to a solved sketch those proposals that say something new, and move it little. */
export class Adoption {
  readonly added: string[] = [];
  private readonly start: Vector[];
  /** The proposals that the solver has taken or refused. None is put to it twice. */
  private readonly tried = new Set<string>();

  constructor(private readonly scene: Scene) {
    this.start = scene.points.map(({ point }) => point.position());
  }

  /**
   * Earlier proposals win. One counts as new if more than `novelty` of its gradient is. No point may
   * end up farther than `reach` from where it began.
   */
  adopt(proposals: Iterable<Proposal>, novelty: number, reach: number): void {
    let waiting = [...proposals];
    for (;;) {
      waiting = waiting.filter((proposal) => !this.tried.has(keyOf(proposal)));
      if (waiting.length === 0) return;
      const span = new Span(this.scene);
      const chosen = waiting.filter((proposal) => span.add(proposal, novelty));
      for (const proposal of chosen) this.tried.add(keyOf(proposal));
      // One that is refused may have crowded out another, which then gets its turn.
      if (chosen.length === 0 || this.addWhatFits(chosen, reach)) return;
    }
  }

  /** Gradients can mislead, so the solver has the last word. Returns whether it took them all. */
  private addWhatFits(proposals: Proposal[], reach: number): boolean {
    if (this.addAll(proposals, reach)) return true;
    if (proposals.length === 1) return false;
    const half = proposals.length >> 1;
    return [proposals.slice(0, half), proposals.slice(half)]
      .map((part) => this.addWhatFits(part, reach))
      .every(Boolean);
  }

  private addAll(proposals: Proposal[], reach: number): boolean {
    const { contents } = this.scene;
    const { model } = contents;
    const values = model.unknowns.values.slice(0, model.unknowns.role.length);
    const repeated = model.redundancy().length;
    const constraints = proposals.map((proposal) =>
      contents.add({ id: contents.newId(proposal.type), ...proposal }),
    );
    if (model.solve() && this.isWithin(reach) && model.redundancy().length <= repeated) {
      for (const { id } of constraints) this.added.push(id);
      return true;
    }
    model.unknowns.values.set(values);
    for (const constraint of constraints.toReversed()) contents.remove(constraint);
    model.solve();
    return false;
  }

  private isWithin(reach: number): boolean {
    return this.scene.points.every(
      ({ point }, index) => plane.distance(point.position(), this.start[index]) <= reach,
    );
  }
}
