import { whole } from '../fields.js';
import type { Curve } from '../geometry/curve.js';
import { Point } from '../geometry/item.js';
import type { Vector } from '../json.js';
import type { Writer } from '../writer.js';
import { holdImages, paired, type Motion } from './images.js';

type Figure = Point | Curve;

/** Cuts a pattern's items into its instances, the original first. */
export function instancesOf(write: Writer, figures: Figure[]): Figure[][] {
  const count = whole(write.json, 'count', write.json.count ?? figures.length, 2, 1e6);
  const size = figures.length / count;
  if (!Number.isInteger(size)) {
    throw write.refuse(`${figures.length} items do not make ${count} instances of the same size.`);
  }
  return Array.from({ length: count }, (_, k) => figures.slice(k * size, (k + 1) * size));
}

/** The mean of an instance's points. */
export function centroidOf(instance: Figure[]): Vector {
  const points = instance.flatMap((figure) => (figure instanceof Point ? figure : figure.points));
  const mean = (axis: number): number =>
    points.reduce((sum, point) => sum + point.position()[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** Holds instance k as the image of the first under `motion(k)`. */
export function holdInstances(
  write: Writer,
  [original, ...copies]: Figure[][],
  motion: (steps: number) => Motion,
): void {
  copies.forEach((instance, k) => {
    const moved = motion(k + 1);
    const firstSide = 1 + k * instance.length;
    const pairs = instance.map((copy, j) => paired(write, firstSide + j, original[j], copy, moved));
    holdImages(write, pairs, moved);
  });
}
