/** What a build gives the app. All of it is plain data, which can leave the worker. */
import type { BuildOptions } from '../../kernel/history/build.js';
import type { Datum, Model, PartResult, SketchResult } from '../../kernel/history/types.js';
import type { ElementKind } from '../../kernel/naming/topology.js';
import type { Mesh } from '../../kernel/occt/mesh.js';
import type { Vector } from '../../solver2d/index.js';

/** A point in a part's history: just before a feature, or with none, at the end. */
export interface Moment {
  part: string;
  feature?: string;
}

export interface Request extends Pick<BuildOptions, 'rollback' | 'refused'> {
  model: Required<Model>;
  /** A moment whose bodies are wanted too. */
  basis?: Moment;
}

export interface BuiltElement {
  /** A seam has none, and cannot be picked. */
  name?: string;
  /** What a face or an edge lies on: `plane`, `cylinder`, `line`, `circle` and so on. */
  form?: string;
}

/** Its mesh stays the same object for as long as the solid is unchanged. */
export interface Shell {
  mesh: Mesh;
  /** In the mesh's order. */
  elements: Record<ElementKind, BuiltElement[]>;
  volume: number;
}

export interface BuiltBody extends Shell, BodyStub {}

export interface BuiltPart<Body = BuiltBody> extends Omit<PartResult, 'state'> {
  bodies: Body[];
  datums: ReadonlyMap<string, Datum>;
  volume: number;
}

/** In the sketch's coordinates, as are its curves. */
export interface BuiltRegion {
  name: string;
  outer: Vector[];
  holes: Vector[][];
}

export interface BuiltCurve {
  id: string;
  type: string;
  isConstruction: boolean;
  /** A point has one. */
  points: Vector[];
}

export interface BuiltSketch extends SketchResult {
  /** There are none of either if it does not solve. */
  regions: BuiltRegion[];
  curves: BuiltCurve[];
}

export interface Built<Body = BuiltBody> {
  parts: ReadonlyMap<string, BuiltPart<Body>>;
  sketches: ReadonlyMap<string, BuiltSketch>;
  /** The bodies ahead of the feature that is previewed, or of the one that uses the open sketch. */
  basis?: Moment & { bodies: Body[] };
}

export interface BodyStub {
  id: string;
  part: string;
  /** The number of its shell. */
  serial: number;
}

export interface Reply extends Built<BodyStub> {
  /** By serial, those that were not in the reply before. */
  shells: Map<number, Shell>;
}
