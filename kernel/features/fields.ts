/** What a feature's fields hold. The file format, its checks and the app's dialogs all follow from these. */
import type { Frame, Vector3 } from '../space.js';

/**
 * A standard plane (`XY`), axis (`Z`) or `origin`; a datum's id; or the name of a face, an edge or a
 * vertex. With `after`, a name is looked up just after that feature, and with `part` in another part.
 * `item` is a reference within a sketch; without it, the sketch's plane is meant.
 */
export type Reference =
  string | { name: string; after?: string; part?: string } | { sketch: string; item?: string };

export interface FieldValues {
  /** Millimetres, degrees or plain. In a document, each may be an expression. */
  length: number;
  angle: number;
  number: number;
  count: number;
  lengths: number[];
  /** Three lengths. */
  vector: Vector3;
  /** Three plain numbers. */
  direction: Vector3;
  /** A frame within a plane's. */
  offset: Partial<Frame>;
  flag: boolean;
  choice: string;
  text: string;
  /** Ids. */
  sketch: string;
  sketches: string[];
  features: string[];
  body: string;
  bodies: string[];
  /** Names of regions, or ids of items, of the feature's `sketch`. */
  regions: string[];
  items: string[];
  plane: Reference | Frame;
  axis: Reference | { point: Vector3; direction: Vector3 };
  point: Reference | Vector3;
  face: Reference;
  faces: Reference[];
  edges: Reference[];
}

export type FieldKind = keyof FieldValues;

export type Field = {
  [Kind in FieldKind]: {
    kind: Kind;
    label: string;
    /** What it is when it is left out. */
    default?: Readonly<FieldValues[Kind]>;
    /** What a new feature's dialog starts with. */
    initial?: Readonly<FieldValues[Kind]>;
    optional?: boolean;
    /** It counts only while each of these other fields has one of these values. */
    when?: Readonly<Record<string, readonly (string | boolean)[]>>;
    options?: readonly string[];
    /** For `items`: the field that names their sketch, if that is not `sketch`. */
    of?: string;
    /** A number must be greater than zero. */
    positive?: boolean;
    /** A dialog keeps it under "More". */
    advanced?: boolean;
  };
}[FieldKind];

export type Fields = Readonly<Record<string, Field>>;

type ValueOf<Each extends Field> = Each extends { options: readonly (infer Option)[] }
  ? Option
  : FieldValues[Each['kind']];

/** What a feature is given. A field whose `when` does not hold is missing, and must not be read. */
export type Values<Own extends Fields> = {
  [Name in keyof Own]:
    ValueOf<Own[Name]> | (Own[Name] extends { optional: true } ? undefined : never);
};

/** A feature as it is stored. */
export interface FeatureJSON {
  id: string;
  type: string;
  /** A name for display. */
  label?: string;
  suppressed?: boolean;
  [field: string]: unknown;
}

export function applies(
  fields: Fields,
  name: string,
  feature: Readonly<Record<string, unknown>>,
): boolean {
  return Object.entries(fields[name].when ?? {}).every(
    ([other, values]) =>
      applies(fields, other, feature) &&
      values.includes((feature[other] ?? fields[other].default) as string),
  );
}

/** The names of the fields that it needs, and lacks. */
export function missingFields(fields: Fields, feature: FeatureJSON): string[] {
  return Object.keys(fields).filter((name) => {
    const { optional, default: usual } = fields[name];
    const value = feature[name] ?? usual;
    const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0);
    return isEmpty && !optional && applies(fields, name, feature);
  });
}

/** The fields of every feature that adds, cuts or intersects. */
export const combining = {
  operation: {
    kind: 'choice',
    label: 'Operation',
    options: ['add', 'cut', 'intersect'],
    default: 'add',
  },
  body: { kind: 'body', label: 'Body', optional: true, advanced: true },
  merge: { kind: 'flag', label: 'Merge faces', default: true, advanced: true },
} as const satisfies Fields;

export const fromProfile = {
  sketch: { kind: 'sketch', label: 'Sketch' },
  regions: { kind: 'regions', label: 'Regions', optional: true },
} as const satisfies Fields;
