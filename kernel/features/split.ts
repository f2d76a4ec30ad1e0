import { FeatureError } from '../errors.js';
import type { Body, Context } from '../history/context.js';
import { combine, pieceCount, renamed } from '../occt/booleans.js';
import { surfaceOf } from '../occt/describe.js';
import { behindFace, behindPlane } from '../occt/half-spaces.js';
import type { Solid } from '../occt/solid.js';
import { roughVolume } from '../occt/soundness.js';
import type { Fields, Values } from './fields.js';
import { feature } from './kind.js';

const fields = {
  by: { kind: 'choice', label: 'By', options: ['plane', 'face', 'body'], default: 'plane' },
  plane: { kind: 'plane', label: 'Plane', when: { by: ['plane'] } },
  face: { kind: 'face', label: 'Face', when: { by: ['face'] } },
  tool: { kind: 'body', label: 'Tool', when: { by: ['body'] } },
  keep: { kind: 'choice', label: 'Keep', options: ['both', 'front', 'back'], default: 'both' },
  body: { kind: 'body', label: 'Body', optional: true },
} as const satisfies Fields;

/**
 * The back is what lies behind the plane or the face, or inside the tool. If both sides are kept it
 * becomes the body `ID-back`, whose faces are `back(face)`. The new faces are `cut`, or `cut(face)`.
 */
export const split = feature({
  type: 'split',
  label: 'Split',
  description: 'Divides a body in two by a plane, a face or another body.',
  fields,
  build(values, context) {
    const body = context.body(values.body);
    const tool = toolOf(values, body, context);
    const front = combine('cut', body.solid, [tool], false);
    const back = combine('intersect', body.solid, [tool], false);
    if (pieceCount(front) === 0 || pieceCount(back) === 0)
      throw new FeatureError(
        `The ${values.by} does not divide the body. Move it, or pick another.`,
      );
    const [whole, ...sides] = [body.solid, front, back].map(({ shape }) => roughVolume(shape));
    if (Math.abs(sides[0] + sides[1] - whole) > 1e-2 * whole)
      throw new FeatureError(`The ${values.by} does not pass right through the body.`);

    context.setBody(body.id, values.keep === 'back' ? back : front);
    if (values.keep !== 'both') return;
    // No name may be in two bodies. One that is in the back alone still leads to its face.
    const taken = new Set(front.names.flat());
    const rename = (face: string): string[] => [
      context.name.after('back', face),
      ...(taken.has(face) ? [] : [face]),
    ];
    context.addBody(['back'], renamed(back, rename));
  },
});

function toolOf(values: Values<typeof fields>, { id, solid }: Body, context: Context): Solid {
  const name = context.name('cut');
  if (values.by === 'plane') return behindPlane(context.plane(values.plane), solid, name);
  if (values.by === 'face') {
    const [face] = context.elements([values.face], 'face');
    return surfaceOf(face).type === 'plane'
      ? behindPlane(context.plane(values.face), solid, name)
      : behindFace(face, solid, name);
  }
  if (values.tool === id) throw new FeatureError('A body cannot be split by itself. Pick another.');
  return renamed(context.body(values.tool).solid, (face) => context.name.after('cut', face));
}
