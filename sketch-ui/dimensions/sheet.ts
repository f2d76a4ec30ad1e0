import type { Vector } from '../../solver2d/index.js';
import { Space } from '../annotations/space.js';
import {
  between,
  type Box,
  contains,
  corners,
  distance,
  overlap,
} from '../../kernel/plane/plane.js';
import { type Callout, type DimensionFigure, grown } from './figure.js';
import type { Strokes } from './subjects/subject.js';

/** What each fault costs a place for a label. Moving out by one tier costs 2.5. */
const costs = {
  labelOnGeometry: 10,
  labelOnDimension: 7,
  labelOutOfView: 40,
  arrowOutOfView: 8,
  /** These are for each probe along a line, so running along a thing costs more than crossing it. */
  lineOnGeometry: 0.45,
  lineOnDimension: 0.8,
  lineOnLabel: 2.5,
};
/** Pixels between the probes along a line. */
const stride = 6;
/** The size of the bottom right corner, which the zoom buttons cover. */
const viewControls: Vector = [56, 120];

export function occupy(space: Space, { box, lines, extensions }: DimensionFigure): void {
  space.addLabel(box);
  for (const line of lines) space.addLine(line);
  for (const line of extensions) space.addLine(line);
}

/** The dimensions that have been laid out so far, over the geometry. */
export class Sheet {
  readonly figures: DimensionFigure[] = [];
  private space?: Space;
  private entered = 0;

  constructor(private readonly geometry: Space) {}

  /** Whether a label there would overlap no other. */
  isFree(box: Box): boolean {
    return !this.figures.some((figure) => overlap(figure.box, box));
  }

  isOnScreen(box: Box): boolean {
    return overlap(box, this.geometry.screen);
  }

  /** How badly a label there would lie over other things. */
  labelClutter(label: Box, keepInView: boolean): number {
    const { geometry, drawn } = this;
    const box = grown(label, 1);
    const [under, among] = [geometry.crowding(box), drawn.crowding(box)];
    let cost = 0;
    if (under.lines + under.labels > 0) cost += costs.labelOnGeometry + 0.2 * under.lines;
    if (among.lines > 0) cost += costs.labelOnDimension + 0.1 * among.lines;
    if (keepInView && !corners(box).every((corner) => this.isInView(corner))) {
      cost += costs.labelOutOfView;
    }
    return cost;
  }

  /** The same for a dimension's lines. It stops counting at `enough`. */
  lineClutter(callout: Callout, strokes: Strokes, keepInView: boolean, enough = Infinity): number {
    const { geometry, drawn } = this;
    const tips = keepInView ? strokes.arrows.map(({ tip }) => callout.camera.toScreen(tip)) : [];
    let cost = costs.arrowOutOfView * tips.filter((tip) => !this.isInView(tip)).length;
    for (const probe of probes(callout.project(strokes.lines))) {
      if (cost >= enough) return cost;
      const { lines, labels } = drawn.crowding(probe);
      if (labels > 0) cost += costs.lineOnLabel;
      else if (lines > 0) cost += costs.lineOnDimension;
      if (geometry.crowding(probe).lines > 0) cost += costs.lineOnGeometry;
    }
    for (const probe of probes(callout.project(strokes.extensions))) {
      if (cost >= enough) return cost;
      if (drawn.crowding(probe).labels > 0) cost += costs.lineOnLabel;
    }
    return cost;
  }

  private isInView(at: Vector): boolean {
    const { screen } = this.geometry;
    const isCovered =
      at[0] > screen.maxX - viewControls[0] && at[1] > screen.maxY - viewControls[1];
    return contains(screen, at) && !isCovered;
  }

  /** It is filled only when it is asked for, and a drag or a pan seldom does. */
  private get drawn(): Space {
    const { maxX, maxY } = this.geometry.screen;
    const space = (this.space ??= new Space([maxX, maxY]));
    while (this.entered < this.figures.length) occupy(space, this.figures[this.entered++]);
    return space;
  }
}

/** Small boxes along some polylines. Their ends are left out: those are meant to touch things. */
function* probes(polylines: Vector[][]): Generator<Box> {
  for (const polyline of polylines) {
    let ahead = stride;
    for (let index = 1; index < polyline.length; index++) {
      const [a, b] = [polyline[index - 1], polyline[index]];
      const length = distance(a, b);
      const end = index === polyline.length - 1 ? length - stride : length;
      for (; ahead < end; ahead += stride) {
        const [x, y] = between(a, b, ahead / length);
        yield { minX: x - 3, minY: y - 3, maxX: x + 3, maxY: y + 3 };
      }
      ahead -= length;
    }
  }
}
