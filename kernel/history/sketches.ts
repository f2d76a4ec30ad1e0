/** Puts a sketch on its plane, brings its projections up to date, and solves it. */
import { Sketch, SketchError } from '../../solver2d/index.js';
import { FeatureError } from '../errors.js';
import type { Reference } from '../features/fields.js';
import { guarded } from '../occt/runtime.js';
import type { FlatItem } from '../plane/items.js';
import type { PlacedSketch } from '../profiles/profile.js';
import { within } from '../space.js';
import { project, refreshed } from './projection.js';
import type { Reader } from './reader.js';
import { planeOf } from './references.js';
import type { SketchInput, SketchResult } from './types.js';

export interface Placing {
  result: SketchResult;
  /** What a feature gets, or why it gets nothing. */
  placed: PlacedSketch | FeatureError;
}

export function placeSketch(input: SketchInput, reader: Reader): Placing {
  const { id, plane = 'XY', offset, unsupported } = input;
  const result: SketchResult = {};
  const refusal = (text: string, lost?: string): Placing => ({
    result,
    placed: new FeatureError(text, { lost }),
  });
  try {
    const json = guarded('Its plane or a projection could not be worked out.', () => {
      const frame = (result.frame = within(planeOf(reader, plane), offset));
      const geometry = input.geometry.map((item) => {
        const { from } = item as { from?: Reference };
        return from === undefined ? item : refreshed(item, project(reader, from, frame));
      });
      return { ...input, geometry };
    });
    if (unsupported?.length)
      return refusal(`Sketch ${id} cannot be solved here: ${unsupported.join('; ')}.`);
    const solver = Sketch.fromJSON(json);
    result.report = solver.diagnose();
    result.json = result.report.status === 'solved' ? solver.toJSON() : json;
    if (result.report.status !== 'solved')
      return refusal(`Sketch ${id} does not solve. Mend its constraints first.`);
    const items = json.geometry.map((item) => solver.geometry(item.id) as FlatItem);
    return { result, placed: { id, frame: result.frame!, items } };
  } catch (error) {
    if (!(error instanceof FeatureError || error instanceof SketchError)) throw error;
    result.error = error.message;
    result.lost = error instanceof FeatureError ? error.details.lost : undefined;
    return refusal(`Sketch ${id}: ${error.message}`, result.lost);
  }
}
