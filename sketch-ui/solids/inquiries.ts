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
import { nameOf } from '../../kernel/naming/lookup.js';
import type { Present } from './queries.js';
import type { Moment } from './results.js';

export interface Picked {
  part: string;
  reference: Reference;
}

export const inquiries = {
  measurePart({ bodiesAt }: Present, part: string): Measures {
    return measureSolids([...bodiesAt({ part }).values()]);
  },

  measurePicks(
    { build }: Present,
    picks: Picked[],
  ): { each: ElementMeasures[]; between?: PairMeasures } {
    const elements = picks.map(
      ({ part, reference }) =>
        elementsOf(build.reader(part), [reference], ['face', 'edge', 'vertex'])[0],
    );
    const between = elements.length === 2 ? measureBetween(elements[0], elements[1]) : undefined;
    return { each: elements.map(measureElement), between };
  },

  /** Into a sketch, from a part as it is at a moment. A face gives those of its edges that have a length there. */
  project(
    { build, model }: Present,
    sketch: string,
    { part, feature }: Moment,
    name: string,
  ): { from: string; figure: Figure }[] {
    const { frame, error = 'The sketch has no plane.' } = build.sketches.get(sketch) ?? {};
    if (!frame) throw new FeatureError(error);
    const { features } = model.parts.find(({ id }) => id === part)!;
    const after = features[features.findIndex(({ id }) => id === feature) - 1]?.id;
    const reader = build.reader(part);
    const [{ solid, kind, index }] = elementsOf(
      reader,
      [{ name, after }],
      ['face', 'edge', 'vertex'],
    );
    const projected = (from: string): { from: string; figure: Figure } => ({
      from,
      figure: project(reader, { name: from, after }, frame),
    });
    if (kind !== 'face') return [projected(name)];

    const { faces, edges } = solid.topology;
    const outline = faces[index].filter((edge) => edges[edge].some(({ face }) => face !== index));
    return outline
      .map((edge) => projected(nameOf({ solid, kind: 'edge', index: edge })!))
      .filter(({ figure }) => figure.type !== 'point');
  },

  /** @param names For display, by part. */
  solidFile(
    { build }: Present,
    format: 'step' | 'stl',
    names: [part: string, name: string][],
  ): string | Uint8Array {
    const products = names.flatMap(([id, name]) => {
      const { status, state } = build.parts.get(id)!;
      if (status === 'failed')
        throw new FeatureError(`${name} has a feature that fails. Mend or suppress it first.`);
      return state.bodies.size > 0 ? { name, solids: [...state.bodies.values()] } : [];
    });
    if (products.length === 0) throw new FeatureError('There is no solid to export yet.');
    return format === 'step'
      ? writeStep(products)
      : writeStl(products.flatMap(({ solids }) => solids));
  },
};
