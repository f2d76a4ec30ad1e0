import type { Reference } from '../../../../document/index.js';
import { bindingsOf, type FreeCadObject } from '../../model.js';
import { choiceOf, flagOf, type Link } from '../../properties.js';
import { Size } from '../../size.js';
import { Unsupported } from '../../unsupported.js';
import { References } from '../references.js';
import type { Attachment, Workshop } from '../workshop.js';

export type Fields = Record<string, unknown>;
export type Feature = Fields & { type: string };

/** One way to take a FreeCAD feature. Any features before the last serve it, and have ids. */
export type Reading = Feature | Feature[];

/** FreeCAD features that are alike. */
export interface Family {
  types: RegExp;
  /** The likeliest reading first; the next is asked for only if that is wrong. @throws Unsupported */
  read(source: Source): Iterator<Reading>;
}

/** A FreeCAD feature that is being imported. */
export class Source {
  readonly references: References;
  /** Clauses that become warnings if the feature is live. */
  readonly remarks = new Set<string>();

  constructor(
    readonly workshop: Workshop,
    readonly object: FreeCadObject,
    readonly body: FreeCadObject,
    readonly attachment?: Attachment,
  ) {
    this.references = new References(workshop, object);
  }

  has(property: string): boolean {
    return this.object.properties.has(property);
  }

  flag(property: string, usual = false): boolean {
    return flagOf(this.object, property, usual);
  }

  size(property: string): Size {
    return Size.of(this.object, property);
  }

  choice(property: string, options: readonly string[]): string {
    return choiceOf(this.object, property, options);
  }

  /** What we have for each of an enumeration's options, which are listed in FreeCAD's order. */
  option<Ours>(property: string, options: Record<string, Ours | undefined>): Ours {
    const theirs = this.choice(property, Object.keys(options));
    const ours = Object.hasOwn(options, theirs) ? options[theirs] : undefined;
    if (ours !== undefined) return ours;
    throw new Unsupported(`its ${property} (${theirs}) has no counterpart here`);
  }

  links(property: string): Link[] {
    return this.workshop.links(this.object, property);
  }

  link(property: string): Link {
    const [link] = this.links(property);
    if (link) return link;
    throw new Unsupported(`its ${property} is missing, or is in another file`);
  }

  reference(property: string): Reference {
    return this.references.one(this.link(property));
  }

  /** Faces in one surface are merged there only on request. */
  get merging(): Fields {
    return this.flag('Refine') ? {} : { merge: false };
  }

  get combining(): Fields {
    // As a body's first feature, one that would cut leaves its tool.
    const isFirst = this.workshop.structure.historyOf(this.body)[0] === this.object;
    const cuts = !isFirst && /Pocket|Groove|Subtractive/.test(this.object.type);
    return { ...(cuts && { operation: 'cut' }), ...this.merging };
  }

  /** Nothing for a size that is zero and that no expression drives. */
  unlessZero(property: string): Size | undefined {
    const size = this.size(property);
    const isDriven = bindingsOf(this.object).some(({ path }) => path === property);
    return size.value !== 0 || isDriven ? size : undefined;
  }
}

/** A flag is stored only if it is set. */
export const ifSet = (flag: boolean): true | undefined => flag || undefined;
