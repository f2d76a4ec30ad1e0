import type { TangencyDocument } from '../../document/index.js';
import type { SketchJSON, Vector } from '../../solver2d/index.js';
import { ActiveSketch } from './active-sketch.js';
import { Camera } from './camera.js';
import type { Hit } from './picker.js';

export interface Notice {
  kind: 'error' | 'warning';
  title: string;
  lines: string[];
}

export type Cursor = 'default' | 'grab' | 'grabbing' | 'move';

export interface OpenFile {
  name: string;
  /** Its entry for the active sketch may be behind: see `Editor.document`. */
  document: TangencyDocument;
  /** Its sketches, with their expressions as numbers. */
  evaluated: SketchJSON[];
}

export interface EditorState {
  file?: OpenFile;
  sketch?: ActiveSketch;
  camera: Camera;
  /** The reference of the shape under the pointer. */
  hover?: string;
  selection: readonly string[];
  cursor: Cursor;
  notice?: Notice;
}

/** How near the pointer must come to a shape, in pixels. */
const pickReach = 8;

/** What the app shows. Tools change it and views listen to it; it knows neither, nor the DOM. */
export class Editor {
  private current: EditorState = { camera: new Camera(), selection: [], cursor: 'default' };
  private readonly listeners = new Set<() => void>();
  /** The camera that the last fit gave. Until it is moved, a resized window is fitted again. */
  private fittedCamera?: Camera;

  get state(): Readonly<EditorState> {
    return this.current;
  }

  /** The document as it now stands. */
  get document(): TangencyDocument | undefined {
    const { file, sketch } = this.state;
    if (!file || !sketch) return file?.document;
    const sketches = file.document.sketches?.map((entry) =>
      entry.id === sketch.source.id ? sketch.stored() : entry,
    );
    return { ...file.document, sketches };
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Listeners hear only of a real change. */
  update(change: Partial<EditorState>): void {
    const keys = Object.keys(change) as (keyof EditorState)[];
    if (keys.every((key) => change[key] === this.current[key])) return;
    this.current = { ...this.current, ...change };
    this.notify();
  }

  /** For a change inside the active sketch, which `update` cannot see. */
  notify(): void {
    for (const listener of this.listeners) listener();
  }

  /** Shows a sketch of `file`, by default the first to work on. If it throws, nothing changed. */
  show(file: OpenFile, sketchId?: string): void {
    const sources = file.document.sketches ?? [];
    const source =
      sources.find(({ id }) => id === sketchId) ??
      sources.find(({ geometry, unsupported }) => geometry.length > 0 && !unsupported?.length) ??
      sources.at(0);
    const evaluated = file.evaluated.find(({ id }) => id === source?.id);
    const sketch = source && evaluated && new ActiveSketch(source, evaluated);
    this.update({ file, sketch, hover: undefined, selection: [], cursor: 'default' });
    this.fit();
  }

  pick(screen: Vector): Hit | undefined {
    const { camera, sketch } = this.state;
    return sketch?.scene.pick(camera.toSketch(screen), pickReach / camera.scale);
  }

  fit(): void {
    const { camera, sketch } = this.state;
    this.fittedCamera = camera.fitted(sketch?.scene.bounds());
    this.update({ camera: this.fittedCamera });
  }

  zoom(factor: number, about?: Vector): void {
    this.update({ camera: this.state.camera.zoomed(factor, about) });
  }

  resize(size: Vector): void {
    const wasFitted = this.state.camera === this.fittedCamera;
    this.update({ camera: this.state.camera.resized(size) });
    if (wasFitted) this.fit();
  }
}
