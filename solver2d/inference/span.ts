import { RowSpace } from '../../numeric/row-space.js';
import type { Proposal } from '../inspection.js';
import type { Scene } from './scene.js';

/** Less of a gradient than this is rounding error. */
const NOTHING = 1e-7;

/** What a sketch's constraints say to first order, and what further ones would add to that. */
export class Span {
  private readonly rows: RowSpace;

  constructor(private readonly scene: Scene) {
    const { model, drawing, constraints } = scene.contents;
    this.rows = new RowSpace(model.tape, scene.size);
    const equations = [
      ...[...drawing.entries.values()].flatMap(({ item }) => item!.equations),
      ...[...constraints.values()].flatMap(({ source }) => source?.equations ?? []),
    ];
    // Links go first, since they cause no fill.
    for (const equation of equations) if (!equation.measure) this.rows.add([equation], NOTHING);
    for (const equation of equations) if (equation.measure) this.rows.add([equation], NOTHING);
  }

  /** Takes a proposal in if more than `novelty` of each of its gradients is new. */
  add(proposal: Proposal, novelty: number): boolean {
    const { equations } = this.scene.contents.prepare({ ...proposal, id: '(trial)' }).state();
    const stated = equations.filter(({ tacit }) => !tacit);
    if (!this.rows.add(stated, novelty)) return false;
    for (const equation of equations) if (equation.tacit) this.rows.add([equation], novelty);
    return true;
  }
}
