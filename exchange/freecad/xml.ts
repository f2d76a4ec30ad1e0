import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError, quote } from '../../document/errors.js';
import { checkLimit, limitError } from '../../document/limits.js';
import { decodeText } from '../../document/text.js';

/** An XML element that knows its place, so that what it lacks can be refused by name. */
export class Element {
  constructor(
    private readonly node: XmlElement,
    readonly place: string,
  ) {}

  get tag(): string {
    return this.node.name;
  }

  /** The same element, known in messages by another place. */
  at(place: string): Element {
    return new Element(this.node, place);
  }

  children(tag?: string): Element[] {
    return childElements(this.node)
      .filter((child) => tag === undefined || child.name === tag)
      .map((child) => new Element(child, this.place));
  }

  optionalChild(tag: string): Element | undefined {
    return this.children(tag)[0];
  }

  child(tag: string): Element {
    return this.optionalChild(tag) ?? this.refuse(`has no <${tag}>`);
  }

  optionalText(attribute: string): string | undefined {
    return this.node.attributes[attribute];
  }

  text(attribute: string): string {
    return this.optionalText(attribute) ?? this.refuse(`has no ${attribute}`);
  }

  /** A finite number. Without a `fallback`, the attribute must be there. */
  number(attribute: string, fallback?: number): number {
    if (fallback !== undefined && this.optionalText(attribute) === undefined) return fallback;
    const text = this.text(attribute);
    if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
    return this.refuse(`has ${attribute}=${quote(text)}, which is not a finite number`);
  }

  integer(attribute: string, fallback?: number): number {
    const value = this.number(attribute, fallback);
    if (Number.isInteger(value)) return value;
    return this.refuse(`has ${attribute}="${value}", which is not a whole number`);
  }

  refuse(fault: string): never {
    throw new InputError(`<${this.tag}> ${fault}.`, this.place);
  }
}

/** The root element of the archive entry called `name`. */
export function readXml(bytes: Uint8Array, name: string): Element {
  try {
    const { root } = parseXml(decodeText(bytes));
    if (!root) throw new InputError('The XML is empty.');
    checkNesting(root, 1);
    return new Element(root, name);
  } catch (error) {
    throw placed(error, name);
  }
}

function placed(error: unknown, name: string): unknown {
  if (error instanceof InputError) {
    return new InputError(error.reason, error.place ? `${name}, ${error.place}` : name);
  }
  if (error instanceof XmlError) {
    const cause = error.message.split(' (line ')[0].slice(0, 200);
    const place = `${name}, line ${error.line}, column ${error.column}`;
    return new InputError(`The XML is damaged or cut off. ${cause}.`, place);
  }
  // The parser recurses, so nesting far past the limit overflows the stack first.
  return error instanceof RangeError ? limitError('nesting', name) : error;
}

function checkNesting(node: XmlElement, depth: number): void {
  checkLimit('nesting', depth);
  for (const child of childElements(node)) checkNesting(child, depth + 1);
}

function childElements(node: XmlElement): XmlElement[] {
  return node.children.filter((child) => child instanceof XmlElement);
}
