import { type ComponentChild, Fragment, h } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Vector } from '../../solver2d/index.js';
import { Annotations } from '../annotations/annotations.js';
import type { Workspace } from '../commands/command.js';
import { type DimensionFigure, grown, labelSizes, type Mark } from '../dimensions/figure.js';
import { placedFigure, textWidth } from '../dimensions/figure.js';
import { gripOf } from '../dimensions/grip.js';
import { dimensionDetail } from '../dimensions/reading.js';
import { sizes } from '../dimensions/subjects/drafting.js';
import type { Arrow } from '../dimensions/subjects/subject.js';
import type { Editor } from '../editor/editor.js';
import { Entry } from '../editor/entry.js';
import type { Box } from '../../kernel/plane/plane.js';
import { snap } from '../geometry/polylines.js';
import './dimension-layer.css';

type State = '' | 'hovered' | 'selected' | 'preview';

interface Drawn {
  state: State;
  density: number;
  strokes: ComponentChild;
  label: ComponentChild;
}

/** Half the width of an arrowhead's base, and the drop from a label's middle to its baseline. */
const [barb, baseline] = [2.4, 4.3];
const longestDetail = 60;

/** Path data, from the middle of a mark's left edge. */
const markShapes: Record<Mark, string> = {
  conflict: 'm6 -5.5l6 10.5h-12zm-.6 3.6v3.6h1.2v-3.6zm0 4.6v1.2h1.2v-1.2z',
  arc: 'm1 2a5.6 5.6 0 0 1 10 0',
};

/** Preact passes over a node that it has seen, so a hover touches only the dimension under it. */
const cache = new WeakMap<DimensionFigure, Drawn>();

/** Children of the SVG that lies over the canvas, in CSS pixels. */
export function DimensionLayer({ editor }: Workspace): ComponentChild {
  const { preview, hoverConstraint, selectedConstraints } = editor.state;
  const { dimensions } = editor.feature(Annotations).layout;
  const isEditing = editor.feature(Entry).request?.isModal;
  const inputs = [dimensions, preview?.dimension, hoverConstraint, selectedConstraints, isEditing];
  return useMemo(() => dimensionsView(editor, dimensions), [...inputs, devicePixelRatio]);
}

function dimensionsView(editor: Editor, dimensions: readonly DimensionFigure[]): ComponentChild {
  const { preview, hoverConstraint, selectedConstraints } = editor.state;
  const pen = new Pen(devicePixelRatio);
  const figures = dimensions.filter(({ id }) => id !== preview?.dimension?.id);
  const selected = new Set(selectedConstraints);
  const drawn = figures.map((figure) => {
    const { id } = figure;
    return pen.draw(
      figure,
      selected.has(id) ? 'selected' : id === hoverConstraint ? 'hovered' : '',
    );
  });
  const previewed = preview?.dimension && placedFigure(editor, preview.dimension);
  if (previewed) drawn.push(pen.draw(previewed, 'preview'));

  const idle = editor.feature(Entry).request?.isModal ? [] : figures;
  const hovered = idle.find(({ id }) => id === hoverConstraint);
  const strokes = drawn.map((each) => each.strokes);
  const labels = drawn.map((each) => each.label);
  const grips = idle.flatMap((figure) => gripOf(editor, figure) ?? []);
  return h(
    'g',
    { class: 'dimensions', 'stroke-width': pen.width },
    h('g', null, strokes),
    h('g', null, labels),
    h(Fragment, null, ...grips.map((box) => pen.grip(box))),
    hovered && pen.detail(editor, hovered),
  );
}

/** Draws on whole device pixels. */
class Pen {
  /** Of a thin line, in CSS pixels. */
  readonly width: number;
  private readonly pixels: number;

  constructor(private readonly density: number) {
    this.pixels = Math.max(1, Math.floor(density + 0.25));
    this.width = this.pixels / density;
  }

  draw(figure: DimensionFigure, state: State): Drawn {
    const { density } = this;
    const known = cache.get(figure);
    if (known?.state === state && known.density === density) return known;
    const { id, look, lines, extensions, arrows } = figure;
    const classes = `dimension ${look} ${state}`;
    const strokes = h(
      'g',
      { key: id, class: classes },
      h('path', { class: 'lines', d: [...lines, ...extensions].map(this.line).join('') }),
      h('path', { class: 'arrows', d: arrows.map(this.arrow).join('') }),
    );
    const drawn = { state, density, strokes, label: this.label(figure, classes, state) };
    cache.set(figure, drawn);
    return drawn;
  }

  grip(box: Box): ComponentChild {
    const [x, y] = [(box.minX + box.maxX) / 2 + 1, (box.minY + box.maxY) / 2].map(this.whole);
    return h(
      'g',
      { class: 'grip' },
      h('title', null, 'Drag sideways to change the value'),
      this.plate({ ...box, minX: box.minX + 2 }),
      h('path', { d: `M${x - 1.5} ${y - 3.5}v7l-4.5 -3.5zM${x + 1.5} ${y - 3.5}v7l4.5 -3.5z` }),
    );
  }

  /** Under the label, or over it at the foot of the view. */
  detail(editor: Editor, { id, box }: DimensionFigure): ComponentChild {
    const { camera, sketch } = editor.state;
    const whole = dimensionDetail(editor, sketch!.links.constraint(id)!);
    if (!whole) return null;
    const text = whole.length > longestDetail ? `${whole.slice(0, longestDetail)}…` : whole;
    const half = textWidth(text) / 2 + 6;
    const x = Math.max(half + 4, Math.min(camera.size[0] - half - 4, (box.minX + box.maxX) / 2));
    const y = box.maxY + 32 > camera.size[1] ? box.minY - 16 : box.maxY + 16;
    return h(
      'g',
      { class: 'detail' },
      this.plate({ minX: x - half, minY: y - 11, maxX: x + half, maxY: y + 11 }),
      h('text', { x: this.whole(x), y: this.whole(y + baseline) }, text),
    );
  }

  private label(figure: DimensionFigure, classes: string, state: State): ComponentChild {
    const { id, box, text, marks, look } = figure;
    const { padding, mark: markWidth } = labelSizes;
    const x = this.whole((box.minX + box.maxX + marks.length * markWidth) / 2);
    const y = (box.minY + box.maxY) / 2;
    const markViews = marks.map((mark, k) => {
      const left = this.whole(box.minX + padding + k * markWidth);
      return h('path', {
        class: `mark-${mark}`,
        d: `M${left} ${this.whole(y)}${markShapes[mark]}`,
      });
    });
    return h(
      'g',
      { key: id, class: classes, 'data-dimension': id },
      (state !== '' || look === 'conflict') && this.plate(grown(box, 0.5)),
      markViews,
      h('text', { x, y: this.whole(y + baseline) }, text),
    );
  }

  private plate({ minX, minY, maxX, maxY }: Box): ComponentChild {
    const [x, y, right, bottom] = [minX, minY, maxX, maxY].map(this.sharp);
    return h('rect', { x, y, width: right - x, height: bottom - y, rx: 4 });
  }

  private readonly line = (points: Vector[]): string => {
    const [a, b] = points;
    const isSquare = points.length === 2 && isLevelOrUpright([a[0] - b[0], a[1] - b[1]]);
    const place = isSquare ? this.sharp : short;
    return `M${points.map(([x, y]) => `${place(x)} ${place(y)}`).join('L')}`;
  };

  private readonly arrow = ({ tip, heading }: Arrow): string => {
    const [x, y] = tip.map(isLevelOrUpright(heading) ? this.sharp : short);
    const [dx, dy] = heading;
    const [backX, backY] = [-dx * sizes.arrow - dy * barb, -dy * sizes.arrow + dx * barb];
    return `M${x} ${y}l${short(backX)} ${short(backY)}l${short(2 * dy * barb)} ${short(-2 * dx * barb)}z`;
  };

  /** Where a thin line covers whole pixels. */
  private readonly sharp = (coordinate: number): number =>
    short(snap(coordinate * this.density, this.pixels) / this.density);

  private readonly whole = (coordinate: number): number =>
    short(Math.round(coordinate * this.density) / this.density);
}

const short = (value: number): number => Math.round(value * 1000) / 1000;

const isLevelOrUpright = ([x, y]: Vector): boolean => Math.min(Math.abs(x), Math.abs(y)) < 1e-3;
