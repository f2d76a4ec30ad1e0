/** The model as far as it has been imported, and the kernel that builds it along the way. */
import type { DocumentSketch, Plane, Vector3 } from '../../../document/index.js';
import type { Reader } from '../../../kernel/history/reader.js';
import type { FeatureReport, PartInput, SketchInput } from '../../../kernel/history/types.js';
import type { BuildResult, Kernel } from '../../../kernel/kernel.js';
import type { Solid } from '../../../kernel/occt/solid.js';
import type { FreeCadFile, FreeCadObject } from '../model.js';
import { linksOf, type Link } from '../properties.js';
import { type Size, spelled } from '../size.js';
import { StoredShapes } from './stored.js';
import { Structure } from './structure.js';

/** A feature whose numbers may be sizes. */
export interface FeatureDraft {
  id: string;
  type: string;
  [field: string]: unknown;
}

export interface PartDraft {
  id: string;
  label?: string;
  features: FeatureDraft[];
}

export interface Attachment {
  plane: Plane;
  offset?: { origin?: (Size | number)[]; z?: Vector3; x?: Vector3 };
}

export class Workshop {
  readonly sketches = new Map<string, DocumentSketch>();
  /** By sketch. */
  readonly attachments = new Map<string, Attachment>();
  readonly parts = new Map<string, PartDraft>();
  /** The objects that have become something of ours. */
  readonly taken = new Set<FreeCadObject>();
  readonly structure: Structure;
  readonly stored: StoredShapes;
  private readonly inputs = {
    sketches: new Map<string, SketchInput>(),
    parts: new Map<string, PartInput>(),
  };
  private result?: BuildResult;

  constructor(
    readonly file: FreeCadFile,
    readonly warnings: string[],
    private readonly kernel: Kernel,
  ) {
    this.structure = new Structure(file);
    this.stored = new StoredShapes(file);
  }

  links(object: FreeCadObject, property: string): Link[] {
    return linksOf(this.file, object, property);
  }

  warn({ name }: FreeCadObject, clause: string): void {
    this.warnings.push(`${name}: ${clause}.`);
  }

  /** An id for something that the import adds to an object. */
  idFor({ name }: FreeCadObject, role: string): string {
    let id = `${name}_${role}`;
    while (this.file.objects.has(id)) id += '_';
    return id;
  }

  addSketch(sketch: DocumentSketch, attachment?: Attachment): void {
    this.sketches.set(sketch.id, sketch);
    if (attachment) this.attachments.set(sketch.id, attachment);
    this.inputs.sketches.set(sketch.id, spelled({ ...sketch, ...attachment }));
  }

  /** Leaves out the sketches that were made up for features and that none has come to use. */
  dropUnusedSketches(): void {
    const features = [...this.parts.values()].flatMap((part) => part.features);
    const used = new Set(features.flatMap((feature) => Object.values(feature).flat()));
    for (const id of this.sketches.keys()) {
      if (!this.file.objects.has(id) && !used.has(id)) this.sketches.delete(id);
    }
  }

  partOf(body: FreeCadObject): PartDraft {
    const { name: id, label } = body;
    if (!this.parts.has(id)) {
      this.parts.set(id, { id, ...(label !== id && { label }), features: [] });
      this.inputs.parts.set(id, { id, features: [] });
      this.taken.add(body);
    }
    return this.parts.get(id)!;
  }

  append(body: FreeCadObject, features: FeatureDraft[]): void {
    this.partOf(body).features.push(...features);
    this.inputs.parts.get(body.name)!.features.push(...spelled<PartInput['features']>(features));
  }

  /** Takes back a body's features from the one at `place` on. */
  truncate(body: FreeCadObject, place: number): void {
    this.partOf(body).features.length = place;
    this.inputs.parts.get(body.name)!.features.length = place;
  }

  /** Computes what has been added since the last time. It also loads the kernel, or loads it again. */
  async build(): Promise<void> {
    const { sketches, parts } = this.inputs;
    await this.kernel.load();
    this.result = await this.kernel.build({
      sketches: [...sketches.values()],
      parts: [...parts.values()],
    });
  }

  /** As of the last build, as are the next two. */
  reader(body?: FreeCadObject): Reader {
    return this.result!.reader(body?.name);
  }

  reportsOf(body: FreeCadObject): FeatureReport[] {
    return this.result!.parts.get(body.name)?.features ?? [];
  }

  /** Just after a feature, or else as the body stands. */
  solidOf(body: FreeCadObject, after?: FreeCadObject): Solid | undefined {
    const reader = this.reader(body);
    const [id] = reader.bodyIds(after?.name);
    return id === undefined ? undefined : reader.body(id, after?.name);
  }
}
