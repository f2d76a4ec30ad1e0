/** Puts a sketch, a datum or a primitive on its support, at the placement that the file stores. */
import type { Frame, Reference } from '../../../document/index.js';
import { axisOf, planeOf, resolve } from '../../../kernel/history/references.js';
import { distance, motionOf, standardPlanes, toLocal, turnedBy } from '../../../kernel/space.js';
import { bindingsOf, type FreeCadObject } from '../model.js';
import { isIdentity, placementOf, relativeTo, tidy } from '../placement.js';
import { describeLink, numberOf } from '../properties.js';
import { Size } from '../size.js';
import { Unsupported } from '../unsupported.js';
import { failure, ifPossible, tried } from './faults.js';
import { References } from './references.js';
import type { Attachment, FeatureDraft, Workshop } from './workshop.js';

/** FreeCAD's number for an object that is not attached. */
const deactivated = 0;

/**
 * FreeCAD has some fifty ways to attach. All that matters here is what the object rests on: it keeps
 * its stored placement relative to that. Where that is no plane, a datum is added to stand for it.
 */
export async function attach(workshop: Workshop, object: FreeCadObject): Promise<Attachment> {
  const placement = placementOf(object);
  const links = ['AttachmentSupport', 'Support'].flatMap((name) => workshop.links(object, name));
  const body = workshop.structure.bodyOf(object);
  const loose: Attachment = { plane: isIdentity(placement) ? 'XY' : placement };
  if (numberOf(object, 'MapMode') === deactivated || links.length === 0) return loose;

  const references = new References(workshop, object);
  const supports = tried(() =>
    [...new Map(links.map((link) => [describeLink(link), link])).values()].map((link) =>
      references.one(link),
    ),
  );
  const plane =
    supports instanceof Unsupported ? supports : await planeOn(workshop, object, supports);
  const base =
    plane instanceof Unsupported ? plane : tried(() => planeOf(workshop.reader(body), plane));
  if (!(base instanceof Unsupported)) {
    const offset = offsetFrom(base, object);
    return { plane: plane as Reference, ...(Object.keys(offset).length > 0 && { offset }) };
  }
  workshop.warn(
    object,
    `it stays where the file has it, and no longer follows its support: ${base.message}`,
  );
  return { plane: 'XY', offset: offsetFrom(standardPlanes.get('XY')!, object) };
}

async function planeOn(
  workshop: Workshop,
  object: FreeCadObject,
  supports: Reference[],
): Promise<Reference | Unsupported> {
  const body = workshop.structure.bodyOf(object);
  const reader = workshop.reader(body);
  if (supports.length === 1 && ifPossible(() => planeOf(reader, supports[0]))) return supports[0];
  if (!body) return new Unsupported('it is in no body');

  const isPoint = (reference: Reference): boolean => {
    const referent = ifPossible(() => resolve(reader, reference));
    return (
      (referent?.kind === 'elements' ? referent.elements[0].kind : (referent?.kind ?? '')).match(
        /point|vertex/,
      ) !== null
    );
  };
  const [point, secondPoint, thirdPoint] = supports.filter(isPoint);
  const axis = supports.find((each) => ifPossible(() => axisOf(reader, each)));
  const { origin, z: direction } = placementOf(object);
  const datum: FeatureDraft = {
    id: workshop.idFor(object, 'support'),
    type: 'datumPlane',
    ...(thirdPoint
      ? { mode: 'threePoints', point, secondPoint, thirdPoint }
      : {
          mode: 'normalToAxis',
          axis: axis ?? { point: origin, direction },
          point: point ?? supports[0],
        }),
  };
  const place = workshop.partOf(body).features.length;
  workshop.append(body, [datum]);
  await workshop.build();
  const { error } = workshop.reportsOf(body)[place];
  if (!error) return datum.id;
  workshop.truncate(body, place);
  await workshop.build();
  return new Unsupported(failure(error));
}

/** The shifts of FreeCAD's own offset stay sizes, as expressions may drive them. */
function offsetFrom(base: Frame, object: FreeCadObject): NonNullable<Attachment['offset']> {
  const local = relativeTo(base, placementOf(object));
  const own = placementOf(object, 'AttachmentOffset');
  const shifts = own.origin.map((value, axis) =>
    Size.of(object, `AttachmentOffset.Base.${'xyz'[axis]}`, value),
  );
  // The directions, in `base`, along which those shifts act.
  const directions = motionOf(standardPlanes.get('XY')!)
    .slice(0, 3)
    .map((axis) => tidy(turnedBy(motionOf(local), toLocal({ ...own, origin: [0, 0, 0] }, axis))));
  const origin = local.origin.map((value, axis) => {
    const terms = shifts.flatMap((shift, k) =>
      Math.abs(directions[k][axis]) < 1e-9 ? [] : shift.times(directions[k][axis]),
    );
    const sum = terms.reduce((a, b) => a.plus(b));
    return sum.plus(Number((value - sum.value).toFixed(10)));
  });
  const isTurned = distance(local.z, [0, 0, 1]) + distance(local.x, [1, 0, 0]) > 1e-11;
  const isShifted = origin.some((size) => size.value !== 0) || hasDrivenShift(object);
  return { ...(isShifted && { origin }), ...(isTurned && { z: local.z, x: local.x }) };
}

function hasDrivenShift(object: FreeCadObject): boolean {
  return bindingsOf(object).some(({ path }) => path.startsWith('AttachmentOffset.Base'));
}
