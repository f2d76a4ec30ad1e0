/** A sketch is drawn at any size. Its first dimension says how large it is, and keeps its shape. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint, DocumentSketch } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import type { GeometryJSON } from '../../solver2d/index.js';
import { Camera } from '../editor/camera.js';
import type { Editor } from '../editor/editor.js';
import { pointFields, withPointFields } from '../../kernel/plane/items.js';
import { times } from '../../kernel/plane/plane.js';
import { assign } from './edits.js';
import { Callout } from './figure.js';
import { presentValue } from './reading.js';
import type { Assignment } from './typing.js';

/** The factors outside which a value is more likely a slip than a size. */
const [least, most] = [1e-4, 1e4];

/** Whether a constraint holds however the sketch is scaled about its origin. */
function isScaleFree(constraint: DocumentConstraint): boolean {
  const { type, difference } = constraint;
  const holdsSize = ['fixed', 'rigid', 'derivative', 'pointAt'].includes(type) || difference;
  return !holdsSize && !dimensionKind(constraint);
}

function scaledItem(item: GeometryJSON, factor: number): GeometryJSON {
  const points = pointFields(item).map(([, at]) =>
    typeof at === 'string' ? at : times(at, factor),
  );
  const scaled = withPointFields(item, points);
  if (scaled.type === 'circle') return { ...scaled, radius: scaled.radius * factor };
  if (!('majorRadius' in scaled)) return scaled;
  const [majorRadius, minorRadius] = [scaled.majorRadius * factor, scaled.minorRadius * factor];
  return { ...scaled, majorRadius, minorRadius };
}

/** Contacts are found again, as some curves' parameters are lengths. */
function scaledSketch(sketch: DocumentSketch, factor: number): DocumentSketch {
  const geometry = sketch.geometry.map((item) => scaledItem(item, factor));
  const constraints = sketch.constraints.map((each) =>
    each.contact ? { ...each, contact: undefined } : each,
  );
  return { ...sketch, geometry, constraints };
}

/** Keeps a scaled sketch the same size on the screen, also through undo and redo. */
export class Scaling {
  /** For a document from before a scaling: its factor, and the document that came of it. */
  private readonly steps = new WeakMap<object, { factor: number; after: TangencyDocument }>();

  constructor(private readonly editor: Editor) {
    let last = editor.document;
    editor.subscribe(() => {
      const [from, to] = [last, editor.document];
      if (from === to) return;
      last = to;
      const [forward, back] = [from && this.steps.get(from), to && this.steps.get(to)];
      if (forward && forward.after === to) this.follow(forward.factor);
      else if (back && back.after === from) this.follow(1 / back.factor);
    });
  }

  /**
   * Gives a dimension that was just placed its value, by scaling the sketch, if nothing else there has
   * a size. Says whether it did.
   * @param before The document without that dimension.
   */
  apply(dimension: DocumentConstraint, assignment: Assignment, before: TangencyDocument): boolean {
    const { editor } = this;
    const { source, isSolved } = editor.state.sketch!;
    const factor = (assignment.number ?? 0) / presentValue(editor, dimension);
    const isAlone = source.constraints.every((each) => each === dimension || isScaleFree(each));
    const isSize = dimensionKind(dimension) === 'length' && factor > least && factor < most;
    if (!isSolved || !isAlone || !isSize) return false;

    const { id, placement = [0, 0] } = dimension;
    const label = times(Callout.of(editor, dimension)!.subject.frame(placement).at, factor);
    assign(editor, id, assignment, { amend: true }, scaledSketch(source, factor));
    this.follow(factor);
    const { sketch, camera } = editor.state;
    const callout = Callout.of(editor, sketch!.links.constraint(id)!)!;
    const fields = { placement: callout.placementAt(camera.toScreen(label)) };
    assign(editor, id, { fields }, { amend: true });
    this.steps.set(before, { factor, after: editor.document! });
    return true;
  }

  private follow(factor: number): void {
    const { size, center, scale } = this.editor.state.camera;
    this.editor.update({ camera: new Camera(size, times(center, factor), scale / factor) });
  }
}
