/** What the tests of the editing tools share. */
import { expect } from 'vitest';
import { openApp, sketchText } from './driver.js';

export * from '../solver2d/support/shapes.js';

/** The app on a sketch, with a tool chosen; first, a selection may be made. */
export async function openWith(sketch, tool, { selection = [], parameters = undefined } = {}) {
  const app = await openApp(sketchText(sketch, parameters));
  app.editor.select(selection);
  app.run(tool);
  return app;
}

export const near = (...values) => values.map((value) => expect.closeTo(value, 6));

/** The constraints as words, such as `coincident a.end b`. */
export const rules = (app) =>
  app.stored().constraints.map(({ type, on }) => [type, ...on].join(' '));

export const items = (app, type = undefined) =>
  app
    .stored()
    .geometry.filter((item) => !type || item.type === type)
    .map(({ id }) => app.editor.state.sketch.scene.item(id));

export function expectSound(app, dof = undefined) {
  expect(app.editor.state.toast).toBeUndefined();
  expect(app.report()).toMatchObject({ status: 'solved', redundant: [] });
  if (dof !== undefined) expect(app.report().dof).toBe(dof);
}

export function setValue(app, id, value) {
  app.editor.edit('Change', (draft) => draft.update(id, { value }));
}

/** From a place to the nearest curve. */
export function gapToSketch(app, [x, y]) {
  const curves = app.editor.state.sketch.scene.shapes.filter(({ kind }) => kind === 'curve');
  const feet = curves.map(({ path }) => path.at(path.nearest([x, y])));
  return Math.min(...feet.map((foot) => Math.hypot(foot[0] - x, foot[1] - y)));
}
