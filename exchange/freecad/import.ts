import { validateDocument } from '../../document/index.js';
import type { ImportResult } from '../format.js';
import { importExpressions } from './expressions/index.js';
import { holdsVariables } from './expressions/variables.js';
import { readFreeCadFile, type FreeCadObject } from './model.js';
import { importSketch, isSketch } from './sketch/index.js';

/** Every body and part has these same axes and planes, so nothing is lost with them. */
const originTypes = new Set(['App::Origin', 'App::Line', 'App::Plane', 'App::Point']);

export async function importFreeCad(bytes: Uint8Array, fileName: string): Promise<ImportResult> {
  const file = readFreeCadFile(bytes, fileName);
  const objects = [...file.objects.values()];
  const warnings: string[] = [];
  const sketches = objects.filter(isSketch).map((object) => importSketch(object, warnings));
  const parameters = await importExpressions(file, sketches, warnings);
  const leftOut = objects.filter(
    (object) => !isSketch(object) && !holdsVariables(object) && !originTypes.has(object.type),
  );
  if (leftOut.length > 0) warnings.push(`These objects are left out: ${listByType(leftOut)}.`);
  const document = validateDocument({
    format: 'tangency',
    version: 1,
    ...(Object.keys(parameters).length > 0 && { parameters }),
    sketches,
  });
  return { document, warnings };
}

function listByType(objects: FreeCadObject[]): string {
  const names = new Map<string, string[]>();
  for (const { type, name } of objects) {
    if (!names.has(type)) names.set(type, []);
    names.get(type)?.push(name);
  }
  return [...names].map(([type, members]) => `${members.join(', ')} (${type})`).join('; ');
}
