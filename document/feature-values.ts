/** The sizes of features and of sketches' offsets, which may be expressions. */
import type { FeatureJSON, FieldKind } from '../kernel/features/fields.js';
import { featureKinds } from '../kernel/features/index.js';
import type { Kind } from './expressions/quantity.js';
import type { Offset, Value } from './types.js';

/** `field` is as a message has it, such as `shift[2]`. */
export type ValueMapper = (value: Value, kind: Kind, field: string) => Value;

const scalars: Partial<Record<FieldKind, Kind>> = {
  length: 'length',
  angle: 'angle',
  number: 'number',
  count: 'number',
};
const lists: Partial<Record<FieldKind, Kind>> = {
  lengths: 'length',
  vector: 'length',
  point: 'length',
  direction: 'number',
};

export function mapOffset(offset: Offset, field: string, map: ValueMapper): Offset {
  const origin = offset.origin?.map((value, k) => map(value, 'length', `${field}.origin[${k}]`));
  return origin ? { ...offset, origin: origin as Offset['origin'] } : offset;
}

/** A copy with each number and expression replaced. */
export function mapValues(feature: FeatureJSON, map: ValueMapper): FeatureJSON {
  const mapped = { ...feature };
  for (const [name, { kind }] of Object.entries(featureKinds.get(feature.type)?.fields ?? {})) {
    const [stored, scalar, listed] = [feature[name], scalars[kind], lists[kind]];
    if (stored === undefined) continue;
    if (scalar) mapped[name] = map(stored as Value, scalar, name);
    else if (kind === 'offset') mapped[name] = mapOffset(stored as Offset, name, map);
    else if (listed && Array.isArray(stored)) {
      mapped[name] = stored.map((value: Value, k) => map(value, listed, `${name}[${k}]`));
    }
  }
  return mapped;
}
