/** The shapes that a file holds: each object's result, as FreeCAD last computed it. */
import { InputError } from '../../../document/errors.js';
import { FeatureError } from '../../../kernel/errors.js';
import type { ElementKind } from '../../../kernel/naming/topology.js';
import { readBrep } from '../../../kernel/occt/brep.js';
import { isLoaded } from '../../../kernel/occt/runtime.js';
import type { Element, Solid } from '../../../kernel/occt/solid.js';
import type { FreeCadFile, FreeCadObject } from '../model.js';
import { describeLink, type Link } from '../properties.js';
import { Unsupported } from '../unsupported.js';

export class StoredShapes {
  /** By entry. One that could not be read is there without a shape. */
  private readonly shapes = new Map<string, Solid | undefined>();

  constructor(private readonly file: FreeCadFile) {}

  /** None if it is missing or damaged, or after a crash. It is good until the next build. */
  of(object: FreeCadObject, property = 'Shape'): Solid | undefined {
    const entry = object.properties.get(property)?.optionalChild('Part')?.optionalText('file');
    if (!entry || !isLoaded()) return undefined;
    const known = this.shapes.get(entry);
    if (this.shapes.has(entry) && known?.isUsable !== false) return known;
    // One that crashes the kernel is not tried again.
    this.shapes.set(entry, undefined);
    this.shapes.set(entry, this.read(entry));
    return this.shapes.get(entry);
  }

  /** @throws Unsupported */
  element(link: Link): Element {
    const [, inner, word, number] = /^(Internal)?(Face|Edge|Vertex)(\d+)$/.exec(link.sub) ?? [];
    const kind = word?.toLowerCase() as ElementKind | undefined;
    const solid = kind && this.of(link.object, `${inner ?? ''}Shape`);
    const index = Number(number) - 1;
    if (kind && solid?.index(kind).shapes[index]) return { solid, kind, index };
    throw new Unsupported(`the file does not hold ${describeLink(link)}`);
  }

  /** The edges of a face, an edge itself, or all those of a whole object. @throws Unsupported */
  edges(link: Link): Element[] {
    const whole = link.sub ? undefined : this.of(link.object);
    return whole?.elements('edge').filter(isProper) ?? edgesOf(this.element(link));
  }

  private read(entry: string): Solid | undefined {
    try {
      const bytes = this.file.archive.read(entry);
      if (!bytes?.length) return undefined;
      return readBrep(entry.endsWith('.bin') ? bytes : new TextDecoder().decode(bytes));
    } catch (error) {
      if (error instanceof InputError || error instanceof FeatureError) return undefined;
      throw error;
    }
  }
}

export function edgesOf(element: Element): Element[] {
  const { solid, kind, index } = element;
  if (kind !== 'face') return kind === 'edge' ? [element] : [];
  return solid.topology.faces[index].map((edge) => ({ solid, kind: 'edge', index: edge }));
}

/** The pole of a sphere or the tip of a cone is an edge without a curve. */
export function isProper({ solid, index }: Element): boolean {
  return solid.names.length === 0 || solid.topology.edges[index].length > 0;
}
