/** The queries that measure, project and export. */
import type { Reference } from '../../kernel/features/fields.js';
import { project } from '../../kernel/history/projection.js';
import { elementsOf } from '../../kernel/history/references.js';
import { measureBetween, measureElement, measureSolids } from '../../kernel/measures.js';
import type { ElementMeasures, Measures, PairMeasures } from '../../kernel/measures.js';
import { writeStep } from '../../kernel/occt/step.js';
import { writeStl } from '../../kernel/occt/stl.js';
import type { Figure } from '../../kernel/plane/items.js';
import { FeatureError } from '../../kernel/errors.js';
import type { Present } from './queries.js';

export interface Picked {
  part: string;
  reference: Reference;
}

export const inquiries = {
  measurePart({ bodiesAt }: Present, part: string): Measures {
    return measureSolids([...bodiesAt({ part }).values()]);
  },

  measurePicks({ build }: Present, picks: Picked[]): { each: ElementMeasures[]; between?: PairMeasures } {
    const elements = picks.map(({ part, reference }) => elementsOf(build.reader(part), [reference], ['face', 'edge', 'vertex'])[0]);
    const between = elements.length === 2 ? measureBetween(elements[0], elements[1]) : undefined;
    return { each: elements.map(measureElement), between };
  },

  /** Into a sketch, from a part as it is ahead of the first feature that uses the sketch. */
  project({ build }: Present, sketch: string, part: string, reference: Reference): Figure {
    const { frame, error = 'The sketch has no plane.' } = build.sketches.get(sketch) ?? {};
    if (!frame) throw new FeatureError(error);
    return project(build.reader(part), reference, frame);
  },

  /** @param names For display, by part. */
  solidFile({ build }: Present, format: 'step' | 'stl', names: [part: string, name: string][]): string | Uint8Array {
    const products = names.flatMap(([id, name]) => {
      const { status, state } = build.parts.get(id)!;
      if (status === 'failed') throw new FeatureError(`${name} has a feature that fails. Mend or suppress it first.`);
      return state.bodies.size > 0 ? { name, solids: [...state.bodies.values()] } : [];
    });
    if (products.length === 0) throw new FeatureError('There is no solid to export yet.');
    return format === 'step' ? writeStep(products) : writeStl(products.flatMap(({ solids }) => solids));
  },
};
