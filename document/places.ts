import { quote } from './errors.js';

/** The keys and indices that lead from the top of a document to a value. */
export type Path = readonly (string | number)[];

const entryNouns = new Map([
  ['sketches', 'sketch'],
  ['geometry', 'geometry'],
  ['variables', 'variable'],
  ['constraints', 'constraint'],
  ['parts', 'part'],
  ['features', 'feature'],
  ['assemblies', 'assembly'],
  ['components', 'component'],
  ['mates', 'mate'],
]);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function child(parent: unknown, key: string | number): unknown {
  return typeof parent === 'object' && parent !== null ? Reflect.get(parent, key) : undefined;
}

export function parameterPlace(name: string): string {
  return `parameter ${quote(name)}`;
}

export function sketchPlace(id: string): string {
  return `sketch ${quote(id)}`;
}

export function featurePlace(partId: string, id: string): string {
  return `part ${quote(partId)}, feature ${quote(id)}`;
}

export function constraintPlace(sketchId: string, id: string, field?: string): string {
  const place = `${sketchPlace(sketchId)}, constraint ${quote(id)}`;
  return field ? `${place}, field ${quote(field)}` : place;
}

/** Words a path by ids where there are any: `sketch "outline", geometry "base", field "end[1]"`. */
export function describePath(data: unknown, path: Path): string {
  if (path[0] === 'parameters' && typeof path[1] === 'string') return parameterPlace(path[1]);
  const words: string[] = [];
  let entry = data;
  let step = 0;
  for (; entryNouns.has(String(path[step])); step += 2) {
    const index = path[step + 1];
    if (typeof index !== 'number') break;
    entry = child(child(entry, path[step]), index);
    const id = child(entry, 'id');
    const name = typeof id === 'string' && id ? quote(id) : `number ${index + 1}`;
    words.push(`${entryNouns.get(String(path[step]))} ${name}`);
  }
  const field = path.slice(step).map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  if (field.length > 0) words.push(`field ${quote(field.join('').replace(/^\./, ''))}`);
  return words.join(', ');
}
