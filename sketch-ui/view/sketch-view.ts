// Pixi otherwise compiles code at run time, which a content security policy forbids.
import 'pixi.js/unsafe-eval';
import { Container, type Renderer, Ticker, WebGLRenderer } from 'pixi.js';
import type { Editor } from '../editor/editor.js';
import { Frame } from './frame.js';
import { createLayers, type Layer } from './layers.js';
import { type Palette, readPalette } from './palette.js';
import { atNextFrame } from './schedule.js';

/** Draws the editor on a canvas. It renders only after a change, and redraws only changed layers. */
export class SketchView {
  private readonly stage = new Container();
  private readonly layers: Layer[];
  private palette: Palette;
  private frame?: Frame;
  private readonly schedule = atNextFrame(() => this.render());

  static async create(canvas: HTMLCanvasElement, editor: Editor): Promise<SketchView> {
    const renderer = new WebGLRenderer();
    await renderer.init({ canvas, skipExtensionImports: true, backgroundAlpha: 0 });
    // Pixi's housekeeping would otherwise wake an idle page on every frame.
    Ticker.system.stop();
    return new SketchView(canvas, editor, renderer);
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
    private readonly renderer: Renderer,
  ) {
    this.palette = readPalette(canvas);
    this.layers = createLayers(editor);
    this.stage.addChild(...this.layers.map(({ mesh }) => mesh));
    editor.subscribe(() => this.schedule());
    canvas.addEventListener('webglcontextrestored', () => this.restyle());
    this.watchDensity();
    this.schedule();
  }

  /** Call after a change of theme. */
  restyle(): void {
    this.palette = readPalette(this.canvas);
    this.schedule();
  }

  private watchDensity(): void {
    const changed = (): void => {
      this.schedule();
      this.watchDensity();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', changed, { once: true });
  }

  private render(): void {
    const frame = this.currentFrame();
    const redrawn = this.layers.filter((layer) => layer.update(frame));
    if (redrawn.length > 0) this.renderer.render(this.stage);
  }

  /** The same object for as long as nothing in it changes. */
  private currentFrame(): Frame {
    const { frame: old, palette } = this;
    const { camera } = this.editor.state;
    const isDense = old?.density === devicePixelRatio;
    if (isDense && old.camera === camera && old.palette === palette) return old;

    const frame = (this.frame = new Frame(camera, devicePixelRatio, palette));
    if (!isDense || old.camera.size !== camera.size) this.resize(frame);
    return frame;
  }

  /** One pixel of the canvas covers exactly one of the screen. */
  private resize({ size: [width, height], density }: Frame): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) this.renderer.resize(width, height);
    const { left, top } = (canvas.parentElement ?? canvas).getBoundingClientRect();
    const toPixel = (edge: number): string => `${Math.round(edge * density) / density - edge}px`;
    Object.assign(canvas.style, {
      left: toPixel(left),
      top: toPixel(top),
      width: `${width / density}px`,
      height: `${height / density}px`,
    });
  }
}
