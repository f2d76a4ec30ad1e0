import type { FeatureJSON, Reference } from '../kernel/features/fields.js';
import type { Frame, Vector3 } from '../kernel/space.js';
import type {
  ConstraintJSON,
  GeometryJSON,
  Report,
  Status,
  VariableJSON,
  Vector,
} from '../solver2d/json.js';

/** A number (millimetres or degrees), or an expression such as `width / 2` or `0.25 in`. */
export type Value = number | string;

export type DisplayUnit = 'mm' | 'cm' | 'm' | 'in';

export type { FeatureJSON, Frame, Reference, Vector3 };

/** `XY`, `XZ`, `YZ`, the id of a datum, the name of a face, or a frame. */
export type Plane = Reference | Frame;

/** A frame within another. What is left out is as in that one. */
export interface Offset {
  origin?: [Value, Value, Value];
  z?: Vector3;
  x?: Vector3;
}

/** With `from`, it is the projection of that edge, vertex or datum, and follows it. */
export type DocumentGeometry = GeometryJSON & { from?: Reference };

export interface DocumentConstraint extends Omit<ConstraintJSON, 'value' | 'min' | 'max'> {
  value?: Value;
  min?: Value;
  max?: Value;
  /** Where a dimension's label was put, relative to what it measures. */
  placement?: Vector;
}

export interface DocumentSketch {
  id: string;
  /** A name for display. */
  label?: string;
  /** `XY` by default. */
  plane?: Plane;
  offset?: Offset;
  /** Why the sketch cannot be solved here. It is kept and shown all the same. */
  unsupported?: string[];
  geometry: DocumentGeometry[];
  variables?: VariableJSON[];
  constraints: DocumentConstraint[];
  /** What the app animates at first, and the points whose paths it draws. */
  motion?: { dimension: string; trace?: string[] };
}

export interface DocumentPart {
  id: string;
  label?: string;
  /** The density is in kg/m³. */
  material?: { name?: string; density: number };
  /** In the order in which they are built. Each size may be an expression. */
  features: FeatureJSON[];
}

/** An assembly, which is kept whole. */
export interface KeptEntry {
  id: string;
  [field: string]: unknown;
}

export interface TangencyDocument {
  /** Where an editor finds the JSON Schema. */
  $schema?: string;
  format: 'tangency';
  version: 1;
  /** The unit in which the app shows lengths. Stored ones are millimetres all the same. */
  displayUnit?: DisplayUnit;
  parameters?: Record<string, Value>;
  sketches?: DocumentSketch[];
  parts?: DocumentPart[];
  assemblies?: KeptEntry[];
}

export interface SketchReport extends Omit<Report, 'status'> {
  status: Status | 'unsupported';
}

/** New values by name: a parameter, or `Sketch.Dimension` by id or label. */
export type Overrides = Record<string, Value>;

export interface SolveOptions {
  set?: Overrides;
}

export interface SolvedDocument {
  /** With the new values and geometry. A sketch that did not solve is as it was. */
  document: TangencyDocument;
  /** By sketch id. */
  sketches: Record<string, SketchReport>;
  /** By sketch id, a sentence for each conflict and each redundancy, with the values tried. */
  explanations: Record<string, string[]>;
  warnings: string[];
}
