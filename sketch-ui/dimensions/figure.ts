/** Puts a dimension on the screen. */
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';
import type { Editor } from '../editor/editor.js';
import { between, type Box, contains, distance, leftOf } from '../../kernel/plane/plane.js';
import { clip } from '../geometry/polylines.js';
import { dimensionText, presentValue } from './reading.js';
import { step } from './subjects/drafting.js';
import { subjectOf } from './subjects/index.js';
import type { Arrow, Lettering, Spot, Strokes, Subject } from './subjects/subject.js';

/** A drawn symbol before the text. */
export type Mark = 'conflict' | 'arc';

/** In pixels. */
export interface DimensionFigure {
  id: string;
  /** Around its label. */
  box: Box;
  text: string;
  marks: Mark[];
  look: 'driving' | 'measuring' | 'conflict';
  /** Dimension lines and leaders, broken at the label. */
  lines: Vector[][];
  extensions: Vector[][];
  arrows: Arrow[];
}

export const labelSizes = { height: 16, padding: 3, mark: 14 };
/** How near the middle of its line a label must come to be centred, in pixels. */
const magnetism = 7;

/** At 12 pixels, in the widest of the usual system fonts: there is no DOM here to ask. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (' .,()ƒ-/ijlt'.includes(letter)) width += 4.3;
    else width += 'Ø×≤≥=+*mwMW'.includes(letter) ? 10.4 : 7.7;
  }
  return width;
}

export function grown({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

/** A dimension as the sketch and the view now stand, ready to be drawn with its label anywhere. */
export class Callout {
  readonly lettering: Lettering;
  readonly camera: Camera;
  private readonly text: string;
  private readonly marks: Mark[] = [];
  private readonly look: DimensionFigure['look'];

  private constructor(
    editor: Editor,
    readonly dimension: DocumentConstraint,
    readonly subject: Subject,
    value: number,
  ) {
    const { id, type, on, driving } = dimension;
    const { conflicting, scene } = editor.state.sketch!;
    this.camera = editor.state.camera;
    this.text = dimensionText(editor, dimension, value);
    this.look = conflicting.has(id) ? 'conflict' : driving === false ? 'measuring' : 'driving';
    if (this.look === 'conflict') this.marks.push('conflict');
    if (type === 'length' && on.length === 1 && scene.item(on[0])?.type !== 'segment') {
      this.marks.push('arc');
    }
    const { height, padding, mark } = labelSizes;
    const width = textWidth(this.text) + mark * this.marks.length;
    this.lettering = { half: [width / 2 + padding, height / 2], pixel: 1 / this.camera.scale };
  }

  /** None if there is nothing to draw it on. */
  static of(editor: Editor, dimension: DocumentConstraint): Callout | undefined {
    const { sketch } = editor.state;
    if (!sketch) return undefined;
    const value = presentValue(editor, dimension);
    const subject = subjectOf(sketch.scene, dimension, value);
    return subject && new Callout(editor, dimension, subject, value);
  }

  /** For a label at a place on the screen. Near the middle of its line, it goes to the middle. */
  placementAt(screen: Vector): Vector {
    const { subject, lettering } = this;
    const at = this.camera.toSketch(screen);
    const [along, across] = subject.placementAt(at);
    const isCentred = distance(subject.frame([0, across]).at, at) < magnetism * lettering.pixel;
    const digits = Math.max(3, Math.ceil(-Math.log10(lettering.pixel)) + 2);
    const rounded = (value: number): number => Number(value.toFixed(digits)) + 0;
    return [isCentred ? 0 : rounded(along), rounded(across)];
  }

  strokesAt({ placement, shift }: Omit<Spot, 'cost'>): Strokes {
    const { subject, lettering } = this;
    const { at, along } = subject.frame(placement);
    const slid = step(at, along, shift[0] * lettering.pixel);
    return subject.draw(step(slid, leftOf(along), shift[1] * lettering.pixel), lettering);
  }

  boxOf({ label }: Strokes): Box {
    const [[x, y], [across, up]] = [this.camera.toScreen(label), this.lettering.half];
    return { minX: x - across, minY: y - up, maxX: x + across, maxY: y + up };
  }

  /** The parts of some polylines that are in view, in pixels. */
  project(polylines: Vector[][]): Vector[][] {
    const { camera } = this;
    const view = grown({ minX: 0, minY: 0, maxX: camera.size[0], maxY: camera.size[1] }, 50);
    const parts: Vector[][] = [];
    for (const polyline of polylines) {
      const points = polyline.map((at) => camera.toScreen(at));
      if (points.every((at) => contains(view, at))) parts.push(points);
      else for (const run of clip(points, view)) parts.push(run.points);
    }
    return parts;
  }

  figureOf(strokes: Strokes): DimensionFigure {
    const { camera, text, marks, look } = this;
    const box = this.boxOf(strokes);
    const [lines, extensions] = [strokes.lines, strokes.extensions].map((polylines) =>
      this.project(polylines).flatMap((polyline) => outside(polyline, box)),
    );
    const arrows = strokes.arrows.map(({ tip, heading }): Arrow => ({
      tip: camera.toScreen(tip),
      heading: [heading[0], -heading[1]],
    }));
    return { id: this.dimension.id, box, text, marks, look, lines, extensions, arrows };
  }
}

/** The parts of a polyline that are outside a box. */
function outside(polyline: Vector[], box: Box): Vector[][] {
  const parts: Vector[][] = [[polyline[0]]];
  for (let index = 1; index < polyline.length; index++) {
    const [a, b] = [polyline[index - 1], polyline[index]];
    const [enter, leave] = sharesWithin(a, b, box);
    if (enter < leave) {
      if (enter > 0) parts.at(-1)!.push(between(a, b, enter));
      parts.push([between(a, b, leave)]);
    }
    if (enter >= leave || leave < 1) parts.at(-1)!.push(b);
  }
  return parts.filter((part) => part.length > 1);
}

/** The shares of the way from `a` to `b` at which it enters and leaves a box. */
function sharesWithin(a: Vector, b: Vector, box: Box): [number, number] {
  const [x, y] = [b[0] - a[0] || 1e-12, b[1] - a[1] || 1e-12];
  const [left, right] = [(box.minX - a[0]) / x, (box.maxX - a[0]) / x];
  const [top, bottom] = [(box.minY - a[1]) / y, (box.maxY - a[1]) / y];
  return [
    Math.max(0, Math.min(left, right), Math.min(top, bottom)),
    Math.min(1, Math.max(left, right), Math.max(top, bottom)),
  ];
}

/** A dimension with its label just where it was put, whatever else is there. */
export function placedFigure(
  editor: Editor,
  dimension: DocumentConstraint,
): DimensionFigure | undefined {
  const { placement = [0, 0] } = dimension;
  const callout = Callout.of(editor, dimension);
  return callout?.figureOf(callout.strokesAt({ placement, shift: [0, 0] }));
}
