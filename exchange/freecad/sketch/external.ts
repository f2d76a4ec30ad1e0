import type { DocumentGeometry, Reference } from '../../../document/types.js';
import { listItems, type FreeCadObject } from '../model.js';
import { attempt, Unsupported } from '../unsupported.js';
import type { Element } from '../xml.js';
import type { Draft } from './draft.js';
import { extensionOf, readGeometry } from './geometry.js';
import type { Notes } from './notes.js';
import type { ConstraintRecord } from './records.js';
import type { Shape } from './shape.js';

/** What a sketch can learn from the shapes around it. */
export interface Outside {
  /** The projection of each of its links as FreeCAD makes it, where the file holds the source. */
  projections(): (Shape | undefined)[];
  /** Something of ours with this very projection, which came from the object called `source`. */
  follow(shape: Shape, source?: string): (Shape & { from: Reference }) | undefined;
}

/** The projection of something outside a sketch. */
interface Projection {
  item?: DocumentGeometry;
  /** The name of the object that it follows. */
  source?: string;
}

export const firstExternalIndex = -3;

const flag = { defining: 1, frozen: 2, detached: 4, missing: 8 } as const;

export function hasExternalLinks(sketch: FreeCadObject): boolean {
  return sourcesOf(sketch).length > 0;
}

/**
 * Adds the sketch's projections, fixed, and following their sources where those are live here. A
 * constraint on one that the file gives no means to make leaves the sketch unsupported.
 */
export function addExternalGeometry(
  sketch: FreeCadObject,
  records: ConstraintRecord[],
  draft: Draft,
  notes: Notes,
  outside?: Outside,
): void {
  // Files hold the projections since 1.0. Their list begins with the two axes.
  const stored = listItems(sketch, 'ExternalGeo', 'Geometry').slice(2);
  const projections =
    stored.length > 0
      ? stored.map((element, order) => readProjection(element, order + 1, notes))
      : remakeProjections(sketch, outside);

  const stranded: string[] = [];
  for (const [order, { item, source }] of projections.entries()) {
    if (!item) continue;
    const live = source === undefined ? undefined : outside?.follow(item, source);
    const { id, construction } = item;
    draft.addFixed(
      firstExternalIndex - order,
      live ? { id, ...live, ...(construction && { construction }) } : item,
    );
    if (!live) stranded.push(source === undefined ? id : `${id} (from ${source})`);
  }
  if (stranded.length > 0)
    notes.warn(
      `geometry outside the sketch is fixed where the file has it: ${stranded.join(', ')}`,
    );

  const lost = new Set(projections.flatMap(({ item, source }) => (item ? [] : (source ?? []))));
  const origin = `geometry outside the sketch${lost.size > 0 ? ` (${[...lost].join(', ')})` : ''}`;
  const dropped = records
    .filter(({ operands }) =>
      operands.some((operand) => operand.index <= firstExternalIndex && !draft.has(operand)),
    )
    .map(({ id }) => id)
    .join(', ');
  if (dropped)
    notes.block(`constraints on ${origin} are left out, as the file does not hold it: ${dropped}`);
  else if (lost.size > 0) notes.warn(`${origin}, which no constraint uses, is left out`);
}

function readProjection(element: Element, number: number, notes: Notes): Projection {
  const item = attempt(() => readGeometry(element, number, 'External'));
  if (item instanceof Unsupported) {
    notes.warn(`ExternalEdge${number} is left out: ${item.message}`);
    return {};
  }
  const extension = extensionOf(element, 'Sketcher::ExternalGeometryExtension');
  const flags = extension?.integer('Flags', 0) || element.integer('flags', 0);
  if (flags & flag.defining) delete item.construction;
  else item.construction = true;
  const reference = extension?.optionalText('Ref') || element.optionalText('ref');
  const isLoose = !reference || (flags & (flag.frozen | flag.detached | flag.missing)) !== 0;
  return isLoose ? { item } : { item, source: reference.split('.')[0] };
}

function remakeProjections(sketch: FreeCadObject, outside?: Outside): Projection[] {
  const shapes = outside?.projections() ?? [];
  return sourcesOf(sketch).map((source, order) => {
    const shape = shapes[order];
    const id = `External${shape?.type === 'point' ? 'Point' : 'Edge'}${order + 1}`;
    return { source, item: shape && { id, ...shape, construction: true } };
  });
}

/** For each link, the name of its object. */
function sourcesOf(sketch: FreeCadObject): string[] {
  return listItems(sketch, 'ExternalGeometry', 'Link').map((link) => link.text('obj'));
}
