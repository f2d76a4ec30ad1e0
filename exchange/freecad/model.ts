/** A FreeCAD file as objects with properties. Knows no kind of object. */
import { InputError, quote } from '../../document/errors.js';
import { checkLimit } from '../../document/limits.js';
import { Archive } from './archive.js';
import { readXml, type Element } from './xml.js';

export interface FreeCadObject {
  /** The internal name, which is unique in the file. */
  name: string;
  /** Such as `PartDesign::Pad`. */
  type: string;
  /** The name that the user sees. */
  label: string;
  /** `<Property>` elements by name. */
  properties: Map<string, Element>;
}

export interface FreeCadFile {
  /** The names by which an expression may call this file. */
  names: string[];
  /** By internal name, in the order of the file. */
  objects: Map<string, FreeCadObject>;
  /** Holds the entries that properties name, such as shapes. */
  archive: Archive;
}

/** An expression that drives a property, or a part of one. */
export interface Binding {
  /** Such as `Length` or `Constraints[3]`. */
  path: string;
  expression: string;
}

const documentEntry = 'Document.xml';

export function readFreeCadFile(bytes: Uint8Array, fileName: string): FreeCadFile {
  const archive = new Archive(bytes);
  const content = archive.read(documentEntry);
  if (!content) {
    throw new InputError(`The zip archive has no ${documentEntry}, so it is not a FreeCAD file.`);
  }
  const root = readXml(content, documentEntry);
  if (root.tag !== 'Document') root.refuse('is not the root of a FreeCAD document');
  const stem = fileName.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
  const label = labelOf(readProperties(root)) ?? stem;
  return { names: [label, stem, stem.replace(/\W/g, '_')], objects: readObjects(root), archive };
}

function readObjects(root: Element): Map<string, FreeCadObject> {
  const declarations = root.child('Objects').children('Object');
  checkLimit('items', declarations.length, documentEntry);
  const stored = root.child('ObjectData').children('Object');
  const data = new Map(stored.map((element) => [element.text('name'), element]));
  const objects = new Map<string, FreeCadObject>();
  for (const declaration of declarations) {
    const name = declaration.text('name');
    const place = `object ${quote(name)}`;
    const element = data.get(name);
    if (!element) throw new InputError('The object is listed, but its data is missing.', place);
    if (objects.has(name)) throw new InputError('Two objects have this name.', place);
    const properties = readProperties(element.at(place));
    const label = labelOf(properties) ?? name;
    objects.set(name, { name, type: declaration.text('type'), label, properties });
  }
  return objects;
}

function readProperties(owner: Element): Map<string, Element> {
  const properties = owner.optionalChild('Properties')?.children('Property') ?? [];
  return new Map(properties.map((property) => [property.text('name'), property]));
}

function labelOf(properties: Map<string, Element>): string | undefined {
  return properties.get('Label')?.optionalChild('String')?.optionalText('value');
}

/** The members of a list property, such as the `<Cell>`s in the `<Cells>` of `cells`. */
export function listItems(object: FreeCadObject, property: string, tag: string): Element[] {
  const lists = object.properties.get(property)?.children() ?? [];
  const items = lists.flatMap((list) => list.children(tag));
  checkLimit('items', items.length, `object ${quote(object.name)}`);
  return items;
}

export function bindingsOf(object: FreeCadObject): Binding[] {
  return listItems(object, 'ExpressionEngine', 'Expression').map((element) => ({
    path: element.text('path').replace(/^\./, ''),
    expression: element.text('expression'),
  }));
}
