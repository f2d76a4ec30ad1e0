import { OrthographicCamera, Scene, Vector3 as Point, WebGLRenderer } from 'three';
import { motionOf } from '../../kernel/space.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { Builder } from '../solids/builder.js';
import { type Lit, Stage } from '../solids/stage.js';
import { atNextFrame } from '../view/schedule.js';
import { drawBodies, drawContours, drawCut, drawGuides } from './draw.js';
import { drawHighlights, drawMarks, drawTint } from './highlights.js';
import { Layer } from './layer.js';
import { Locator } from './locator.js';
import { Materials } from './materials.js';
import { Eye, type Sight } from './sight.js';

const layerNames = [
  'bodies',
  'contours',
  'cut',
  'guides',
  'fresh',
  'picked',
  'hover',
  'marks',
] as const;

/** Draws the solids on a canvas. It renders only after a change, and remakes only changed layers. */
export class SolidView {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly materials: Materials;
  private readonly layers: Record<(typeof layerNames)[number], Layer>;
  private drawn?: Sight;
  private isDirty = true;
  private readonly schedule = atNextFrame(() => this.render());

  /** @throws Error if there is no WebGL. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, stencil: true });
    this.renderer.sortObjects = false;
    this.materials = new Materials(canvas);
    const layers = layerNames.map((name) => [name, new Layer(this.materials)] as const);
    this.layers = Object.fromEntries(layers) as typeof this.layers;
    this.scene.add(...layers.map(([, { group }]) => group));
    editor.subscribe(() => this.schedule());
    canvas.addEventListener('webglcontextrestored', () => this.restyle());
    addEventListener('resize', () => this.restyle());
    this.schedule();
  }

  /** Call after a change of theme. */
  restyle(): void {
    this.materials.restyle();
    this.isDirty = true;
    this.schedule();
  }

  private render(): void {
    const { sight } = this.editor.feature(Eye);
    this.canvas.hidden = !sight;
    if (!sight) return;
    const isRedrawn = this.redraw(sight);
    if (!isRedrawn && !this.isDirty && sight === this.drawn) return;
    [this.drawn, this.isDirty] = [sight, false];
    this.aim(sight);
    this.renderer.render(this.scene, this.camera);
  }

  private redraw({ setting, viewpoint, cut }: Sight): boolean {
    const { layers } = this;
    const { part, state } = this.editor.feature(Stage);
    const { hover, picked, lit, marks } = state;
    const locator = this.editor.feature(Locator);
    const light = (layer: Layer, list: readonly Lit[], color: string, strength: number): void =>
      drawHighlights(
        layer,
        list.flatMap((each) => locator.find(setting, each)),
        color,
        strength,
      );
    const fresh = this.editor.feature(Builder).previewed?.editing?.feature;
    const places = [setting, part, locator.revision];
    return [
      layers.bodies.update([setting, part], (layer) => drawBodies(layer, setting, part)),
      layers.contours.update([setting, viewpoint.frame], (layer) =>
        drawContours(layer, setting, viewpoint.frame.z),
      ),
      layers.cut.update([setting, cut], (layer) => cut && drawCut(layer, setting, cut)),
      layers.guides.update([setting], (layer) => drawGuides(layer, setting.guides)),
      layers.fresh.update([...places, fresh], (layer) => {
        if (fresh !== undefined) drawTint(layer, locator.find(setting, { feature: fresh }));
      }),
      layers.picked.update([...places, picked, lit], (layer) =>
        light(layer, [...picked, ...lit], 'picked', 0.42),
      ),
      layers.hover.update(
        [...places, hover, picked],
        // The two tints together would be grey.
        (layer) =>
          hover &&
          !picked.some((each) => isSame(each, hover)) &&
          light(layer, [hover], 'highlight', 0.26),
      ),
      layers.marks.update([marks], (layer) => drawMarks(layer, marks)),
    ].includes(true);
  }

  private aim({ viewpoint, setting: { extent }, cut }: Sight): void {
    const { camera, canvas } = this;
    const { size, scale } = viewpoint.camera;
    const [width, height] = size.map((pixels) => Math.round(pixels * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height)
      this.renderer.setSize(width, height, false);

    // Datums may lie well outside the solids.
    const depth = 10 * extent.size + Math.hypot(...extent.center) + 10 / scale;
    const middle = viewpoint.project(extent.center)[2];
    const [x, y, z] = motionOf(viewpoint.frame).map((axis) => new Point(...axis));
    camera.position.set(...viewpoint.toSpace([size[0] / 2, size[1] / 2], middle));
    camera.setRotationFromMatrix(camera.matrix.makeBasis(x, y, z));
    const [right, top] = size.map((pixels) => pixels / 2 / scale);
    Object.assign(camera, { left: -right, right, top, bottom: -top, near: -depth, far: depth });
    camera.updateProjectionMatrix();

    const { uniforms } = this.materials;
    uniforms.halfSize.value = [width / 2, height / 2];
    uniforms.density.value = devicePixelRatio;
    uniforms.lift.value = 1.2 / scale + 2 * extent.hair;
    uniforms.cut.value = cut ? [...cut.normal, cut.offset] : [0, 0, 0, 1];
  }
}
