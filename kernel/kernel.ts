import { Build, type BuildOptions, stepKey } from './history/build.js';
import { Memory, solidsOf } from './history/memory.js';
import { Reader } from './history/reader.js';
import type { Model, PartResult, SketchResult } from './history/types.js';
import { addKeeper, KernelCrash, loadRuntime, type RuntimeOptions } from './occt/runtime.js';

export interface BuildResult {
  parts: Map<string, PartResult>;
  sketches: Map<string, SketchResult>;
  /** The features that had to be computed. The rest were as in the build before. */
  computed: { part: string; feature: string }[];
  /** Looks references up at the end of a part. */
  reader(part?: string): Reader;
}

/** Builds a model again and again, computing only what has changed. Solids last until its next build. */
export class Kernel {
  private readonly memory = new Memory();

  constructor(private readonly options: RuntimeOptions = {}) {
    addKeeper(this.memory);
  }

  /** A build does this only if there are features. */
  load(): Promise<void> {
    return loadRuntime(this.options);
  }

  /** A feature that fails is passed over, and says why. So is one that crashes OpenCascade. */
  async build(model: Model, options: BuildOptions = {}): Promise<BuildResult> {
    let { refused = {} } = options;
    for (;;) {
      if (model.parts?.some(({ features }) => features.length > 0)) await this.load();
      let latest: { part: string; feature: string } | undefined;
      const onProgress: BuildOptions['onProgress'] = (progress) => {
        latest = progress;
        options.onProgress?.(progress);
      };
      try {
        return this.run(model, { ...options, refused, onProgress });
      } catch (error) {
        if (!(error instanceof KernelCrash) || !latest) throw error;
        const reason = `${error.message} Try other sizes or picks.`;
        refused = {
          ...refused,
          [latest.part]: { ...refused[latest.part], [latest.feature]: reason },
        };
      }
    }
  }

  private run(model: Model, options: BuildOptions): BuildResult {
    const { memory } = this;
    const { parts = [], sketches = [] } = model;
    const keys = new Set(
      parts.flatMap(({ id, features }) => features.map((each) => stepKey(id, each.id))),
    );
    memory.steps.keepOnly(
      (key, step) => keys.has(key) && solidsOf(step).every(({ isUsable }) => isUsable),
    );
    memory.sketches.keepOnly((key) => sketches.some(({ id }) => id === key));

    const build = new Build(model, memory, options);
    return {
      parts: new Map(parts.map(({ id }) => [id, build.part(id)])),
      sketches: new Map(sketches.map(({ id }) => [id, build.sketch(id)])),
      computed: build.computed,
      reader: (part) => new Reader(build.endOf(part)),
    };
  }
}
