import { type DocumentSketch, type SketchReport, withSolution } from '../../document/index.js';
import { isSupported, loadSketch } from '../../document/load-sketch.js';
import { Sketch, type SketchDrag, type SketchJSON, type Vector } from '../../solver2d/index.js';
import { gripOf } from './grip.js';
import { Links } from './links.js';
import { patchSolver } from './patch.js';
import { renewed } from './sameness.js';
import { Scene } from './scene.js';
import { type Condition, isBuiltIn } from './shapes.js';

/** The same sketch ahead of an edit. */
interface Precedent {
  /** Its values, from which the new ones are approached. */
  before?: SketchJSON;
  /** Its solver and shapes are taken over where they still serve, so it must not be used again. */
  previous?: ActiveSketch;
}

/**
 * The sketch that is being worked on: its solver, its diagnosis and its shapes. Each edit makes a new
 * one. A gesture may move the solver's geometry in between: see `Editor.moved`.
 */
export class ActiveSketch {
  readonly solver: Sketch;
  readonly report: SketchReport;
  /** As it is in the document: solved, if it solves, and with its expressions. */
  readonly source: DocumentSketch;
  readonly scene: Scene;
  readonly links: Links;
  /** The ids of the constraints that are in a conflict. */
  readonly conflicting: ReadonlySet<string>;

  /**
   * `numbers` is `drawn` with its expressions evaluated. If it throws, `previous` is as it was.
   * @throws SketchError if it is not a valid sketch.
   */
  constructor(drawn: DocumentSketch, numbers: SketchJSON, { before, previous }: Precedent = {}) {
    const canPatch = previous?.isSolved && isSupported(drawn);
    const touched = canPatch ? patchSolver(previous.solver, numbers) : undefined;
    if (isSupported(drawn)) {
      this.solver = touched ? previous!.solver : loadSketch(numbers, before);
      this.report = this.solver.diagnose();
    } else {
      this.solver = Sketch.fromJSON({ ...numbers, constraints: [] });
      const nothing = { free: [], redundant: [], conflicts: [], measured: {} };
      this.report = { status: 'unsupported', dof: 0, ...nothing };
    }
    this.source = this.isSolved ? this.withPose(drawn) : drawn;
    this.links = new Links(this.source);
    this.conflicting = new Set(this.report.conflicts.flat());

    const owners = touched?.map((ref) => this.links.ownerOf(ref));
    const affected =
      owners && this.isSolved && this.links.followers(owners, (id) => !isBuiltIn(id));
    const isUntouched = (id: string): boolean => Boolean(affected && !affected.has(id));
    const ids = drawn.geometry.map(({ id }) => id);
    this.scene = new Scene(
      this.solver,
      ids,
      this.conditions(),
      previous && { scene: previous.scene, isUntouched },
    );
  }

  get isSolved(): boolean {
    return this.report.status === 'solved';
  }

  /** Whether a gesture has moved it away from `source`. */
  get hasMoved(): boolean {
    return this.scene.moving.length > 0;
  }

  /** The sketch as it now stands, with its expressions. One that did not solve is as it was. */
  stored(): DocumentSketch {
    if (!this.isSolved || !this.hasMoved) return this.source;
    return this.withPose(this.source);
  }

  /** The ids of the items that may move when some references do. */
  followers(refs: readonly string[]): string[] {
    const { links, scene } = this;
    const free = new Set(this.report.free);
    const owners = refs.map((ref) => links.ownerOf(ref));
    return [...links.followers(owners, (id) => free.has(id))].filter((id) => scene.item(id));
  }

  /** The scene follows the drag. */
  drag(refs: string[], from: Vector): Pick<SketchDrag, 'moveTo' | 'end'> {
    const { carried, pivots } = gripOf(this.scene, refs);
    const drag = this.solver.drag(carried, from, pivots);
    const followers = this.followers(refs);
    return {
      moveTo: (to) => {
        drag.moveTo(to);
        this.scene.refresh(followers);
      },
      end: () => {
        drag.end();
        this.scene.refresh(followers);
      },
    };
  }

  /** Entries that have not changed stay the same objects, which all undo steps then share. */
  private withPose(sketch: DocumentSketch): DocumentSketch {
    const { geometry, constraints, variables } = withSolution(sketch, this.solver.toJSON());
    return {
      ...sketch,
      geometry: renewed(sketch.geometry, geometry),
      constraints: renewed(sketch.constraints, constraints),
      ...(sketch.variables && { variables }),
    };
  }

  private conditions(): (ref: string, item: string) => Condition {
    const { solver, links } = this;
    if (this.isSolved) {
      const free = new Set(this.report.free);
      return (ref, item) =>
        free.has(item) && (ref === item || solver.isFree(ref)) ? 'free' : 'defined';
    }
    const blamed = new Set([...this.conflicting].flatMap((id) => links.constraint(id)?.on ?? []));
    return (ref, item) => {
      const parts = ref === item ? solver.points(item) : [];
      return [ref, item, ...parts].some((name) => blamed.has(name)) ? 'conflict' : 'unsolved';
    };
  }
}
