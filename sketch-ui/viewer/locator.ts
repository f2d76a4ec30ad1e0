import { InputError } from '../../document/index.js';
import { makersOf, parseName } from '../../kernel/naming/names.js';
import type { ElementKind } from '../../kernel/naming/topology.js';
import type { Mesh } from '../../kernel/occt/mesh.js';
import type { Editor } from '../editor/editor.js';
import { Builder } from '../solids/builder.js';
import type { BuiltBody } from '../solids/results.js';
import { type Lit, Stage } from '../solids/stage.js';
import type { Guide } from './guides.js';
import type { Setting } from './scenery.js';

export interface Elements {
  mesh: Mesh;
  kind: ElementKind;
  indices: number[];
}

/** Finds what is to be lit among what is shown. */
export class Locator {
  /** Counts the answers that have come from the kernel. The editor's listeners hear of each. */
  revision = 0;
  /** For a name that no element now bears, such as that of an edge that has been split. */
  private readonly heirs = new WeakMap<Mesh, Map<string, number[]>>();

  constructor(private readonly editor: Editor) {}

  find(setting: Setting, lit: Lit): (Guide | Elements)[] {
    const active = this.editor.feature(Stage).part;
    if (typeof lit === 'string') return this.named(setting, lit, active);
    if ('sketch' in lit) return inSketch(setting, lit.sketch, lit.item);
    if ('name' in lit) return this.named(setting, lit.name, lit.part ?? active);
    if (!('reference' in lit)) {
      const bodies = setting.bodies.filter(({ part }) => part === active);
      if ('body' in lit)
        return bodies.filter(({ id }) => id === lit.body).map((body) => faces(body));
      const own = bodies.map((body) => faces(body, (name) => makersOf(name)[0] === lit.feature));
      return [...own, ...datums(setting, lit.feature, active)];
    }
    const { reference, part = active, region } = lit;
    if (typeof reference === 'string') return this.named(setting, reference, part);
    if (region === undefined || !('sketch' in reference)) return this.find(setting, reference);
    return inSketch(setting, reference.sketch).filter(({ target }) => target.region === region);
  }

  private named(setting: Setting, name: string, part?: string): (Guide | Elements)[] {
    const guides = datums(setting, name, part);
    if (guides.length > 0) return guides;
    const { kind } = parseName(name);
    const bodies = setting.pickable.filter((body) => body.part === part);
    for (const { mesh, elements } of bodies) {
      const index = elements[kind].findIndex((element) => element.name === name);
      if (index >= 0) return [{ mesh, kind, indices: [index] }];
    }
    return bodies.map((body) => ({ mesh: body.mesh, kind, indices: this.heirsOf(body, name) }));
  }

  private heirsOf(body: BuiltBody, name: string): number[] {
    const known = this.heirs.get(body.mesh) ?? new Map<string, number[]>();
    this.heirs.set(body.mesh, known);
    if (!known.has(name)) {
      known.set(name, []);
      void this.inquire(body, name, known);
    }
    return known.get(name)!;
  }

  private async inquire(
    { serial }: BuiltBody,
    name: string,
    known: Map<string, number[]>,
  ): Promise<void> {
    try {
      known.set(name, await this.editor.feature(Builder).ask('locate', serial, name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    this.revision++;
    this.editor.notify();
  }
}

function faces({ mesh, elements }: BuiltBody, isWanted?: (name: string) => boolean): Elements {
  const indices = elements.face.flatMap(({ name }, k) => (!isWanted || isWanted(name!) ? [k] : []));
  return { mesh, kind: 'face', indices };
}

function datums({ guides, hidden }: Setting, id: string, part?: string): Guide[] {
  return [...guides, ...hidden].filter(
    ({ target }) => target.reference === id && (target.part ?? part) === part,
  );
}

function inSketch({ guides, hidden }: Setting, sketch: string, item?: string): Guide[] {
  return [...guides, ...hidden].filter(({ target: { reference } }) => {
    if (typeof reference === 'string' || !('sketch' in reference)) return false;
    return reference.sketch === sketch && (item === undefined || reference.item === item);
  });
}
