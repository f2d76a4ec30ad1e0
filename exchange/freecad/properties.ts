/** An object's properties as plain values. What an older version lacks comes back as its default. */
import type { Vector3 } from '../../document/index.js';
import type { FreeCadFile, FreeCadObject } from './model.js';
import type { Element } from './xml.js';

/** An object, or one of its elements such as `Face6` or `H_Axis`. */
export interface Link {
  object: FreeCadObject;
  /** Empty for the whole object. */
  sub: string;
}

function contentOf(object: FreeCadObject, name: string): Element | undefined {
  return object.properties.get(name)?.children()[0];
}

export function textOf(object: FreeCadObject, name: string): string | undefined {
  return contentOf(object, name)?.optionalText('value');
}

export function flagOf(object: FreeCadObject, name: string, usual = false): boolean {
  const text = textOf(object, name);
  return text === undefined ? usual : text === 'true';
}

export function numberOf(object: FreeCadObject, name: string, usual = 0): number {
  return contentOf(object, name)?.number('value', usual) ?? usual;
}

export function vectorOf(object: FreeCadObject, name: string): Vector3 {
  const content = contentOf(object, name);
  return ['X', 'Y', 'Z'].map((axis) => content?.number(`value${axis}`, 0) ?? 0) as Vector3;
}

/** An enumeration is stored as a number, and with its options only where those vary. */
export function choiceOf(object: FreeCadObject, name: string, options: readonly string[]): string {
  const listed = object.properties.get(name)?.optionalChild('CustomEnumList')?.children('Enum');
  const index = numberOf(object, name);
  return (listed?.map((each) => each.text('value')) ?? options)[index] ?? `number ${index}`;
}

/** What a link property of any kind points to. One to a missing object, or to another file, is undefined. */
export function linkSlotsOf(
  file: FreeCadFile,
  object: FreeCadObject,
  name: string,
): (Link | undefined)[] {
  const content = contentOf(object, name);
  if (!content) return [];
  const entries = content.tag.endsWith('List') ? content.children() : [content];
  return entries.flatMap((entry) => {
    const targetName = ['obj', 'name', 'value'].map((key) => entry.optionalText(key)).find(Boolean);
    if (!targetName) return [];
    const target = entry.optionalText('file') ? undefined : file.objects.get(targetName);
    const subs = entry.children('Sub').map((sub) => sub.text('value'));
    if (subs.length === 0) subs.push(entry.optionalText('sub') ?? '');
    return subs.map((sub) => target && descend(file, target, sub));
  });
}

export function linksOf(file: FreeCadFile, object: FreeCadObject, name: string): Link[] {
  return linkSlotsOf(file, object, name).flatMap((link) => link ?? []);
}

/** A link may lead through containers: `Pad.Face5` of a body is `Face5` of its `Pad`. */
function descend(file: FreeCadFile, top: FreeCadObject, path: string): Link {
  const steps = path.split('.');
  const inner = steps.slice(0, -1).flatMap((step) => file.objects.get(step) ?? []);
  return { object: inner.at(-1) ?? top, sub: steps.at(-1)! };
}

export function describeLink({ object, sub }: Link): string {
  return sub ? `${object.name}.${sub}` : object.name;
}

/** A list of numbers is an entry of its own: a count of four bytes, and then doubles. */
export function floatsOf(file: FreeCadFile, object: FreeCadObject, name: string): number[] {
  const entry = contentOf(object, name)?.optionalText('file');
  const bytes = entry ? file.archive.read(entry) : undefined;
  if (!bytes || bytes.length < 4) return [];
  const view = new DataView(bytes.buffer, bytes.byteOffset + 4, bytes.length - 4);
  return Array.from({ length: Math.floor(view.byteLength / 8) }, (_, k) =>
    view.getFloat64(8 * k, true),
  );
}
