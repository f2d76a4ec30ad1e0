import { expect } from 'vitest';
import { Annotations } from '../../sketch-ui/annotations/annotations.js';
import { model } from '../solver2d/support/shapes.js';
import { openApp, sketchText } from './driver.js';

/** The app on a sketch, with ways to find its dimensions on the screen. */
export async function openSketch(sketch, parameters = undefined) {
  const app = await openApp(sketchText(sketch, parameters));
  const figures = () => app.editor.feature(Annotations).layout.dimensions;
  const figure = (id) => figures().find((each) => each.id === id);
  const inSketch = (screen) => app.editor.state.camera.toSketch(screen);
  return Object.assign(app, {
    figures,
    figure,
    inSketch,
    /** The middle of a label, in the sketch. */
    label(id) {
      const { minX, minY, maxX, maxY } = figure(id).box;
      return inSketch([(minX + maxX) / 2, (minY + maxY) / 2]);
    },
    tips: (id) => figure(id).arrows.map(({ tip }) => inSketch(tip)),
    constraint: (id) => app.stored().constraints.find((each) => each.id === id),
    newest: () => app.stored().constraints.at(-1),
    setUnit: (displayUnit) => app.editor.change('Unit', { ...app.editor.document, displayUnit }),
  });
}

export const openModel = (...parts) => openSketch(model(...parts));

export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** For `toEqual`. */
export const about = (at, digits = 5) => at.map((each) => expect.closeTo(each, digits));
