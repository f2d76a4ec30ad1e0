/** Motions of the plane that keep shapes, and the images of figures under them. */
import { evenly } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import { type Figure, pointFields, withPointFields } from '../../kernel/plane/items.js';
import { type Path, pathOf } from '../../kernel/plane/path.js';
import * as plane from '../../kernel/plane/plane.js';
import { gapTo, toleranceOf } from './parts.js';

export interface Similarity {
  point(at: Vector): Vector;
  scale: number;
  mirrors: boolean;
}

export function shift(by: Vector): Similarity {
  return { point: (at) => plane.plus(at, by), scale: 1, mirrors: false };
}

/** Counter-clockwise, in degrees. */
export function turn(about: Vector, angle: number, scale = 1): Similarity {
  const point = (at: Vector): Vector =>
    plane.plus(
      about,
      plane.times(plane.rotated(plane.minus(at, about), angle * plane.DEGREE), scale),
    );
  return { point, scale, mirrors: false };
}

/** In a straight path. */
export function reflection(axis: Path): Similarity {
  const point = (at: Vector): Vector => plane.between(at, axis.at(axis.foot(at)), 2);
  return { point, scale: 1, mirrors: true };
}

/** The part of an image that a part of the figure becomes. Arcs always run counter-clockwise. */
export function imagePart({ type }: Figure, part: string, { mirrors }: Similarity): string {
  if (!mirrors || (type !== 'arc' && type !== 'ellipticalArc')) return part;
  return { start: 'end', end: 'start' }[part] ?? part;
}

/** It has no id and no label. */
export function imageOf(figure: Figure, similarity: Similarity): Figure {
  const { point, scale } = similarity;
  const { id: _id, label: _label, ...shape } = figure;
  const positions = new Map(pointFields(figure));
  const images = [...positions.keys()].map((part) =>
    point(positions.get(imagePart(figure, part, similarity))!),
  );
  const image = withPointFields(shape as Figure, images);
  const direction = (of: Vector): Vector => plane.minus(point(of), point([0, 0]));
  if (image.type === 'line') return { ...image, direction: direction(image.direction) };
  if (image.type === 'circle') return { ...image, radius: image.radius * scale };
  if (!('majorRadius' in image)) return image;
  const axis = direction(plane.polar([0, 0], image.majorRadius, image.angle * plane.DEGREE));
  return {
    ...image,
    majorRadius: image.majorRadius * scale,
    minorRadius: image.minorRadius * scale,
    angle: plane.bearing(axis) / plane.DEGREE,
  };
}

/** Whether a figure's image lies on the figure itself. */
export function isOwnImage(figure: Figure, { point }: Similarity): boolean {
  const tolerance = toleranceOf(figure);
  if (figure.type === 'point') return plane.distance(figure.at, point(figure.at)) <= tolerance;
  const path = pathOf(figure);
  const [from, to] = figure.type === 'line' ? [0, 1] : path.domain;
  return evenly(from, to, 7).every(
    (parameter) => gapTo(path, point(path.at(parameter))) <= tolerance,
  );
}
