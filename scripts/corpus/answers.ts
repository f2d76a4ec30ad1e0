import type { Vector } from '../../solver2d/json.js';

export interface SketchAnswer {
  /** Whether the sketch refers to geometry outside itself. */
  external: boolean;
  fullyDefined?: boolean;
}

/** After `--set SET=VALUE`, a curve's end or centre lies at each of `points`. */
export interface Jump {
  set: string;
  value: number;
  points: Vector[];
}

/** After `--set SET=VALUE`, `body` has `volume`. */
export interface Edit {
  set: string;
  value: number;
  body: string;
  volume: number;
}

/** What `answers.json` knows of one file. */
export interface Answer {
  sketches?: Record<string, SketchAnswer>;
  jumps?: Jump[];
  bodies?: Record<string, { volume: number }>;
  edits?: Edit[];
}
