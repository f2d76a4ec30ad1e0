import type { PointJSON } from '../json.js';
import { Item, namedFields, type GeometryKind, type Shape } from './item.js';

export class PointItem extends Item {
  shape(): Shape {
    return { points: this.points };
  }
}

export const point: GeometryKind<PointJSON> = {
  type: 'point',
  points: namedFields('at'),
  create: (_, points, tape) => new PointItem(tape, points),
};
