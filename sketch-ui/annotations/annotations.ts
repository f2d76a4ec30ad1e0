import type { DocumentConstraint } from '../../document/index.js';
import { dimensionKind } from '../../document/dimensions.js';
import type { Vector } from '../../solver2d/index.js';
import { type Glyph, glyphAt, layOutGlyphs } from '../constraints/glyphs.js';
import { isOnGrip } from '../dimensions/grip.js';
import { type DimensionFigure, layOutDimensions } from '../dimensions/layout.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import type { Editor } from '../editor/editor.js';
import type { Shape } from '../editor/shapes.js';
import { boxAround, contains, corners, distance } from '../../kernel/plane/plane.js';
import { Space } from './space.js';

export interface Layout {
  dimensions: readonly DimensionFigure[];
  glyphs: readonly Glyph[];
}

/** What a layout is made from. All that it gives is in pixels. */
export interface LayoutContext {
  editor: Editor;
  sketch: ActiveSketch;
  /** It holds the curves and points. Dimensions add themselves, and then glyphs do. */
  space: Space;
}

const nothing: Layout = { dimensions: [], glyphs: [] };
/** With more shapes than this in view, labels would bury the drawing. Only the selection has them. */
const mostShapes = 1500;
/** A curve that is fewer pixels across than this is too small for glyphs. */
const leastSize = 5;

/** The dimensions and constraint glyphs in view. They are laid out again only after a change. */
export class Annotations {
  private inputs: unknown[] = [];
  private latest = nothing;
  private moving?: readonly Shape[];
  /** In a gesture: lays out again just the dimensions of what moves. */
  private follow?: () => Layout;
  private inView?: { key: unknown[]; shapes: Shape[] };

  constructor(private readonly editor: Editor) {}

  get layout(): Layout {
    const { sketch, camera, showsGlyphs, selection, selectedConstraints } = this.editor.state;
    const inputs = [sketch?.scene.still, camera, showsGlyphs, selection, selectedConstraints];
    if (!areSame(inputs, this.inputs)) {
      this.inputs = inputs;
      this.latest = sketch && this.editor.isEditable ? this.layOut(sketch) : nothing;
    } else if (sketch?.scene.moving !== this.moving && this.follow) {
      this.latest = this.follow();
    }
    this.moving = sketch?.scene.moving;
    return this.latest;
  }

  /** The id of the constraint whose label or glyph is at a place on the screen. */
  pick(screen: Vector): string | undefined {
    const { dimensions, glyphs } = this.layout;
    const label =
      dimensions.find((figure) => isOnGrip(this.editor, figure, screen)) ??
      dimensions.findLast(({ box }) => contains(box, screen));
    return (label ?? glyphAt(glyphs, screen, this.editor.state))?.id;
  }

  private layOut(sketch: ActiveSketch): Layout {
    const { editor } = this;
    const { camera, showsGlyphs, selection, selectedConstraints } = editor.state;
    const { scene, links } = sketch;
    const visible = this.shapesInView(sketch);
    const isCrowded = visible.length > mostShapes;
    const refs = isCrowded ? selection.slice(0, 50) : visible.map(({ ref }) => ref);
    const shapes = refs.flatMap((ref) => scene.shape(ref) ?? []);

    const space = new Space(camera.size);
    const window = camera.visible();
    const constraints = new Set<DocumentConstraint>();
    for (const shape of shapes) {
      if (shape.kind === 'marker') {
        const at = camera.toScreen(shape.at);
        space.addLabel(boxAround([at], 3));
        if (shape.role !== 'point' && !isCrowded) continue;
      } else {
        space.addLine(shape.polyline(1 / camera.scale, window).map((at) => camera.toScreen(at)));
      }
      const box = shape.kind === 'curve' && shape.box;
      const isTiny = box && distance(...corners(box)) * camera.scale < leastSize;
      for (const constraint of links.constraintsOn(shape.owner)) {
        if (!isTiny || dimensionKind(constraint)) constraints.add(constraint);
      }
    }
    for (const id of [...sketch.conflicting, ...selectedConstraints].slice(0, 200)) {
      constraints.add(links.constraint(id)!);
    }

    const context = { editor, sketch, space };
    const measures = [...constraints].filter(dimensionKind);
    const dimensions = layOutDimensions(context, measures);
    this.follow = sketch.hasMoved ? follower(context, measures, dimensions) : undefined;
    // Glyphs would only jitter while the geometry moves.
    if (!showsGlyphs || sketch.hasMoved) return { dimensions, glyphs: [] };
    const others = [...constraints].filter((constraint) => !dimensionKind(constraint));
    return { dimensions, glyphs: layOutGlyphs(context, others) };
  }

  /** Kept through a gesture, so that the spatial index is not built again for each move. */
  private shapesInView({ scene }: ActiveSketch): Shape[] {
    const { camera } = this.editor.state;
    const key = [scene, camera];
    if (!this.inView || !areSame(key, this.inView.key)) {
      this.inView = { key, shapes: scene.near(camera.visible(200)) };
    }
    return this.inView.shapes;
  }
}

function follower(
  context: LayoutContext,
  dimensions: DocumentConstraint[],
  figures: DimensionFigure[],
): () => Layout {
  const { scene, links } = context.sketch;
  const moved = new Set(scene.moving.map(({ owner }) => owner));
  const moving = dimensions.filter(({ on }) => on.some((ref) => moved.has(links.ownerOf(ref))));
  const ids = new Set(moving.map(({ id }) => id));
  const resting = figures.filter(({ id }) => !ids.has(id));
  return () => ({ dimensions: layOutDimensions(context, moving, resting), glyphs: [] });
}

function areSame(a: unknown[], b: unknown[]): boolean {
  return a.every((entry, index) => entry === b[index]);
}
