import { listItems, type FreeCadObject } from '../model.js';
import { attempt, Unsupported } from '../unsupported.js';
import type { Element } from '../xml.js';
import type { Draft } from './draft.js';
import { extensionOf, readGeometry } from './geometry.js';
import type { Notes } from './notes.js';
import type { ConstraintRecord, Operand } from './records.js';

/** The projection of something outside a sketch. Files hold these since 1.0. */
interface Projection {
  /** As operands have it: from -3 down. */
  index: number;
  element: Element;
  /** Whether it follows its source when that changes. */
  linked: boolean;
  /** Whether it is part of the profile. */
  defining: boolean;
}

export const firstExternalIndex = -3;

const flag = { defining: 1, frozen: 2, detached: 4, missing: 8 } as const;

/**
 * Adds the projections that the file stores, fixed. A constraint on one that still follows a solid,
 * or on one that is not stored, makes the sketch unsupported.
 */
export function addExternalGeometry(
  sketch: FreeCadObject,
  records: ConstraintRecord[],
  draft: Draft,
  notes: Notes,
): void {
  const projections = readProjections(sketch);
  for (const projection of projections) addProjection(projection, draft, notes);

  const sources = externalSources(sketch);
  const origin = `geometry outside the sketch${sources.length > 0 ? ` (${sources.join(', ')})` : ''}`;
  const linked = new Set(projections.filter((each) => each.linked).map((each) => each.index));
  const usersOf = (test: (operand: Operand) => boolean): string =>
    records
      .filter((record) => record.operands.some(test))
      .map((record) => record.id)
      .join(', ');
  const dropped = usersOf((operand) => operand.index <= firstExternalIndex && !draft.has(operand));
  const following = usersOf((operand) => linked.has(operand.index) && draft.has(operand));

  if (dropped)
    notes.block(`constraints on ${origin} are left out, as the file does not hold it: ${dropped}`);
  if (following)
    notes.block(`constraints refer to ${origin}, which cannot be rebuilt: ${following}`);
  if (dropped || following) return;
  if (projections.length > 0) notes.warn(`${origin} is fixed where the file has it`);
  else if (sources.length > 0) notes.warn(`${origin}, which no constraint uses, is left out`);
}

function addProjection({ index, element, defining }: Projection, draft: Draft, notes: Notes): void {
  const number = firstExternalIndex - index + 1;
  const item = attempt(() => readGeometry(element, number, 'External'));
  if (item instanceof Unsupported) {
    notes.warn(`ExternalEdge${number} is left out: ${item.message}`);
    return;
  }
  if (defining) delete item.construction;
  else item.construction = true;
  draft.addFixed(index, item);
}

function readProjections(sketch: FreeCadObject): Projection[] {
  const hasLinks = externalSources(sketch).length > 0;
  // The list begins with the two axes.
  const elements = listItems(sketch, 'ExternalGeo', 'Geometry').slice(2);
  return elements.map((element, order) => {
    const extension = extensionOf(element, 'Sketcher::ExternalGeometryExtension');
    const flags = extension?.integer('Flags', 0) || element.integer('flags', 0);
    const source = extension?.optionalText('Ref') || element.optionalText('ref');
    const loose = (flags & (flag.frozen | flag.detached | flag.missing)) !== 0;
    return {
      index: firstExternalIndex - order,
      element,
      linked: hasLinks && Boolean(source) && !loose,
      defining: (flags & flag.defining) !== 0,
    };
  });
}

/** The names of the objects that the sketch takes geometry from. */
function externalSources(sketch: FreeCadObject): string[] {
  const links = listItems(sketch, 'ExternalGeometry', 'Link');
  return [...new Set(links.map((link) => link.text('obj')))];
}
