// Pixi otherwise compiles code at run time, which a content security policy forbids.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, Container, Graphics, type Renderer, Ticker } from 'pixi.js';
import type { Editor } from '../editor/editor.js';
import { drawCurves, drawHalo, drawMarkers } from './draw-shapes.js';
import { Frame } from './frame.js';
import { drawGrid } from './grid.js';
import { type Palette, readPalette } from './palette.js';

interface Layer {
  graphics: Graphics;
  /** What it was last drawn from. */
  inputs: unknown[];
}

/** Draws the editor on a canvas. It renders only after a change, and redraws only changed layers. */
export class SketchView {
  private readonly stage = new Container();
  private readonly layers = new Map<string, Layer>();
  private palette: Palette;
  private scheduled = false;
  private stale = false;

  static async create(canvas: HTMLCanvasElement, editor: Editor): Promise<SketchView> {
    const renderer = await autoDetectRenderer({
      canvas,
      preference: 'webgl',
      antialias: true,
      skipExtensionImports: true,
    });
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

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame(() => {
      this.scheduled = false;
      this.render();
    });
  }

  private render(): void {
    const { camera, sketch, hover, selection } = this.editor.state;
    const frame = new Frame(camera, devicePixelRatio, this.palette);
    const { still, moving } = sketch?.scene ?? {};

    // From back to front.
    this.layer('grid', frame, [], (graphics) => drawGrid(graphics, frame));
    this.layer('halos', frame, [moving, hover, selection], (graphics) => {
      const selected = new Set(selection);
      for (const shape of sketch?.scene.shapes ?? []) {
        if (selected.has(shape.ref)) drawHalo(graphics, frame, shape, 0.6);
        else if (shape.ref === hover) drawHalo(graphics, frame, shape, 0.35);
      }
    });
    for (const [name, draw] of Object.entries({ curves: drawCurves, markers: drawMarkers })) {
      this.layer(`still ${name}`, frame, [still], (to) => draw(to, frame, still ?? []));
      this.layer(`moving ${name}`, frame, [moving], (to) => draw(to, frame, moving ?? []));
    }
    if (!this.stale) return;

    this.stale = false;
    this.resize(frame);
    this.renderer.background.color = this.palette.paper;
    this.renderer.render(this.stage);
  }

  /** Redraws a layer if the frame or one of its own inputs is not what it was. */
  private layer(name: string, frame: Frame, own: unknown[], draw: (to: Graphics) => void): void {
    const layer = this.layers.get(name) ?? {
      graphics: this.stage.addChild(new Graphics()),
      inputs: [],
    };
    const inputs = [frame.camera, frame.density, frame.palette, ...own];
    if (inputs.every((input, index) => input === layer.inputs[index])) return;
    this.layers.set(name, { ...layer, inputs });
    draw(layer.graphics.clear());
    this.stale = true;
  }

  /** One pixel of the canvas covers exactly one of the screen. */
  private resize({ size: [width, height], density }: Frame): void {
    const { canvas } = this;
    if (canvas.width !== width || canvas.height !== height) this.renderer.resize(width, height);
    canvas.style.width = `${width / density}px`;
    canvas.style.height = `${height / density}px`;
  }
}
