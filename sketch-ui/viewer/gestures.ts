import { between, distance, minus } from '../../kernel/plane/plane.js';
import type { Vector3 } from '../../kernel/space.js';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { Stage, type Target } from '../solids/stage.js';
import { dragThreshold } from '../tools/tool.js';
import { Orbit } from './orbit.js';
import { pick, surfaceAt } from './picking.js';
import { Eye } from './sight.js';

export interface Press {
  /** What a drag does. */
  drags: 'orbit' | 'pan';
  /** What a click does. */
  clicks?: 'pick' | 'add' | 'menu';
  isTouch?: boolean;
}

/** Radians a pixel. */
const turnRate = 0.008;
/** In pixels, for a mouse and for a finger. Edges are thin, but must leave room for small faces. */
const [reaches, slops] = [
  [6, 14],
  [dragThreshold, 10],
];

/** What pointers do in the view of the parts. One orbits or pans, and two pan and pinch. */
export class Gestures {
  private readonly pointers = new Map<number, Vector>();
  private press?: Press & { isDrag: boolean; pivot?: Vector3 };

  constructor(
    private readonly editor: Editor,
    private readonly showMenu: (screen: Vector) => void,
  ) {}

  get isTouched(): boolean {
    return this.press?.isTouch ?? false;
  }

  down(id: number, screen: Vector, press: Press): void {
    this.pointers.set(id, screen);
    this.press = { ...press, isDrag: this.pointers.size > 1, pivot: this.pointUnder(screen) };
  }

  move(id: number, screen: Vector): void {
    const { press, pointers, editor } = this;
    const from = pointers.get(id);
    if (!press || !from) return this.hover(screen);
    if (!press.isDrag && distance(from, screen) < slops[Number(press.isTouch ?? false)]) return;
    press.isDrag = true;
    this.leave();
    pointers.set(id, screen);

    const orbit = editor.feature(Orbit);
    const { camera } = orbit.viewpoint;
    const other = [...pointers].find(([each]) => each !== id)?.[1];
    if (other) {
      const [before, after] = [between(other, from, 0.5), between(other, screen, 0.5)];
      const factor = Math.max(1, distance(other, screen)) / Math.max(1, distance(other, from));
      orbit.move(camera.panned(before, after).zoomed(factor, after));
    } else if (press.drags === 'pan') {
      orbit.move(camera.panned(from, screen));
    } else {
      const [[right, down], [azimuth, elevation]] = [minus(screen, from), orbit.heading];
      orbit.turn([azimuth - turnRate * right, elevation + turnRate * down], press.pivot);
    }
  }

  up(id: number): void {
    const { press, editor } = this;
    const screen = this.pointers.get(id);
    this.cancel(id);
    if (!press?.clicks || press.isDrag || !screen) return;
    const stage = editor.feature(Stage);
    const target = this.targetAt(screen, press.isTouch);
    if (press.clicks !== 'menu')
      return void editor.attempt(() => stage.pick(target, press.clicks === 'add'));
    const { filter, picked } = stage.state;
    if (target && !filter && !picked.some((each) => isSame(each, target))) stage.pick(target);
    this.showMenu(screen);
  }

  cancel(id: number): void {
    this.pointers.delete(id);
    if (this.pointers.size === 0) this.press = undefined;
  }

  hover(screen: Vector): void {
    this.editor.feature(Stage).update({ hover: this.targetAt(screen) });
  }

  leave(): void {
    this.editor.feature(Stage).update({ hover: undefined });
  }

  private targetAt(screen: Vector, isTouch = false): Target | undefined {
    const { sight } = this.editor.feature(Eye);
    const stage = this.editor.feature(Stage);
    return sight && pick(sight, screen, reaches[Number(isTouch)], (each) => stage.accepts(each));
  }

  /** An orbit turns about the point that was grabbed. */
  private pointUnder(screen: Vector): Vector3 | undefined {
    const { sight } = this.editor.feature(Eye);
    const hit = sight && surfaceAt(sight, screen, sight.setting.bodies);
    return hit && sight.viewpoint.toSpace(screen, hit.height);
  }
}
