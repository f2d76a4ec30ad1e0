import type { Context } from '../history/context.js';
import type { Fields, Values } from './fields.js';

export interface FeatureKind<Own extends Fields = Fields> {
  type: string;
  label: string;
  /** One sentence. */
  description: string;
  /** In the order of its dialog. */
  fields: Own;
  /** @throws FeatureError, and then nothing that it has set counts. */
  build(values: Values<Own>, context: Context): void;
}

export function feature<const Own extends Fields>(kind: FeatureKind<Own>): FeatureKind {
  return kind as unknown as FeatureKind;
}
