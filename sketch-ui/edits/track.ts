import type { Vector } from '../../solver2d/index.js';
import type { Scene } from '../editor/scene.js';
import { Curve } from '../editor/shapes.js';
import { crossings } from '../../kernel/plane/crossings.js';
import type { Figure } from '../../kernel/plane/items.js';
import type { Path } from '../../kernel/plane/path.js';
import { type Box, boxAround, corners, distance } from '../../kernel/plane/plane.js';
import { toleranceOf } from './parts.js';
import { splinePiece } from '../../kernel/plane/spline-piece.js';

export type CurveFigure = Curve['item'];

/** From one share of a track to a greater one. On a closed track, the second may pass 1. */
export type Span = readonly [from: number, to: number];

/** Where another curve meets a track. */
export interface Cut {
  share: number;
  at: Vector;
  by: string;
}

/** A piece that is shorter than this many tolerances would be a speck that nobody could pick. */
const speck = 100;

/** A curve to be cut. Places on it are shares of its parameter: 0 at its start, and 1 at its end. */
export class Track {
  readonly id: string;
  readonly figure: CurveFigure;
  readonly path: Path;
  readonly tolerance: number;
  private readonly box: Box;

  /** Of an unbounded line, it covers the part inside `window`. */
  constructor(curve: Curve, window?: Box) {
    if (!curve.box) {
      const [start, end] = curve.polyline(0, window);
      curve = new Curve(curve.ref, { type: 'segment', start, end }, curve.condition);
    }
    this.id = curve.ref;
    this.figure = curve.item;
    this.path = curve.path;
    this.tolerance = toleranceOf(curve.item);
    this.box = boxAround(corners(curve.box!), this.tolerance);
  }

  at(share: number): Vector {
    return this.path.at(this.parameterAt(share));
  }

  /** Of the nearest place between the ends. */
  shareOf(point: Vector): number {
    const [from, to] = this.path.domain;
    const share = (this.path.nearest(point) - from) / (to - from);
    return this.path.isClosed ? share % 1 : share;
  }

  /** Whether two places are too near to have a piece between them. */
  areOne(a: Vector, b: Vector): boolean {
    return distance(a, b) <= speck * this.tolerance;
  }

  isEnd(at: Vector): boolean {
    return !this.path.isClosed && [0, 1].some((share) => this.areOne(at, this.at(share)));
  }

  /** Where the scene's other curves meet it between its ends, in order. Several may share a place. */
  cuts(scene: Scene): Cut[] {
    const cuts = scene.near(this.box).flatMap((other) => {
      if (other.kind !== 'curve' || other.ref === this.id) return [];
      return crossings(this.path, other.path, this.tolerance)
        .filter(({ at }) => !this.isEnd(at))
        .map(({ at }): Cut => ({ share: this.shareOf(at), at, by: other.ref }));
    });
    return cuts.toSorted((a, b) => a.share - b.share);
  }

  /** The same curve over a span, which may reach beyond its ends. */
  piece([from, to]: Span): CurveFigure {
    const { figure } = this;
    const ends = { start: this.at(from), end: this.at(to) };
    switch (figure.type) {
      case 'spline':
        return splinePiece(figure, this.parameterAt(from), this.parameterAt(to));
      case 'circle':
        return { type: 'arc', center: figure.center, ...ends };
      case 'ellipse':
        return { ...figure, type: 'ellipticalArc', ...ends };
      default:
        return { ...figure, ...ends };
    }
  }

  private parameterAt(share: number): number {
    const [from, to] = this.path.domain;
    return share === 1 ? to : from + share * (to - from);
  }
}

/** A polyline along a bounded curve. */
export function outlineOf(figure: Figure, tolerance: number): Vector[] {
  return figure.type === 'point' ? [figure.at] : new Curve('', figure, 'free').polyline(tolerance);
}
