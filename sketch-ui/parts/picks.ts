/** What each kind of field makes of a click. */
import type { FeatureJSON } from '../../document/index.js';
import type { Field, FieldKind } from '../../kernel/features/fields.js';
import { makersOf } from '../../kernel/naming/names.js';
import { isSame } from '../editor/sameness.js';
import type { Lit, Target, TargetKind } from '../solids/stage.js';

/** A target in the view, or a row of the tree. */
export type Offer = Target | { kind: 'sketch' | 'feature'; id: string; part?: string };

export interface Picker {
  /** For a hint: `a plane or a flat face`. */
  wanted: string;
  isList?: boolean;
  kinds: readonly TargetKind[];
  /** The entry that an offer gives in a part, if it fits. */
  entryOf(offer: Offer, part: string): unknown;
}

export function sketchIn(offer: Offer): string | undefined {
  if ('id' in offer) return offer.kind === 'sketch' ? offer.id : undefined;
  const { reference } = offer;
  return typeof reference === 'object' && 'sketch' in reference ? reference.sketch : undefined;
}

const isOwn = (offer: Offer, part: string): boolean => (offer.part ?? part) === part;

/** @param forms By kind, what a target may lie on. An empty list allows anything. */
function referring(wanted: string, forms: Partial<Record<TargetKind, string[]>>): Picker {
  return {
    wanted,
    kinds: Object.keys(forms) as TargetKind[],
    entryOf(offer, part) {
      if ('id' in offer) return undefined;
      const { kind, form = '', reference } = offer;
      const allowed = forms[kind];
      if (!allowed || (allowed.length > 0 && !allowed.includes(form))) return undefined;
      const isForeign = !isOwn(offer, part) && typeof reference === 'string';
      return isForeign ? { name: reference, part: offer.part } : reference;
    },
  };
}

/** A list of elements of the part's own solid. */
function elements(wanted: string, forms: Partial<Record<TargetKind, string[]>>): Picker {
  const any = referring(wanted, forms);
  const entryOf: Picker['entryOf'] = (offer, part) =>
    isOwn(offer, part) ? any.entryOf(offer, part) : undefined;
  return { ...any, isList: true, entryOf };
}

const sketch: Picker = { wanted: 'a sketch', kinds: ['region', 'curve'], entryOf: sketchIn };

const body: Picker = {
  wanted: 'a body',
  kinds: ['face'],
  entryOf: (offer, part) => ('body' in offer && isOwn(offer, part) ? offer.body : undefined),
};

export const planePicker = referring('a plane or a flat face', { plane: [], face: ['plane'] });

export const pickers: Partial<Record<FieldKind, Picker>> = {
  sketch,
  sketches: { ...sketch, wanted: 'sketches', isList: true },
  regions: {
    wanted: 'regions',
    isList: true,
    kinds: ['region'],
    entryOf: (offer) => (offer.kind === 'region' ? offer.region : undefined),
  },
  items: {
    wanted: 'items of the sketch',
    isList: true,
    kinds: ['curve'],
    entryOf: (offer) =>
      offer.kind === 'curve' ? (offer.reference as { item: string }).item : undefined,
  },
  features: {
    wanted: 'features, in the tree or by their faces',
    isList: true,
    kinds: ['face'],
    entryOf(offer, part) {
      if (!isOwn(offer, part)) return undefined;
      if (offer.kind === 'face') return makersOf(offer.reference as string)[0];
      return offer.kind === 'feature' ? offer.id : undefined;
    },
  },
  body,
  bodies: { ...body, wanted: 'bodies', isList: true },
  plane: planePicker,
  axis: referring('an axis, a line, an edge or a cylinder', {
    axis: [],
    edge: ['line', 'circle'],
    face: ['cylinder', 'plane'],
    curve: ['segment', 'line', 'circle', 'arc'],
  }),
  point: referring('a point, a corner or a round edge', {
    point: [],
    vertex: [],
    edge: ['circle'],
    curve: ['point'],
  }),
  face: referring('a face', { face: [] }),
  faces: elements('faces', { face: [] }),
  edges: elements('edges or faces', { edge: [], face: [] }),
};

/** A field's value as a list, whether or not it holds one. */
export function entriesIn(kind: FieldKind, value: unknown): unknown[] {
  if (value === undefined) return [];
  return pickers[kind]!.isList ? (value as unknown[]) : [value];
}

/** The name within an entry, as the kernel gives it when it is lost. */
export function nameIn(entry: unknown): string | undefined {
  if (typeof entry === 'string') return entry;
  const { name, item } = entry as { name?: string; item?: string };
  return name ?? item;
}

/** A new entry takes the place of the one that is `lost`. One that is there already leaves. */
export function toggled(entries: unknown[], entry: unknown, lost?: string): unknown[] {
  const others = entries.filter((each) => !isSame(each, entry));
  if (others.length < entries.length) return others;
  const gap = lost === undefined ? -1 : entries.findIndex((each) => nameIn(each) === lost);
  return gap < 0 ? [...entries, entry] : entries.with(gap, entry);
}

/** For regions or items: the name of the field that holds their sketch. */
export function sketchFieldOf({ kind, of = 'sketch' }: Field): string | undefined {
  return kind === 'regions' || kind === 'items' ? of : undefined;
}

/** What shows an entry in the view. Sketches and features have nothing of their own there. */
export function litOf(field: Field, entry: unknown, feature: FeatureJSON): Lit[] {
  const { kind, of = 'sketch' } = field;
  const own = feature[of] as string;
  if (kind === 'regions') return [{ reference: { sketch: own }, region: entry as string }];
  if (kind === 'items') return [{ sketch: own, item: entry as string }];
  if (kind === 'body' || kind === 'bodies') return [{ body: entry as string }];
  const isReference = !['sketch', 'sketches', 'features'].includes(kind);
  return isReference && nameIn(entry) !== undefined ? [entry as Lit] : [];
}
