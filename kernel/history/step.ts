/** Computes one feature. */
import { FeatureError, show } from '../errors.js';
import { applies, type FeatureJSON, missingFields } from '../features/fields.js';
import { featureKinds } from '../features/index.js';
import type { FeatureKind } from '../features/kind.js';
import { guarded } from '../occt/runtime.js';
import { Context, type Outcome } from './context.js';
import type { Reader } from './reader.js';
import type { FeatureReport, State } from './types.js';

export interface Step {
  report: FeatureReport;
  /** None if it failed. */
  outcome?: Outcome;
}

function valuesOf({ fields }: FeatureKind, feature: FeatureJSON): Record<string, unknown> {
  const [missing] = missingFields(fields, feature);
  if (missing) throw new FeatureError(`${fields[missing].label} is missing.`);
  const values: Record<string, unknown> = {};
  for (const [name, { kind, label, positive, default: usual }] of Object.entries(fields)) {
    const value = (values[name] = applies(fields, name, feature)
      ? (feature[name] ?? usual)
      : undefined);
    if (typeof value !== 'number') continue;
    if (positive && value <= 0)
      throw new FeatureError(`${label} must be greater than 0, but is ${show(value)}.`);
    if (kind !== 'count') continue;
    values[name] = Math.round(value);
    if (Math.abs(value - Math.round(value)) > 1e-9 || value < 1) {
      throw new FeatureError(`${label} must be a whole number from 1, but is ${show(value)}.`);
    }
  }
  return values;
}

export function computeStep(feature: FeatureJSON, reader: Reader): Step {
  const { id, type } = feature;
  const context = new Context(id, reader);
  const { outcome } = context;
  try {
    const kind = featureKinds.get(type);
    if (!kind) throw new FeatureError(`There is no kind of feature called "${type}".`);
    const values = valuesOf(kind, feature) as Parameters<FeatureKind['build']>[0];
    guarded('It could not be computed with these sizes and picks.', () =>
      kind.build(values, context),
    );
    return {
      outcome,
      report: { id, status: outcome.isFrozen ? 'frozen' : 'built', warnings: outcome.warnings },
    };
  } catch (error) {
    if (!(error instanceof FeatureError)) throw error;
    return {
      report: { id, status: 'failed', error: error.message, ...error.details, warnings: [] },
    };
  }
}

export function stateAfter(state: State, { report: { id }, outcome }: Step): State {
  if (!outcome) return state;
  const bodies = new Map(state.bodies);
  for (const [key, solid] of outcome.bodies) {
    if (solid) bodies.set(key, solid);
    else bodies.delete(key);
  }
  return {
    bodies,
    datums: outcome.datum ? new Map(state.datums).set(id, outcome.datum) : state.datums,
    applications: new Map(state.applications).set(id, outcome.applications),
  };
}
