/** Which features use which sketches. */
import type { DocumentPart, FeatureJSON } from '../../document/index.js';
import { applies } from '../../kernel/features/fields.js';
import { featureKinds } from '../../kernel/features/index.js';
import type { Moment } from './results.js';

/** The ids of the sketches that it is made from, or refers to. */
export function sketchesOf(feature: FeatureJSON): string[] {
  const fields = featureKinds.get(feature.type)?.fields ?? {};
  return Object.entries(fields).flatMap(([name, { kind }]) => {
    const values = applies(fields, name, feature) ? [feature[name] ?? []].flat() : [];
    if (kind === 'sketch' || kind === 'sketches') return values as string[];
    return values.flatMap((value) => (value as { sketch?: string }).sketch ?? []);
  });
}

export function firstUse(parts: readonly DocumentPart[], sketch: string): Moment | undefined {
  for (const { id, features } of parts) {
    const user = features.find((feature) => sketchesOf(feature).includes(sketch));
    if (user) return { part: id, feature: user.id };
  }
  return undefined;
}
