import { validateDocument, type DocumentSketch } from '../../document/index.js';
import type { ImportResult, ReadOptions } from '../format.js';
import { importExpressions, type SizeSource } from './expressions/index.js';
import { holdsVariables } from './expressions/variables.js';
import { readFreeCadFile, type FreeCadFile, type FreeCadObject } from './model.js';
import { isBody, Structure } from './part/structure.js';
import type { ImportedParts } from './part/index.js';
import { spelled } from './size.js';
import { hasExternalLinks } from './sketch/external.js';
import { importSketch, isSketch } from './sketch/index.js';

/** Every body and part has these same axes and planes, so nothing is lost with them. */
const originTypes = new Set(['App::Origin', 'App::Line', 'App::Plane', 'App::Point']);

export async function importFreeCad(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions,
): Promise<ImportResult> {
  const file = readFreeCadFile(bytes, fileName);
  const objects = [...file.objects.values()];
  const warnings: string[] = [];
  const built = await importParts(file, options, warnings);
  const { parts = [], attachments, taken } = built ?? {};
  const sketches: DocumentSketch[] = [
    ...objects
      .filter(isSketch)
      .map((object) => built?.sketches.get(object.name) ?? importSketch(object, warnings)),
    ...[...(built?.sketches.values() ?? [])].filter(({ id }) => !file.objects.has(id)),
  ];

  const sizes: SizeSource[] = [];
  spelled([parts, [...(attachments?.values() ?? [])]], (...source) => void sizes.push(source));
  const imported = objects.filter((object) => isSketch(object) || taken?.has(object));
  const { parameters, expressionOf } = await importExpressions(
    file,
    { sketches, sizes, imported },
    warnings,
  );

  // Whoever asks for less than all the parts does not miss them.
  const structure = (options.parts ?? 'all') === 'all' ? undefined : new Structure(file);
  const leftOut = objects.filter(
    (object) =>
      !(isSketch(object) || holdsVariables(object) || originTypes.has(object.type)) &&
      !(taken?.has(object) || structure?.bodyOf(object)),
  );
  if (leftOut.length > 0) warnings.push(`These objects are left out: ${listByType(leftOut)}.`);
  const document = {
    format: 'tangency',
    version: 1,
    ...(Object.keys(parameters).length > 0 && { parameters }),
    sketches: sketches.map((sketch) => {
      const attachment = attachments?.get(sketch.id);
      if (!attachment) return sketch;
      const { id, label, plane: _stored, ...content } = sketch;
      return {
        id,
        ...(label && { label }),
        ...spelled<object>(attachment, expressionOf),
        ...content,
      };
    }),
    ...(parts.length > 0 && { parts: spelled(parts, expressionOf) }),
  };
  return { document: validateDocument(document), warnings };
}

/** The kernel is loaded only if there is work for it. */
async function importParts(
  file: FreeCadFile,
  { parts = 'all', ...options }: ReadOptions,
  warnings: string[],
): Promise<ImportedParts | undefined> {
  if (parts === 'none') return undefined;
  const objects = [...file.objects.values()];
  const bodies = parts === 'all' ? objects.filter(isBody) : [];
  const sketches = objects.filter(
    (object) => isSketch(object) && (bodies.length > 0 || hasExternalLinks(object)),
  );
  if (bodies.length + sketches.length === 0) return undefined;
  const { importObjects } = await import('./part/index.js');
  return importObjects(file, { bodies, sketches }, options, warnings);
}

function listByType(objects: FreeCadObject[]): string {
  const names = new Map<string, string[]>();
  for (const { type, name } of objects) {
    if (!names.has(type)) names.set(type, []);
    names.get(type)?.push(name);
  }
  return [...names].map(([type, members]) => `${members.join(', ')} (${type})`).join('; ');
}
