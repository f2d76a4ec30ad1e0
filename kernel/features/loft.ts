import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { escapeId } from '../naming/names.js';
import { loft as loftThrough } from '../occt/loft.js';
import { centerOf, type Section, sectionOf, sectionOfFaces } from '../occt/sections.js';
import { distance, toSpace, type Vector3 } from '../space.js';
import { combining, type Reference } from './fields.js';
import { feature } from './kind.js';

interface Stage {
  id: string;
  shape: Section | Vector3;
}

/** A sketch of one point and no curves is a tip. */
function stageOfSketch(id: string, context: Context): Stage {
  const { frame, items } = context.sketch(id);
  const [only, other] = items.filter(({ construction }) => !construction);
  const isTip = only?.type === 'point' && !other;
  return {
    id: escapeId(id),
    shape: isTip ? toSpace(frame, only.at) : sectionOf(context.profile(id)),
  };
}

/** A flat face, or a point. */
function stageAtEnd(
  id: string,
  face: Reference | undefined,
  point: Reference | Vector3 | undefined,
  context: Context,
): Stage[] {
  if (face && point) throw new FeatureError(`Its ${id} may be a face or a point, but not both.`);
  if (face) return [{ id, shape: sectionOfFaces(context.elements([face], 'face')) }];
  return point ? [{ id, shape: context.point(point) }] : [];
}

function check(shapes: Stage['shape'][], sections: Section[], isClosed: boolean): void {
  const tips = shapes.length - sections.length;
  if (shapes.length < 2 || sections.length === 0)
    throw new FeatureError('It needs two sections, or a section and a point.');
  if (shapes.slice(1, -1).some(Array.isArray))
    throw new FeatureError('Only the first and the last section may be a point.');
  if (isClosed && (tips > 0 || sections.length < 3))
    throw new FeatureError('A closed loft needs three sections or more, and no point.');
  if (tips > 0 && sections.some(({ patches }) => patches.length > 1 || patches[0].rings.length > 1))
    throw new FeatureError('A loft to a point needs sections of one outline, with no holes.');
  const centers = shapes.map((shape) => (Array.isArray(shape) ? shape : centerOf(shape)));
  if (centers.every((at) => distance(at, centers[0]) < 1e-7))
    throw new FeatureError('The sections are all in one place. Draw them on different planes.');
}

export const loft = feature({
  type: 'loft',
  label: 'Loft',
  description: 'Joins several sections, in order, with a skin.',
  fields: {
    sections: { kind: 'sketches', label: 'Sections', optional: true },
    ruled: { kind: 'flag', label: 'Straight between sections', default: false },
    closed: { kind: 'flag', label: 'Back to the first', default: false },
    ...combining,
    /** These come before and after the sections. */
    startFace: { kind: 'face', label: 'Start face', optional: true, advanced: true },
    startPoint: { kind: 'point', label: 'Start point', optional: true, advanced: true },
    endFace: { kind: 'face', label: 'End face', optional: true, advanced: true },
    endPoint: { kind: 'point', label: 'End point', optional: true, advanced: true },
  },
  build(values, context) {
    const stages = [
      ...stageAtEnd('start', values.startFace, values.startPoint, context),
      ...(values.sections ?? []).map((id) => stageOfSketch(id, context)),
      ...stageAtEnd('end', values.endFace, values.endPoint, context),
    ];
    const shapes = stages.map(({ shape }) => shape);
    const sections = shapes.filter((shape) => 'patches' in shape);
    check(shapes, sections, values.closed);
    const [first, last] = [shapes[0], shapes.at(-1)].map((end) =>
      Array.isArray(end) ? end : undefined,
    );
    const tool = loftThrough(sections, context.name, {
      isRuled: values.ruled || stages.length === 2,
      isClosed: values.closed,
      apexes: [first, last],
      stages: values.ruled ? stages.map(({ id }) => id) : undefined,
    });
    context.apply(tool, values);
  },
});
