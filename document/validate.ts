import * as v from 'valibot';
import { missingFields } from '../kernel/features/fields.js';
import { featureKinds } from '../kernel/features/index.js';
import { InputError, quote } from './errors.js';
import { canonicalName, isName } from './expressions/syntax.js';
import { readJson } from './json-text.js';
import { checkLimit } from './limits.js';
import { featurePlace, isRecord, parameterPlace, sketchPlace } from './places.js';
import { checkPlainData } from './plain-data.js';
import { schemaError, showFound } from './schema-errors.js';
import { documentSchema } from './schema.js';
import type { DocumentPart, DocumentSketch, Frame, TangencyDocument } from './types.js';
import { suggestChoice } from './wording.js';

const standardPlanes = ['XY', 'XZ', 'YZ'];

/**
 * Reads a document from JSON in UTF-8 or UTF-16.
 * @throws InputError
 */
export function parseDocument(input: Uint8Array | string): TangencyDocument {
  return validateDocument(readJson(input));
}

/**
 * Checks the form of a document, and returns it with its fields in their order. References and
 * expressions are checked when it is evaluated or solved. `data` is not changed.
 * @throws InputError
 */
export function validateDocument(data: unknown): TangencyDocument {
  checkHeader(data);
  checkPlainData(data);
  checkSchema(data);
  checkParameters(data.parameters ?? {});
  checkIds(data.sketches, 'sketches');
  checkIds(data.parts, 'parts');
  checkIds(data.assemblies, 'assemblies');
  const parts = data.parts?.map((part) => ({ ...part, features: part.features ?? [] }));
  for (const part of parts ?? []) checkPart(part);
  if (!data.sketches) return parts ? { ...data, parts } : data;

  const sketches = data.sketches.map((sketch) => ({
    ...sketch,
    geometry: sketch.geometry ?? [],
    constraints: sketch.constraints ?? [],
  }));
  for (const sketch of sketches) checkSketch(sketch, Boolean(data.parts?.length));
  return { ...data, sketches, ...(parts && { parts }) };
}

/** Comes first, because a newer version explains every other complaint. */
function checkHeader(data: unknown): asserts data is Record<string, unknown> {
  if (isRecord(data) && data.format === 'tangency-journal') {
    throw new InputError('This is a journal, not a document. Use "tangency replay".');
  }
  if (!isRecord(data) || data.format !== 'tangency') {
    throw new InputError(
      'This is not a Tangency document, which starts with { "format": "tangency", "version": 1.',
      isRecord(data) ? 'field "format"' : undefined,
    );
  }
  const { version } = data;
  if (version === 1) return;
  const reason =
    typeof version === 'number' && version > 1
      ? `The file has format version ${version}, which is newer than this Tangency reads ` +
        '(version 1). Update Tangency.'
      : `The version must be 1, but is ${version === undefined ? 'missing' : showFound(version)}.`;
  throw new InputError(reason, 'field "version"');
}

/** The schema's own output is not used, because it puts the fields in another order. */
function checkSchema(data: unknown): asserts data is TangencyDocument {
  const { issues } = v.safeParse(documentSchema, data, { abortEarly: true });
  if (issues) throw schemaError(data, issues[0]);
}

/** The schema takes a list for an object, and passes over names such as `constructor`. */
function checkParameters(parameters: unknown): void {
  if (!isRecord(parameters)) {
    throw new InputError('This must be an object, such as { "width": 100 }.', 'field "parameters"');
  }
  for (const [name, value] of Object.entries(parameters)) {
    if (!isName(name)) {
      throw new InputError(
        'A name starts with a letter or _, and has only letters, digits and _.',
        parameterPlace(name),
      );
    }
    checkValue(value, parameterPlace(name));
  }
  checkUnique(Object.keys(parameters), 'parameters have the name', 'field "parameters"');
}

/** Checks that `value` is a finite number, or text that may be an expression. */
export function checkValue(value: unknown, place: string): void {
  if (typeof value === 'string') return checkLimit('expressionLength', value.length, place);
  if (Number.isFinite(value)) return;
  const reason = `This must be a finite number or an expression, but is ${showFound(value)}.`;
  throw new InputError(reason, place);
}

function checkIds(entries: { id: string }[] = [], plural: string, place?: string): void {
  const ids = entries.map(({ id }) => id);
  checkUnique(ids, `${plural} have the id`, place);
}

function checkUnique(names: string[], clause: string, place?: string): void {
  const spellings = new Map<string, string>();
  for (const name of names) {
    const key = canonicalName(name);
    if (spellings.has(key)) {
      const aside = spellings.get(key) === name ? '' : ', in two Unicode forms that look alike';
      throw new InputError(`Two ${clause} ${quote(name)}${aside}. Rename one.`, place);
    }
    spellings.set(key, name);
  }
}

function checkPart({ id, features }: DocumentPart): void {
  checkIds(features, 'features', `part ${quote(id)}`);
  for (const feature of features) {
    const [missing] = missingFields(featureKinds.get(feature.type)!.fields, feature);
    if (missing)
      throw new InputError(
        `The field ${quote(missing)} is missing, or empty.`,
        featurePlace(id, feature.id),
      );
  }
}

function checkSketch(sketch: DocumentSketch, mayHaveDatums: boolean): void {
  const place = sketchPlace(sketch.id);
  checkIds(sketch.geometry, 'items of geometry', place);
  checkIds(sketch.variables, 'variables', place);
  checkIds(sketch.constraints, 'constraints', place);

  const { plane = 'XY' } = sketch;
  const planePlace = `${place}, field "plane"`;
  if (typeof plane !== 'string') {
    if ('origin' in plane && !spansPlane(plane))
      throw new InputError('z and x must not be zero or parallel.', planePlace);
  } else if (!standardPlanes.includes(plane) && !mayHaveDatums) {
    const reason = `There is no plane ${quote(plane)}.${suggestChoice(plane, standardPlanes)}`;
    throw new InputError(reason, planePlace);
  }
}

function spansPlane({ z, x }: Frame): boolean {
  const area = Math.hypot(
    z[1] * x[2] - z[2] * x[1],
    z[2] * x[0] - z[0] * x[2],
    z[0] * x[1] - z[1] * x[0],
  );
  return area > 1e-9 * Math.hypot(...z) * Math.hypot(...x);
}
