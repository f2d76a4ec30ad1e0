/** Imports one feature: live if that gives the solid that the file stores, and else frozen. */
import { pieceCount } from '../../../kernel/occt/booleans.js';
import { writeBrep } from '../../../kernel/occt/brep.js';
import type { Solid } from '../../../kernel/occt/solid.js';
import type { FreeCadObject } from '../model.js';
import { flagOf } from '../properties.js';
import { Unsupported } from '../unsupported.js';
import { difference, exact, tolerated } from './agreement.js';
import { attach } from './attachment.js';
import { failure, ifPossible, tried } from './faults.js';
import { families } from './features/index.js';
import { type Reading, Source } from './features/source.js';
import type { FeatureDraft, Workshop } from './workshop.js';

interface Trial {
  features: FeatureDraft[];
  /** The share by which its solid differs from the stored one. */
  error: number;
  /** Why it will not do. */
  fault?: string;
}

/** By body: how far its solid was from the stored one after the last feature. */
const drifts = new WeakMap<FreeCadObject, number>();

export async function importFeature(
  workshop: Workshop,
  object: FreeCadObject,
  body: FreeCadObject,
): Promise<void> {
  workshop.partOf(body);
  await workshop.build();
  const attachment = object.properties.has('MapMode') ? await attach(workshop, object) : undefined;
  const source = new Source(workshop, object, body, attachment);
  const family = families.find(({ types }) => types.test(object.type));
  const readings =
    family?.read(source) ?? refuse(`its type (${object.type}) has no counterpart here`);

  let features: FeatureDraft[];
  if (flagOf(object, 'Suppressed') || flagOf(object, 'Suppress')) {
    const first = nextOf(readings, object) ?? new Unsupported('it has no effect');
    features = first instanceof Unsupported ? [frozen(object, first.message)] : first;
    features = features.map((feature) => ({ ...feature, suppressed: true }));
  } else {
    const best = await bestOf(source, readings);
    features = best.fault ? await standIn(source, best) : best.features;
    drifts.set(body, best.fault ? 0 : best.error);
  }
  workshop.append(body, features);
  workshop.taken.add(object);
  for (const step of workshop.structure.linked(object, 'Transformations')) workshop.taken.add(step);
  if (features.at(-1)?.type !== 'frozen')
    for (const clause of source.remarks) workshop.warn(object, clause);
}

function refuse(clause: string): Iterator<Reading> {
  return {
    next(): never {
      throw new Unsupported(clause);
    },
  };
}

/** The last feature of a reading is the one that stands for the object. */
function nextOf(
  readings: Iterator<Reading>,
  { name: id, label }: FreeCadObject,
): FeatureDraft[] | Unsupported | undefined {
  const next = tried(() => readings.next());
  if (next instanceof Unsupported) return next;
  if (next.done) return undefined;
  const features = [next.value].flat();
  const { id: _own, type, ...fields } = features.pop()!;
  return [...(features as FeatureDraft[]), { id, type, ...(label !== id && { label }), ...fields }];
}

/** FreeCAD's versions differ on what some properties mean, so the stored solid picks among the readings. */
async function bestOf(source: Source, readings: Iterator<Reading>): Promise<Trial> {
  const goal = exact + 2 * (drifts.get(source.body) ?? 0);
  let best: Trial | undefined;
  for (let features; (features = nextOf(readings, source.object));) {
    if (features instanceof Unsupported)
      return best ?? { features: [], error: Infinity, fault: features.message };
    const trial = await tryOut(source, features);
    if (!best || trial.error < best.error) best = trial;
    if (best.error <= goal) break;
  }
  return best ?? { features: [], error: Infinity, fault: 'it has no effect' };
}

async function tryOut(
  { workshop, object, body }: Source,
  features: FeatureDraft[],
): Promise<Trial> {
  const place = workshop.partOf(body).features.length;
  workshop.append(body, features);
  await workshop.build();
  const { error: refusal } =
    workshop
      .reportsOf(body)
      .slice(place)
      .find(({ error }) => error) ?? {};
  const error = refusal
    ? new Unsupported(failure(refusal))
    : tried(() => {
        const [ours, stored] = [workshop.solidOf(body), storedSolid(workshop, object)];
        return ours && stored ? difference(ours, stored) : 0;
      });
  workshop.truncate(body, place);
  if (error instanceof Unsupported) return { features, error: Infinity, fault: error.message };
  if (error <= tolerated) return { features, error };
  const percent = Number((100 * error).toPrecision(2));
  return { features, error, fault: `its result differs from the stored solid by ${percent}%` };
}

function storedSolid(workshop: Workshop, object: FreeCadObject): Solid | undefined {
  const shape = workshop.stored.of(object);
  return shape && pieceCount(shape) > 0 ? shape : undefined;
}

/** Without a stored solid, a feature that fails is kept as it is, to be mended. */
async function standIn(
  { workshop, object }: Source,
  { features, fault = '' }: Trial,
): Promise<FeatureDraft[]> {
  await workshop.build();
  const brep = ifPossible(() => {
    const stored = storedSolid(workshop, object);
    return stored && writeBrep(stored);
  });
  const fate = brep
    ? 'it is frozen as the solid that the file stores'
    : 'the file stores no solid to stand in for it';
  workshop.warn(object, `${fate}, ${brep ? 'since' : 'and'} ${fault}`);
  return brep || features.length === 0 ? [frozen(object, fault, brep)] : features;
}

function frozen({ name: id, label }: FreeCadObject, fault: string, brep?: string): FeatureDraft {
  const reason = `It could not be imported, since ${fault}.`;
  return { id, type: 'frozen', ...(label !== id && { label }), reason, brep };
}
