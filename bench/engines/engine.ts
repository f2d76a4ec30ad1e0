import type { SketchJSON } from '../../solver2d/json.js';

/** One sketch, already in an engine's own input format. */
export interface Job {
  /** The timed part: load, solve, and return the count of freedoms. Throws if it does not solve. */
  run(): number;
  /** The geometry that the last run reached. */
  answer(): SketchJSON;
  /** Frees what the last run left. */
  clear(): void;
}

export interface Engine {
  name: string;
  /** Each is timed, and the fastest with a right answer counts. */
  algorithms: readonly string[];
  prepare(sketch: SketchJSON, algorithm: string): Promise<Job>;
}
