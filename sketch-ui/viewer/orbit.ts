import type { Box } from '../../kernel/plane/plane.js';
import { DEGREE, type Vector3 } from '../../kernel/space.js';
import { Camera } from '../editor/camera.js';
import type { Editor } from '../editor/editor.js';
import type { History } from '../editor/history.js';
import { Stage } from '../solids/stage.js';
import { Extent } from './extent.js';
import { Scenery, type Setting } from './scenery.js';
import { frameFrom, type Heading, Viewpoint } from './viewpoint.js';

export const home: Heading = [38 * DEGREE, 28 * DEGREE];

/** In pixels. A fit leaves room on the left for a dialog, unless that makes the view too narrow. */
const [dialogRoom, leastWidth] = [190, 700];

const covers = (outer: Box, inner: Box): boolean =>
  outer.minX <= inner.minX &&
  outer.minY <= inner.minY &&
  outer.maxX >= inner.maxX &&
  outer.maxY >= inner.maxY;

/** Where the parts are seen from. Until it is moved by hand, it keeps them in view. */
export class Orbit {
  heading = home;
  viewpoint = new Viewpoint(frameFrom(home), new Camera());
  private isMoved = false;
  /** What was last looked at. */
  private seen?: Setting;
  /** Each file that is opened has its own. */
  private history?: History;

  constructor(private readonly editor: Editor) {
    editor.subscribe(() => this.observe());
    this.observe();
  }

  get extent(): Extent {
    return this.editor.feature(Scenery).setting?.extent ?? new Extent([]);
  }

  /** A pan or a zoom. */
  move(camera: Camera): void {
    this.isMoved = true;
    this.show(new Viewpoint(this.viewpoint.frame, camera));
  }

  zoom(factor: number): void {
    this.move(this.viewpoint.camera.zoomed(factor));
  }

  /** It goes no further than straight above or below. */
  turn([azimuth, elevation]: Heading, pivot: Vector3 = this.extent.center): void {
    this.heading = [azimuth, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation))];
    this.isMoved = true;
    this.show(this.viewpoint.turned(frameFrom(this.heading), pivot));
  }

  fit(heading = this.heading): void {
    [this.heading, this.isMoved] = [heading, false];
    this.show(this.fitted());
  }

  /** What `fit` would show. */
  fitted(heading = this.heading): Viewpoint {
    const frame = frameFrom(heading);
    const box = this.extent.boxIn(frame, this.extent.size / 40);
    const { size } = this.editor.state.camera;
    const spared = Math.max(0, Math.min(dialogRoom, size[0] - leastWidth));
    const camera = new Camera([size[0] - spared, size[1]]).fitted(box);
    return new Viewpoint(frame, camera.resized(size).panned([0, 0], [spared / 2, 0]));
  }

  private show(viewpoint: Viewpoint): void {
    this.viewpoint = viewpoint;
    this.editor.notify();
  }

  private observe(): void {
    const { editor, seen } = this;
    if (editor.history !== this.history)
      [this.history, this.heading, this.isMoved] = [editor.history, home, false];
    const setting =
      editor.feature(Stage).mode === 'part' ? editor.feature(Scenery).setting : undefined;
    const { frame, camera } = this.viewpoint;
    const { size } = editor.state.camera;
    const isResized = size !== camera.size;
    if (setting === seen && !isResized) return;
    this.seen = setting;

    const isFirstSolid = seen?.bodies.length === 0 && setting?.bodies.length !== 0;
    const isInView = setting && seen && covers(camera.visible(), setting.extent.boxIn(frame));
    if (setting && !this.isMoved && (isResized || isFirstSolid || !isInView))
      this.viewpoint = this.fitted();
    else if (isResized) this.viewpoint = new Viewpoint(frame, camera.resized(size));
  }
}
