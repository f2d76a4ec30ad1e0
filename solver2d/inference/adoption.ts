import { RowSpace } from '../../numeric/row-space.js';
import type { Constraint } from '../constraint.js';
import type { Proposal } from '../inspection.js';
import type { ConstraintJSON } from '../json.js';
import * as plane from '../plane.js';
import type { Scene } from './scene.js';

/** Adds to a solved sketch those proposals that say something new, and move it little. */
export class Adoption {
  readonly added: string[] = [];
  private readonly start: [number, number][];

  /** No point may end up farther than `reach` from where it began. */
  constructor(
    private readonly scene: Scene,
    private readonly reach: number,
  ) {
    this.start = scene.points.map(({ point }) => point.position());
  }

  /** Earlier proposals win. One counts as new if more than `novelty` of its gradient is. */
  adopt(proposals: Iterable<Proposal>, novelty: number): void {
    const { contents } = this.scene;
    let span: RowSpace | undefined;
    const chosen: ConstraintJSON[] = [];
    for (const proposal of proposals) {
      span ??= this.presentSpan();
      const { equations } = contents.prepare({ ...proposal, id: '(trial)' }).state();
      if (
        !span.add(
          equations.filter(({ tacit }) => !tacit),
          novelty,
        )
      )
        continue;
      for (const equation of equations) if (equation.tacit) span.add([equation], novelty);
      chosen.push({ id: contents.newId(proposal.type), ...proposal });
    }
    this.addWhatFits(chosen);
  }

  private presentSpan(): RowSpace {
    const { model, drawing, constraints } = this.scene.contents;
    const span = new RowSpace(model.tape, this.scene.size);
    const equations = [
      ...[...drawing.entries.values()].flatMap(({ item }) => item!.equations),
      ...[...constraints.values()].flatMap(({ source }) => source?.equations ?? []),
    ];
    // Links go first, since they cause no fill.
    for (const equation of equations) if (!equation.measure) span.add([equation], 1e-7);
    for (const equation of equations) if (equation.measure) span.add([equation], 1e-7);
    return span;
  }

  /** Gradients can mislead where the drawing is loose, so the solver has the last word. */
  private addWhatFits(list: ConstraintJSON[]): void {
    if (list.length === 0) return;
    const { contents } = this.scene;
    const { model } = contents;
    const values = model.unknowns.values.slice(0, model.unknowns.role.length);
    const repeated = model.redundancy().length;
    const constraints: Constraint[] = list.map((json) => contents.add(json));
    if (model.solve() && this.isNearStart() && model.redundancy().length <= repeated) {
      for (const { id } of list) this.added.push(id);
      return;
    }
    model.unknowns.values.set(values);
    for (const constraint of constraints.toReversed()) contents.remove(constraint);
    model.solve();
    if (list.length === 1) return;
    this.addWhatFits(list.slice(0, list.length >> 1));
    this.addWhatFits(list.slice(list.length >> 1));
  }

  private isNearStart(): boolean {
    return this.scene.points.every(
      ({ point }, index) => plane.distance(point.position(), this.start[index]) <= this.reach,
    );
  }
}
