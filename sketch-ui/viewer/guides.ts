/** What is drawn beside the solids: sketches, and planes, axes and points. */
import type { Datum } from '../../kernel/history/types.js';
import * as space from '../../kernel/space.js';
import type { Frame, Vector3 } from '../../kernel/space.js';
import type { Vector } from '../../solver2d/index.js';
import type { BuiltSketch } from '../solids/results.js';
import type { Target } from '../solids/stage.js';
import type { Extent } from './extent.js';

export interface Area {
  frame: Frame;
  outer: Vector[];
  holes: Vector[][];
}

export interface Guide {
  target: Target;
  /** Six numbers a segment. A point is one of no length. */
  lines: number[];
  area?: Area;
  isConstruction?: boolean;
  label?: { text: string; at: Vector3 };
}

/** As shares of the model's size: how far a plane or an axis reaches past it, and a plane's least width. */
const [overhang, narrowest] = [0.12, 0.4];

export const standardDatums = new Map<string, Datum>([
  ...Array.from(space.standardPlanes, ([id, frame]) => [id, { kind: 'plane', frame }] as const),
  ...Array.from(space.standardAxes, ([id, axis]) => [id, { kind: 'axis', axis }] as const),
  ['origin', { kind: 'point', at: [0, 0, 0] }],
]);

export const isDatum = ({ kind }: Target): boolean => ['plane', 'axis', 'point'].includes(kind);
export const isDot = ({ kind, form }: Target): boolean =>
  [kind, form].includes('point') || kind === 'vertex';

function segmentsOf(frame: Frame, polyline: readonly Vector[]): number[] {
  const points = polyline.map((point) => space.toSpace(frame, point));
  if (points.length === 1) return [...points[0], ...points[0]];
  return points.slice(1).flatMap((point, k) => [...points[k], ...point]);
}

export function outlineOf({ frame, outer, holes }: Area): number[] {
  return [outer, ...holes].flatMap((loop) => segmentsOf(frame, [...loop, loop[0]]));
}

/** The part of a plane that the model's shadow falls on. */
export function sheetOf(frame: Frame, extent: Extent): Area {
  const { minX, minY, maxX, maxY } = extent.boxIn(frame);
  const [x, y] = [maxX - minX, maxY - minY].map(
    (side) => Math.max(overhang * extent.size, narrowest * extent.size - side) / 2,
  );
  const outer: Vector[] = [
    [minX - x, maxY + y],
    [minX - x, minY - y],
    [maxX + x, minY - y],
    [maxX + x, maxY + y],
  ];
  return { frame, outer, holes: [] };
}

export function datumGuide(datum: Datum, target: Target, text: string, extent: Extent): Guide {
  if (datum.kind === 'point') return { target, lines: [...datum.at, ...datum.at] };
  if (datum.kind === 'plane') {
    const area = sheetOf(datum.frame, extent);
    const at = space.toSpace(datum.frame, area.outer[3]);
    return { target, area, lines: outlineOf(area), label: { text, at } };
  }
  const { point, direction } = datum.axis;
  const [start, end] = extent.along(direction).map((reach, k) => {
    const past = (2 * k - 1) * overhang * extent.size;
    return space.plus(point, direction, reach + past - space.dot(point, direction));
  });
  return { target, lines: [...start, ...end], label: { text, at: end } };
}

export function sketchGuides(sketch: string, { frame, regions, curves }: BuiltSketch): Guide[] {
  if (!frame) return [];
  return [
    ...regions.map(({ name, outer, holes }): Guide => ({
      target: { kind: 'region', reference: { sketch }, region: name },
      area: { frame, outer, holes },
      lines: [],
    })),
    ...curves.map(({ id, type, isConstruction, points }): Guide => ({
      target: { kind: 'curve', reference: { sketch, item: id }, form: type },
      lines: segmentsOf(frame, points),
      isConstruction,
    })),
  ];
}
