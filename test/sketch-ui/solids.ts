import { Builder } from '../../sketch-ui/solids/builder.js';
import { Stage } from '../../sketch-ui/solids/stage.js';
import { circle, documentOf, plate, sketch } from '../kernel/support.js';
import { openApp } from './driver.js';

/** The plate, with a boss of radius 5 and height 6 in the middle of its top. */
export const bossed = {
  sketches: [plate.sketch, sketch('ring', [circle('rim', [20, 15], 5)], { plane: 'pad.end' })],
  features: [plate.pad, { id: 'boss', type: 'extrude', sketch: 'ring', distance: 6 }],
  volume: plate.volume + 150 * Math.PI,
};

export function withFeature(document, id, change) {
  const [part] = document.parts;
  const features = part.features.map((each) => (each.id === id ? { ...each, ...change } : each));
  return { ...document, parts: [{ ...part, features }] };
}

/** The app on a document of one part. `prepare` gets the builder before it has started a kernel. */
export async function openSolids({ sketches, features } = bossed, prepare = undefined) {
  const app = await openApp();
  const { editor } = app;
  const builder = editor.feature(Builder);
  prepare?.(builder);
  editor.open('part.json', documentOf(sketches, features));
  return {
    ...app,
    builder,
    stage: editor.feature(Stage),
    change: (id, change) => editor.change('Edit', withFeature(editor.document, id, change)),
    /** The part, once it is up to date. */
    async built() {
      await builder.whenIdle();
      return builder.result.parts.get('part');
    },
  };
}
