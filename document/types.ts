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

export type Vector3 = [x: number, y: number, z: number];

/** A placement in space. `z` is the normal of the plane, and `x` its horizontal. */
export interface Frame {
  origin: Vector3;
  z: Vector3;
  x: Vector3;
}

/** `XY`, `XZ`, `YZ`, the id of a datum, or a frame. */
export type Plane = string | Frame;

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
  /** Why the sketch cannot be solved here. It is kept and shown all the same. */
  unsupported?: string[];
  geometry: GeometryJSON[];
  variables?: VariableJSON[];
  constraints: DocumentConstraint[];
  /** What the app animates at first, and the points whose paths it draws. */
  motion?: { dimension: string; trace?: string[] };
}

/** A part or an assembly, which is kept whole. */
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
  parts?: KeptEntry[];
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
