/** Types for the part of the `slvs` package that is used. It ships none. */
import { createRequire } from 'node:module';

export interface Entity {
  h: number;
}

export type ConstraintCode =
  | 'C_POINTS_COINCIDENT'
  | 'C_PT_PT_DISTANCE'
  | 'C_HORIZONTAL'
  | 'C_VERTICAL'
  | 'C_DIAMETER'
  | 'C_EQUAL_RADIUS'
  | 'C_ARC_LINE_TANGENT';

export interface SlvsModule extends Record<ConstraintCode, number> {
  E_NONE: Entity;
  addBase2D(group: number): Entity;
  addNormal3D(group: number, w: number, x: number, y: number, z: number): Entity;
  addPoint2D(group: number, x: number, y: number, plane: Entity): Entity;
  addLine2D(group: number, start: Entity, end: Entity, plane: Entity): Entity;
  addArc(
    group: number,
    normal: Entity,
    center: Entity,
    start: Entity,
    end: Entity,
    plane: Entity,
  ): Entity;
  addConstraint(
    group: number,
    code: number,
    plane: Entity,
    value: number,
    pointA: Entity,
    pointB: Entity,
    entityA: Entity,
    entityB: Entity,
    entityC: Entity,
    entityD: Entity,
    other: boolean,
    other2: boolean,
  ): unknown;
  solveSketch(group: number, findFailed: boolean): { result: number; dof: number };
  getParamValue(entity: Entity, index: number): number;
  clearSketch(): void;
}

export function loadSlvs(): Promise<SlvsModule> {
  const load = createRequire(import.meta.url)('slvs') as () => Promise<SlvsModule>;
  return load();
}
