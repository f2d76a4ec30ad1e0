import type { Vector } from '../../solver2d/index.js';
import { type Curve, isBuiltIn, type Marker, type Shape } from '../editor/shapes.js';
import type { Frame } from './frame.js';
import { type Color, type Ink, type Pen, Stamp } from './ink.js';
import { faded, mixed } from './palette.js';

/** In CSS pixels. */
const sizes = { curve: 1.6, guide: 1, dash: 11, dot: 2.8, halo: 6, dotHalo: 7.5 };
/** A curve that is fewer CSS pixels across than this would be hidden by its own points. */
const leastMarked = 14;

export function curvePen(frame: Frame, color: Color, construction: boolean): Pen {
  if (!construction) return { color, width: frame.pixels(sizes.curve) };
  return {
    color: faded(color, 0.8),
    width: frame.pixels(sizes.guide),
    dash: frame.pixels(sizes.dash),
  };
}

export function drawCurves(ink: Ink, frame: Frame, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    if (shape.kind !== 'curve') continue;
    const { cage, condition, construction } = shape;
    const color = frame.palette[condition];
    for (const leg of cage)
      frame.stroke(ink, leg, { color: faded(color, 0.3), width: frame.pixels(sizes.guide) });
    frame.trace(ink, shape, curvePen(frame, color, construction));
    if (condition === 'conflict') drawDiamond(ink, frame, middleOf(shape));
  }
}

function middleOf({ path, box }: Curve): Vector {
  return path.at(box ? (path.domain[0] + path.domain[1]) / 2 : 0);
}

/** Marks a conflict for those who cannot tell its colour. */
function drawDiamond(ink: Ink, frame: Frame, point: Vector): void {
  const at = frame.place(point, frame.pixels(sizes.curve));
  if (at) ink.dot(at, 5.5 * frame.density, frame.palette.conflict, Stamp.diamond);
}

export function drawMarkers(ink: Ink, frame: Frame, shapes: readonly Shape[]): void {
  const least = leastMarked / frame.camera.scale;
  let isMarked = true;
  for (const shape of shapes) {
    // A curve comes just before its points.
    if (shape.kind === 'curve') {
      const { box } = shape;
      isMarked = !box || Math.max(box.maxX - box.minX, box.maxY - box.minY) >= least;
    } else if (isMarked || shape.role === 'point') {
      drawMarker(ink, frame, shape);
    }
  }
}

/** An end or a point is a dot, a centre a cross, and a handle a ring. */
function drawMarker(ink: Ink, frame: Frame, { at: point, role, condition }: Marker): void {
  if (condition === 'conflict') return drawDiamond(ink, frame, point);
  const { density, palette } = frame;
  const color = palette[condition];
  const width = frame.pixels(role === 'center' ? sizes.guide : sizes.curve);
  const at = frame.place(point, width);
  if (!at) return;
  if (role === 'center') {
    const [[x, y], arm] = [at, frame.pixels(3)];
    ink.line(
      [
        [x - arm, y],
        [x + arm, y],
      ],
      { color, width },
    );
    ink.line(
      [
        [x, y - arm],
        [x, y + arm],
      ],
      { color, width },
    );
  } else if (role === 'handle') {
    drawRing(ink, frame, point, color);
  } else {
    ink.dot(at, (role === 'point' ? 1.2 : 1) * sizes.dot * density, color);
  }
}

export function drawRing(ink: Ink, frame: Frame, point: Vector, color: Color, radius = 3.4): void {
  const at = frame.place(point, frame.pixels(sizes.curve));
  if (!at) return;
  ink.dot(at, radius * frame.density, color);
  ink.dot(at, (radius - 1.2) * frame.density, frame.palette.paper);
}

/** A square, which shows from behind the end's own dot. */
export function drawOpenEnds(ink: Ink, frame: Frame, ends: readonly Vector[]): void {
  const width = frame.pixels(sizes.curve);
  const radius = width / 2 + frame.pixels(4);
  for (const end of ends) {
    const at = frame.place(end, width);
    if (!at) continue;
    ink.dot(at, radius, frame.palette.warning, Stamp.square);
    ink.dot(at, radius - frame.pixels(1), frame.palette.paper, Stamp.square);
  }
}

/** A glow that lies behind a shape. It is opaque, so that glows do not darken where they meet. */
export function drawHalo(ink: Ink, frame: Frame, shape: Shape, strength: number): void {
  const color = mixed(frame.palette.paper, frame.palette.highlight, strength);
  const width = frame.pixels(sizes.curve);
  if (shape.kind === 'curve') {
    const glow = isBuiltIn(shape.ref) ? 0 : 2 * frame.pixels(sizes.halo / 2 - 0.5);
    return frame.trace(ink, shape, { color, width: width + glow });
  }
  const at = frame.place(shape.at, width);
  if (at) ink.dot(at, sizes.dotHalo * frame.density, color);
}
