import { idOf, SketchBuilder, type Reference } from './builder.js';
import { Contents } from './contents.js';
import { startDrag, type SketchDrag } from './dragging.js';
import { isFree } from './freedom.js';
import * as is from './is.js';
import type {
  ConstraintJSON,
  GeometryJSON,
  Report,
  SketchJSON,
  SolveResult,
  VariableJSON,
  Vector,
} from './json.js';
import type { SketchOptions } from './options.js';
import { diagnose, solve } from './report.js';

export class Sketch extends SketchBuilder {
  private contents: Contents;
  constructor(options: SketchOptions = {}, json: SketchJSON = { geometry: [], constraints: [] }) {
    super();
    this.contents = new Contents(json, options);
  }
  static fromJSON(json: SketchJSON, options?: SketchOptions): Sketch {
    return new Sketch(options, json);
  }
  toJSON(): SketchJSON {
    return this.contents.toJSON();
  }
  solve(): SolveResult {
    return solve(this.contents);
  }
  diagnose(): Report {
    return diagnose(this.contents);
  }
  setValue(id: string, value: number): void {
    this.contents.setValue(id, value);
  }
  addGeometry(...items: GeometryJSON[]): void {
    this.contents.drawing.add(items);
  }
  addConstraint(constraint: ConstraintJSON): void {
    this.contents.add(constraint);
  }
  addVariable(variable: VariableJSON): void {
    this.contents.drawing.addVariable(variable);
  }
  newId(prefix: string): string {
    let n = 1;
    while (this.contents.drawing.has(prefix + n) || this.contents.constraints.has(prefix + n)) n++;
    return prefix + n;
  }
  drag(what: Reference | Reference[], from?: Vector): SketchDrag {
    this.contents.model.solve();
    return startDrag(
      this.contents.model,
      [what].flat().map((r) => {
        const o = this.contents.drawing.resolve(idOf(r));
        return o.point ?? is.curve(o)!;
      }),
      from,
    );
  }
  position(point: Reference): Vector {
    return this.contents.drawing.resolve(idOf(point)).point!.position();
  }
  geometry(id: string): GeometryJSON {
    return this.contents.drawing.toJSON(this.contents.drawing.entries.get(id)!, true);
  }
  points(id: string): string[] {
    const e = this.contents.drawing.entries.get(id)!;
    return e.json.type === 'point' ? [id] : e.kind.points.names(e.json).map((n) => `${id}.${n}`);
  }
  outline(id: string, tolerance: number): Vector[] {
    return is.curve(this.contents.drawing.resolve(id))!.outline(tolerance);
  }
  isFree(ref: string): boolean {
    this.contents.model.solve();
    return isFree(this.contents.model, is.anything(this.contents.drawing.resolve(ref))!);
  }
  measure(id: string): number {
    return this.contents.dimension(id).measure();
  }
}
