import type { DocumentSketch } from '../../../document/index.js';
import { checkLimit } from '../../../document/limits.js';
import {
  Sketch,
  SketchError,
  type ConstraintJSON,
  type SketchJSON,
} from '../../../solver2d/index.js';
import { listItems, type FreeCadObject } from '../model.js';
import { isIdentity, placementOf } from '../placement.js';
import { attempt, Unsupported } from '../unsupported.js';
import { translateConstraint } from './constraints.js';
import { Draft } from './draft.js';
import { settleEnds } from './ends.js';
import { addExternalGeometry, firstExternalIndex, type Outside } from './external.js';
import { readGeometry } from './geometry.js';
import { isIgnored } from './ignored.js';
import { Notes } from './notes.js';
import { orient } from './orientation.js';
import { readRecords, type ConstraintRecord } from './records.js';

export function isSketch(object: FreeCadObject): boolean {
  return /^Sketcher::SketchObject(Python)?$/.test(object.type);
}

/** A sketch with its stored values. Adds to `warnings` whatever is not carried over. */
export function importSketch(
  object: FreeCadObject,
  warnings: string[],
  outside?: Outside,
): DocumentSketch {
  const notes = new Notes(object.name, warnings);
  const stored = readRecords(object);
  const records = stored.filter((record) => record.active);
  const inactive = stored.filter((record) => !record.active).map((record) => record.id);
  if (inactive.length > 0) notes.warn(`inactive constraints are left out: ${inactive.join(', ')}`);

  const draft = new Draft(records);
  addGeometry(object, draft, notes);
  addExternalGeometry(object, records, draft, notes, outside);
  const constraints = [...translateConstraints(records, draft, notes), ...draft.anchors];
  checkLimit('items', draft.geometry.length + constraints.length, object.name);
  noteWeights(records, draft, notes);
  const drawn = { geometry: draft.geometry, constraints };
  const geometry = object.properties.has('ExternalGeo') ? drawn.geometry : settleEnds(drawn);
  const content = fitToSolver({ geometry, constraints }, notes);

  const placement = placementOf(object);
  return {
    id: object.name,
    ...(object.label !== object.name && { label: object.label }),
    plane: isIdentity(placement) ? 'XY' : placement,
    ...(notes.obstacles.length > 0 && { unsupported: notes.obstacles }),
    ...content,
  };
}

function addGeometry(object: FreeCadObject, draft: Draft, notes: Notes): void {
  for (const [index, element] of listItems(object, 'Geometry', 'Geometry').entries()) {
    const item = attempt(() => readGeometry(element, index + 1));
    if (item instanceof Unsupported) notes.block(`Edge${index + 1} is left out: ${item.message}`);
    else draft.add(index, item);
  }
}

function translateConstraints(
  records: ConstraintRecord[],
  draft: Draft,
  notes: Notes,
): ConstraintJSON[] {
  return records.flatMap((record) => {
    // These have been noted already, all together.
    const lacksExternal = record.operands.some(
      (operand) => operand.index <= firstExternalIndex && !draft.has(operand),
    );
    if (lacksExternal) return [];
    if (isIgnored(record, draft)) {
      notes.warn(`${record.id} is left out: FreeCAD does not apply ${record.type} to such curves`);
      return [];
    }
    const constraints = attempt(() => translateConstraint(record, draft));
    if (!(constraints instanceof Unsupported)) return constraints;
    notes.block(`${record.id} is left out: ${constraints.message}`);
    return [];
  });
}

function noteWeights(records: ConstraintRecord[], draft: Draft, notes: Notes): void {
  const weights = records.filter(
    ({ type, driving, operands: [circle] }) =>
      driving &&
      ['Weight', 'Radius', 'Diameter'].includes(type) &&
      circle !== undefined &&
      draft.recordsOn(circle).some((record) => record.alignment === 'SplinePole'),
  );
  if (weights.length === 0) return;
  const ids = weights.map((record) => record.id).join(', ');
  notes.warn(`spline weights are constants here, so changing ${ids} resizes only a guide circle`);
}

/** One sketch that the solver refuses must not make the whole file unreadable. */
function fitToSolver({ geometry, constraints }: SketchJSON, notes: Notes): SketchJSON {
  try {
    const sketch = { geometry, constraints: constraints.map((each) => orient(each, geometry)) };
    Sketch.fromJSON(sketch);
    return sketch;
  } catch (error) {
    if (!(error instanceof SketchError)) throw error;
    notes.block(error.message.replace(/\.$/, ''));
    return { geometry, constraints };
  }
}
