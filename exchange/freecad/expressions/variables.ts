/** Spreadsheet cells, properties that a user added (as in a variable set), and features' sizes. */
import type { Value } from '../../../document/index.js';
import { bindingsOf, listItems, type FreeCadObject } from '../model.js';
import { placementOf } from '../placement.js';
import type { Element } from '../xml.js';
import { isUnit } from './units.js';

export interface Variable {
  owner: FreeCadObject;
  /** A cell's address or a property's name. */
  key: string;
  /** The name that the user gave it. */
  alias?: string;
  /** In FreeCAD's syntax. */
  expression?: string;
  /** In our syntax. A file does not store the result of a cell's formula. */
  stored?: Value;
  /** A size of a feature or a shift of a placement. It is a parameter only if an expression names it. */
  isSize?: boolean;
}

/** The unit of each kind of numeric property. */
const propertyUnits = new Map([
  ['App::PropertyLength', 'mm'],
  ['App::PropertyDistance', 'mm'],
  ['App::PropertyAngle', 'deg'],
  ['App::PropertyFloat', ''],
  ['App::PropertyFloatConstraint', ''],
  ['App::PropertyPrecision', ''],
  ['App::PropertyQuantity', ''],
  ['App::PropertyQuantityConstraint', ''],
  ['App::PropertyInteger', ''],
  ['App::PropertyIntegerConstraint', ''],
  ['App::PropertyPercent', ''],
]);

const numeral = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const plainNumber = new RegExp(`^${numeral}$`);
const numberAndWord = new RegExp(String.raw`^${numeral}\s*(\D+)$`);

export function isSpreadsheet(object: FreeCadObject): boolean {
  return /^Spreadsheet::Sheet(Python)?$/.test(object.type);
}

/** Whether variables are all that the object is for. */
export function holdsVariables(object: FreeCadObject): boolean {
  return isSpreadsheet(object) || object.type === 'App::VarSet';
}

/** The object's variables that hold a number, or an expression that may give one. */
export function readVariables(owner: FreeCadObject): Variable[] {
  if (isSpreadsheet(owner)) return filledCells(owner).flatMap((cell) => readCell(owner, cell));
  const expressions = new Map(bindingsOf(owner).map(({ path, expression }) => [path, expression]));
  const added = addedProperties(owner);
  const isFeature = owner.type.startsWith('PartDesign::');
  const numbers = (isFeature ? [...owner.properties.values()] : added).flatMap((property) => {
    const key = property.text('name');
    const unit = propertyUnits.get(property.optionalText('type') ?? '');
    const value = Number(property.children()[0]?.optionalText('value'));
    if (unit === undefined || !Number.isFinite(value)) return [];
    const stored = unit === '' ? value : `${value} ${unit}`;
    return [{ key, stored, isSize: !added.includes(property) }];
  });
  return [...numbers, ...shiftsOf(owner)].map((number) => ({
    ...number,
    owner,
    alias: number.key,
    expression: expressions.get(number.key),
  }));
}

function shiftsOf(owner: FreeCadObject): Pick<Variable, 'key' | 'stored' | 'isSize'>[] {
  const property = owner.type === 'PartDesign::Body' ? 'Placement' : 'AttachmentOffset';
  if (!owner.properties.has(property)) return [];
  return placementOf(owner, property).origin.map((value, axis) => ({
    key: `${property}.Base.${'xyz'[axis]}`,
    stored: `${value} mm`,
    isSize: true,
  }));
}

/** The keys of all that a spreadsheet or variable set holds, numeric or not. */
export function keysOf(owner: FreeCadObject): string[] {
  if (isSpreadsheet(owner)) return filledCells(owner).map((cell) => cell.text('address'));
  return addedProperties(owner).map((property) => property.text('name'));
}

function filledCells(sheet: FreeCadObject): Element[] {
  return listItems(sheet, 'cells', 'Cell').filter((cell) => cell.optionalText('content'));
}

/** Only a property that was added to one object has its group stored with it. */
function addedProperties(owner: FreeCadObject): Element[] {
  return [...owner.properties.values()].filter((each) => each.optionalText('group') !== undefined);
}

function readCell(owner: FreeCadObject, cell: Element): Variable[] {
  const content = cell.text('content').trim();
  const variable = {
    owner,
    key: cell.text('address'),
    alias: cell.optionalText('alias') || undefined,
  };
  if (content.startsWith('=')) return [{ ...variable, expression: content.slice(1) }];
  if (plainNumber.test(content) && Number.isFinite(Number(content)))
    return [{ ...variable, stored: Number(content) }];
  const unit = numberAndWord.exec(content)?.[1];
  return unit && isUnit(unit) ? [{ ...variable, expression: content }] : [];
}
