import { leastBy } from '../../solver2d/geometry/curve.js';
import { dot, standardAxes, times, type Vector3 } from '../../kernel/space.js';
import type { Editor } from '../editor/editor.js';
import type { History } from '../editor/history.js';
import { isSame } from '../editor/sameness.js';
import { Stage } from '../solids/stage.js';
import { Orbit } from './orbit.js';
import { Scenery } from './scenery.js';

/** What lies further along `normal` than `offset` is cut away. */
export interface Cut {
  normal: Vector3;
  offset: number;
}

/** The section view. It changes only what is seen, and ends when another file is opened. */
export class Section {
  private state?: { cut: Cut; history: History };

  constructor(private readonly editor: Editor) {}

  get cut(): Cut | undefined {
    return this.state?.history === this.editor.history ? this.state.cut : undefined;
  }

  /** The offsets between which it cuts something. */
  get range(): [number, number] {
    return this.editor.feature(Orbit).extent.along(this.cut!.normal);
  }

  /** It starts parallel to a picked plane or flat face, or else upright and facing the eye. */
  toggle(): void {
    if (this.cut) return this.set(undefined);
    const { z } = this.editor.feature(Orbit).viewpoint.frame;
    const axes = [...standardAxes.values()].map(({ direction }) => direction);
    this.halve(this.pickedNormal() ?? leastBy(axes, (axis) => -Math.abs(dot(axis, z)))!);
  }

  /** Cuts through the middle, and takes away the half towards the eye. */
  halve(direction: Vector3): void {
    const { viewpoint, extent } = this.editor.feature(Orbit);
    const normal = times(direction, dot(direction, viewpoint.frame.z) < 0 ? -1 : 1);
    const [least, most] = extent.along(normal);
    this.set({ normal, offset: (least + most) / 2 });
  }

  moveTo(offset: number): void {
    const [least, most] = this.range;
    this.set({ ...this.cut!, offset: Math.max(least, Math.min(most, offset)) });
  }

  flip(): void {
    const { normal, offset } = this.cut!;
    this.set({ normal: times(normal, -1), offset: -offset });
  }

  private set(cut: Cut | undefined): void {
    this.state = cut && { cut, history: this.editor.history };
    this.editor.notify();
  }

  private pickedNormal(): Vector3 | undefined {
    const target = this.editor.feature(Stage).state.picked.at(-1);
    const { guides = [], bodies = [] } = this.editor.feature(Scenery).setting ?? {};
    if (target?.form !== 'plane')
      return guides.find((guide) => isSame(guide.target, target))?.area?.frame.z;
    for (const { mesh, elements } of bodies.filter(({ part }) => part === target.part)) {
      const face = elements.face.findIndex(({ name }) => name === target.reference);
      if (face < 0) continue;
      const start = 3 * mesh.triangles[mesh.faces[face][0]];
      return [...mesh.normals.subarray(start, start + 3)] as Vector3;
    }
    return undefined;
  }
}
