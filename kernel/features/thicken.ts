import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { sharpEdges } from '../occt/blends.js';
import { renamed } from '../occt/booleans.js';
import { hollowed } from '../occt/offsets.js';
import { slab } from '../occt/slabs.js';
import type { Element, Solid } from '../occt/solid.js';
import { combining } from './fields.js';
import { fitted } from './fitting.js';
import { feature } from './kind.js';

export const thicken = feature({
  type: 'thicken',
  label: 'Thicken',
  description: 'Makes a layer of even thickness on faces, or under them.',
  fields: {
    faces: { kind: 'faces', label: 'Faces' },
    thickness: { kind: 'length', label: 'Thickness', initial: 1, positive: true },
    reversed: { kind: 'flag', label: 'Reverse', default: false },
    ...combining,
  },
  build(values, context) {
    const faces = context.elements(values.faces, 'face');
    const owner = context.bodyOf(faces);
    // A layer is added outside the faces, and cut or kept inside them, unless that is reversed.
    const isOutside = (values.operation === 'add') !== values.reversed;
    const offset = isOutside ? values.thickness : -values.thickness;
    const body = values.body ?? owner.id;
    if (body === owner.id && values.reversed)
      throw new FeatureError('Reversed, it does nothing useful to its own body. Pick another.');
    const layers = patchesOf(faces).map((patch) =>
      fitted((share) => layerOn(patch, share * offset, context), {
        label: 'thickness',
        size: values.thickness,
        on: owner.solid,
        hopeless: 'These faces cannot be thickened together. Try fewer at a time.',
      }),
    );
    context.apply(layers, { ...values, body });
  },
});

/** Faces that meet at an angle stay together, so that their layers are mitred. */
function patchesOf(faces: readonly Element[]): Element[][] {
  const [{ solid }] = faces;
  let patches = faces.map((face) => [face]);
  const inner = solid
    .elements('edge')
    .filter(({ index }) =>
      solid.topology.edges[index].every(({ face }) => faces.some((each) => each.index === face)),
    );
  for (const edge of sharpEdges(inner)) {
    const sides = solid.topology.edges[edge.index].map(({ face }) => face);
    const joined = patches.filter((patch) => patch.some(({ index }) => sides.includes(index)));
    patches = [...patches.filter((patch) => !joined.includes(patch)), joined.flat()];
  }
  return patches;
}

/** A mitred layer is a shell that is open everywhere else. */
function layerOn(patch: readonly Element[], offset: number, { name }: Context): Solid | undefined {
  if (patch.length === 1) return slab(patch[0], offset, name);
  const [{ solid }] = patch;
  const others = solid.elements('face').filter((a) => !patch.some((b) => a.index === b.index));
  const layer = hollowed(solid, others, { offset, isRound: false }, name);
  const [bases, old] = [patch.flatMap(({ index }) => solid.names[index]), solid.names.flat()];
  const rename = (face: string): string =>
    old.includes(face) ? name.after(bases.includes(face) ? 'base' : 'side', face) : face;
  return layer && renamed(layer, rename);
}
