/** All that the app shows. */
import type { Evaluation } from '../../document/evaluation.js';
import type { DocumentConstraint, TangencyDocument } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Figure } from '../../kernel/plane/items.js';
import type { ActiveSketch } from './active-sketch.js';
import type { Camera } from './camera.js';

export interface Notice {
  kind: 'error' | 'warning';
  title: string;
  lines: string[];
}

/** A short remark on the last action, which goes away by itself. */
export interface Toast {
  text: string;
  action?: { label: string; run(): void };
}

export type Cursor =
  'default' | 'grab' | 'grabbing' | 'move' | 'crosshair' | 'pointer' | 'ew-resize';

export interface OpenFile {
  name: string;
  /** As of the last edit. It never changes: each edit gives a new one. */
  document: TangencyDocument;
  /** The values of its expressions. */
  evaluation: Evaluation;
}

/** What a tool shows of the gesture under way, in the sketch's coordinates. */
export interface Preview {
  /** What would be added. */
  figures?: Figure[];
  /** Thin dashed polylines. */
  guides?: Vector[][];
  /** Polylines over what would be removed. */
  doomed?: Vector[][];
  /** Places that have been clicked, or would be. */
  points?: Vector[];
  /** References to light up. */
  lit?: string[];
  /** The types of the constraints that would be added, shown as glyphs beside a place. */
  hints?: { at: Vector; types: string[] }[];
  /** A dimension that is being placed or moved. It hides the sketch's own of the same id. */
  dimension?: DocumentConstraint;
  /** A selection box. One that is `crossing` takes all that it touches. */
  box?: { from: Vector; to: Vector; crossing: boolean };
}

export interface EditorState {
  file?: OpenFile;
  sketch?: ActiveSketch;
  camera: Camera;
  /** The reference of the shape under the pointer. */
  hover?: string;
  /** The id of the constraint under the pointer, on the canvas or in a list. Its geometry is lit. */
  hoverConstraint?: string;
  /** References, in the order in which they were picked. */
  selection: readonly string[];
  selectedConstraints: readonly string[];
  preview?: Preview;
  /** The paths that traced points have taken. */
  traces: readonly (readonly Vector[])[];
  /** Whether new geometry is drawn as construction. */
  construction: boolean;
  showsGlyphs: boolean;
  cursor: Cursor;
  notice?: Notice;
  toast?: Toast;
}
