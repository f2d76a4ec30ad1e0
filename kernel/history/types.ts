import type { Report, SketchJSON } from '../../solver2d/index.js';
import type { FeatureJSON, Reference } from '../features/fields.js';
import type { Operation } from '../occt/booleans.js';
import type { Solid } from '../occt/solid.js';
import type { Axis, Frame, Vector3 } from '../space.js';

/** A sketch with its values as numbers. An item with `from` is a projection of that reference. */
export interface SketchInput extends SketchJSON {
  id: string;
  plane?: Reference | Frame;
  offset?: Partial<Frame>;
  /** Why it cannot be solved. */
  unsupported?: string[];
}

export interface PartInput {
  id: string;
  features: FeatureJSON[];
}

/** A document's sketches and parts, with their values as numbers. */
export interface Model {
  sketches?: SketchInput[];
  parts?: PartInput[];
}

export type Datum =
  { kind: 'plane'; frame: Frame } | { kind: 'axis'; axis: Axis } | { kind: 'point'; at: Vector3 };

/** What a feature added or took away, for a pattern to do again. */
export type Application = ToolUse | Reshaping;

export interface ToolUse {
  tool: Solid;
  operation: Operation;
  body: string;
}

/** A change that had no tool, such as a fillet. What it added and took is worked out only if it is patterned. */
export interface Reshaping {
  before: Solid;
  after: Solid;
  body: string;
}

/** A part between two features. It never changes. */
export interface State {
  bodies: ReadonlyMap<string, Solid>;
  datums: ReadonlyMap<string, Datum>;
  /** By feature id. */
  applications: ReadonlyMap<string, readonly Application[]>;
}

export interface FeatureReport {
  id: string;
  status: 'built' | 'frozen' | 'failed' | 'suppressed' | 'rolledBack';
  /** Why it failed. */
  error?: string;
  /** The name that it could not find. */
  lost?: string;
  /** Where in space the fault is. */
  places?: Vector3[];
  warnings: string[];
}

export interface PartResult {
  /** `frozen` if a stored solid stands in for a feature. */
  status: 'built' | 'frozen' | 'failed';
  features: FeatureReport[];
  /** What the features that did not fail have made. */
  state: State;
}

export interface SketchResult {
  /** Neither is there if its plane or the source of a projection is gone. */
  frame?: Frame;
  /** With its projections brought up to date, and solved if it solves. */
  json?: SketchJSON;
  report?: Report;
  error?: string;
  lost?: string;
}
