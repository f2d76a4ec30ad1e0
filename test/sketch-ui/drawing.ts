/** Shared by the tests of the drawing tools. */
import { expect } from 'vitest';

export const itemsOf = (app, type) => app.stored().geometry.filter((item) => item.type === type);

/** Each constraint as `type on on…`. */
export const constraintsOf = (app) =>
  app.stored().constraints.map(({ type, on }) => [type, ...on].join(' '));

export const valuesOf = (app) =>
  app
    .stored()
    .constraints.flatMap(({ type, value }) => (value === undefined ? [] : [[type, value]]));

export const hintsOf = (app) =>
  app.editor.state.preview?.hints?.flatMap(({ types }) => types) ?? [];

export const near = (place) => place.map((coordinate) => expect.closeTo(coordinate, 7));

export function expectSound(app, dof) {
  expect(app.report()).toMatchObject({ status: 'solved', dof, redundant: [], conflicts: [] });
}

/** Draws with a tool, and leaves it. */
export function draw(app, tool, ...places) {
  app.run(tool);
  app.clicks(...places);
  app.toolbox.escape();
}
