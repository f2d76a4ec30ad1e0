/** One pass over a model: each part's features in order, and each sketch where it is first used. */
import { FeatureError } from '../errors.js';
import type { FeatureJSON } from '../features/fields.js';
import { makersOf } from '../naming/names.js';
import { sweep } from '../occt/runtime.js';
import type { PlacedSketch } from '../profiles/profile.js';
import type { Memory } from './memory.js';
import type { Vantage } from './reader.js';
import { placeSketch, type Placing } from './sketches.js';
import { computeStep, stateAfter, type Step } from './step.js';
import type {
  FeatureReport,
  Model,
  PartInput,
  PartResult,
  SketchInput,
  SketchResult,
  State,
} from './types.js';

export interface Progress {
  part: string;
  feature: string;
  /** How many features of the model have been passed, and how many there are. */
  done: number;
  total: number;
}

export interface BuildOptions {
  /** By part: the id of the first feature to leave out. */
  rollback?: Record<string, string>;
  /** By part, then by feature: a reason to fail it without trying, such as that it never finished. */
  refused?: Record<string, Record<string, string>>;
  /** Called before each feature that has to be computed. */
  onProgress?(progress: Progress): void;
}

interface Run {
  input: PartInput;
  reports: FeatureReport[];
  /** The state after each feature so far. */
  states: State[];
  isBusy: boolean;
}

const empty: State = { bodies: new Map(), datums: new Map(), applications: new Map() };

export const stepKey = (part: string, feature: string): string => JSON.stringify([part, feature]);

export class Build {
  /** The features that were computed, and not remembered. */
  readonly computed: { part: string; feature: string }[] = [];
  private readonly runs: Map<string, Run>;
  private readonly inputs: Map<string, SketchInput>;
  private readonly placings = new Map<string, Placing | undefined>();
  /** How many features are under way. One may wait for another part's. */
  private depth = 0;

  constructor(
    { sketches = [], parts = [] }: Model,
    private readonly memory: Memory,
    private readonly options: BuildOptions,
  ) {
    this.inputs = new Map(sketches.map((sketch) => [sketch.id, sketch]));
    this.runs = new Map(
      parts.map((input) => [input.id, { input, reports: [], states: [], isBusy: false }]),
    );
  }

  part(id: string): PartResult {
    const run = this.runs.get(id)!;
    const state = this.advance(run, run.input.features.length);
    const has = (status: string): boolean => run.reports.some((report) => report.status === status);
    return {
      status: has('failed') ? 'failed' : has('frozen') ? 'frozen' : 'built',
      features: run.reports,
      state,
    };
  }

  /** One that no feature has used is placed at the end of the part that it refers to. */
  sketch(id: string): SketchResult {
    const run = this.homeOf(this.inputs.get(id)!);
    return this.place(id, this.vantage(run, run?.states.at(-1) ?? empty)).result;
  }

  /** The end of a part that has been built. */
  endOf(id: string | undefined): Vantage {
    const run = id === undefined ? undefined : this.runs.get(id);
    return this.vantage(run, run?.states.at(-1) ?? empty);
  }

  private homeOf({ plane, geometry }: SketchInput): Run | undefined {
    const references = [plane, ...geometry.map((item) => (item as { from?: unknown }).from)];
    const names = references.map((each) => (each as { name?: string } | undefined)?.name ?? each);
    const makers = names.flatMap((name) =>
      typeof name === 'string' ? [name, ...makersOf(name)] : [],
    );
    return [...this.runs.values()].find(({ input }) =>
      input.features.some(({ id }) => makers.includes(id)),
    );
  }

  /** Builds a part's first `count` features. */
  private advance(run: Run, count: number): State {
    const { input, states, reports } = run;
    if (states.length < count && run.isBusy) {
      throw new FeatureError(
        `It depends on ${input.features[count - 1].id} of ${input.id}, which comes later or depends on it in turn.`,
      );
    }
    const rollback = input.features.findIndex(({ id }) => id === this.options.rollback?.[input.id]);
    while (states.length < count) {
      const feature = input.features[states.length];
      const state = states.at(-1) ?? empty;
      const status =
        rollback >= 0 && states.length >= rollback
          ? 'rolledBack'
          : feature.suppressed
            ? 'suppressed'
            : undefined;
      const step = status
        ? { report: { id: feature.id, status, warnings: [] } satisfies FeatureReport }
        : this.step(run, feature, state);
      reports.push(step.report);
      states.push(stateAfter(state, step));
    }
    return states[count - 1] ?? empty;
  }

  private step(run: Run, { label: _label, ...feature }: FeatureJSON, state: State): Step {
    const [part, { id }] = [run.input.id, feature];
    const error = this.options.refused?.[part]?.[id];
    if (typeof error === 'string') return { report: { id, status: 'failed', error, warnings: [] } };
    if (this.depth === 0) sweep();
    run.isBusy = true;
    this.depth++;
    const step = this.memory.steps.get(
      stepKey(part, id),
      // The order of its fields is no change.
      Object.entries(feature).toSorted(([a], [b]) => (a < b ? -1 : 1)),
      this.vantage(run, state),
      (reader) => {
        const runs = [...this.runs.values()];
        const done = runs.reduce((sum, { states }) => sum + states.length, 0);
        const total = runs.reduce((sum, { input }) => sum + input.features.length, 0);
        this.options.onProgress?.({ part, feature: id, done, total });
        this.computed.push({ part, feature: id });
        return computeStep(feature as FeatureJSON, reader);
      },
    );
    this.depth--;
    run.isBusy = false;
    return step;
  }

  private vantage(run: Run | undefined, state: State): Vantage {
    const vantage: Vantage = {
      state,
      sketch: (id): PlacedSketch => {
        const { placed } = this.place(id, vantage);
        if (placed instanceof FeatureError) throw placed;
        return placed;
      },
      elsewhere: (after, part) => {
        const other = part === undefined ? run : this.runs.get(part);
        if (!other)
          throw new FeatureError(`There is no part "${part ?? ''}" with a feature ${after ?? ''}.`);
        const { features } = other.input;
        const count =
          after === undefined ? features.length : features.findIndex(({ id }) => id === after) + 1;
        if (count === 0 && after !== undefined)
          throw new FeatureError(`It refers to the feature ${after}, which is gone.`, {
            lost: after,
          });
        return other === run && after === undefined ? state : this.advance(other, count);
      },
    };
    return vantage;
  }

  private place(id: string, vantage: Vantage): Placing {
    const input = this.inputs.get(id);
    if (!input) throw new FeatureError(`There is no sketch "${id}".`, { lost: id });
    if (this.placings.has(id)) {
      const known = this.placings.get(id);
      if (known) return known;
      throw new FeatureError(`Sketch ${id} depends on itself.`);
    }
    this.placings.set(id, undefined);
    const placing = this.memory.sketches.get(id, input, vantage, (reader, old) => {
      const fresh = placeSketch(input, reader);
      // The same curves in the same place are the same object, so what is made of them is kept.
      const isSame =
        old &&
        !(fresh.placed instanceof FeatureError) &&
        JSON.stringify(old.placed) === JSON.stringify(fresh.placed);
      return isSame ? { ...fresh, placed: old.placed } : fresh;
    });
    this.placings.set(id, placing);
    return placing;
  }
}
