import { type DocumentSketch, type SketchReport, withSolution } from '../../document/index.js';
import { Sketch, type SketchJSON, type Vector } from '../../solver2d/index.js';
import { Scene } from './scene.js';
import type { Condition } from './shapes.js';

export type Drag = ReturnType<Sketch['drag']>;

/** The sketch that is being worked on: its solver, its diagnosis and its shapes. */
export class ActiveSketch {
  report!: SketchReport;
  scene!: Scene;
  private readonly solver: Sketch;

  /** `evaluated` is `source` with its expressions as numbers. Throws if it is not a valid sketch. */
  constructor(
    readonly source: DocumentSketch,
    evaluated: SketchJSON,
  ) {
    const shown = source.unsupported?.length ? { ...evaluated, constraints: [] } : evaluated;
    this.solver = Sketch.fromJSON(shown);
    this.diagnose();
  }

  /** The scene follows the drag. */
  drag(refs: string[], from: Vector): Drag {
    const drag = this.solver.drag(refs.length === 1 ? refs[0] : refs, from);
    return {
      moveTo: (to) => {
        drag.moveTo(to);
        this.scene.refresh();
      },
      cancel: () => {
        drag.cancel();
        this.scene.refresh();
      },
      // What is free can differ from one pose to another.
      end: () => {
        drag.end();
        this.diagnose();
      },
    };
  }

  /** The sketch as it now stands, with its expressions. One that did not solve is as it was. */
  stored(): DocumentSketch {
    if (this.report.status !== 'solved') return this.source;
    return withSolution(this.source, this.solver.toJSON());
  }

  private diagnose(): void {
    this.report = this.source.unsupported?.length
      ? { status: 'unsupported', dof: 0, free: [], redundant: [], conflicts: [], measured: {} }
      : this.solver.diagnose();

    const conflicting = new Set(this.report.conflicts.flat());
    const blamed = new Set(
      this.source.constraints.flatMap(({ id, on }) => (conflicting.has(id) ? on : [])),
    );
    const conditionOf = (ref: string, item: string): Condition => {
      if (this.report.status === 'solved') return this.solver.isFree(ref) ? 'free' : 'defined';
      const parts = ref === item ? this.solver.points(item) : [];
      return [ref, item, ...parts].some((name) => blamed.has(name)) ? 'conflict' : 'unsolved';
    };
    const ids = this.source.geometry.map(({ id }) => id);
    this.scene = new Scene(this.solver, ids, conditionOf);
  }
}
