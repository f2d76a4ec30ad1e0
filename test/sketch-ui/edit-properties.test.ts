import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openApp, sketchText } from './driver.js';
import { brokenPromises, trialTools } from './edit-trials.js';
import { arc, circle, model, rectangle, rule, segment, slot, spline } from './modifying.js';

const profiles = [
  rectangle(80, 50, rule('length bottom', 80)),
  slot(60, 20),
  slot(60, 20, false),
  model([
    segment('a', [5, 5], [70, 5]),
    arc('b', [50, 20], 'a.end', [65, 40]),
    arc('c', [35, 0], 'b.end', [5, 40]),
    segment('d', 'c.end', 'a.start'),
  ]),
];

const place = fc
  .tuple(fc.integer({ min: -2, max: 9 }), fc.integer({ min: -3, max: 6 }))
  .map(([x, y]) => [10 * x, 10 * y]);
const places = (count) =>
  fc.uniqueArray(place, { minLength: count, maxLength: count, selector: String });
const crosser = fc.oneof(
  places(2).map(
    ([start, end]) =>
      (id) =>
        segment(id, start, end),
  ),
  fc.tuple(place, fc.constantFrom(10, 20, 33)).map(
    ([center, radius]) =>
      (id) =>
        circle(id, center, radius),
  ),
  place.map((center) => (id) => ({
    id,
    type: 'ellipse',
    center,
    majorRadius: 37,
    minorRadius: 14,
    angle: 20,
  })),
  place.map(
    ([x, y]) =>
      (id) =>
        spline(id, [
          [x, y],
          [x + 15, y + 33],
          [x + 35, y - 27],
          [x + 60, y + 8],
        ]),
  ),
);

/** Each leaves the profile in a relation to copies of it. */
const copiers = {
  none: () => undefined,
  mirror: (app) => app.click([150, 0]),
  offset: (app) => app.enter('4'),
  linearPattern: (app) => app.enter({ Count: '2', Spacing: '47' }),
  circularPattern: (app) => app.enter({ Count: '3' }),
};

const trial = fc.record({
  profile: fc.constantFrom(...profiles),
  crossers: fc.array(crosser, { minLength: 1, maxLength: 3 }),
  copier: fc.constantFrom(...Object.keys(copiers)),
  isDefined: fc.boolean(),
  tools: fc.array(fc.constantFrom(...trialTools), { minLength: 4, maxLength: 4 }),
  seed: fc.integer({ min: 1, max: 1e6 }),
});

test(
  'a run of edits leaves a sketch solved, in place and with no new redundancy',
  { timeout: 120_000 },
  async () => {
    let edits = 0;
    const holds = async ({ profile, crossers, copier, isDefined, tools, seed }) => {
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      const others = crossers.map((make, k) => make(`x${k}`));
      const app = await openApp(
        sketchText(model([...profile.geometry, ...others], profile.constraints)),
      );
      if (copier !== 'none') {
        app.editor.select(profile.geometry.map(({ id }) => id));
        app.run(copier);
        await copiers[copier](app);
        app.toolbox.escape();
      }
      if (isDefined)
        app.editor.edit('Define', (draft) => draft.withSolver((solver) => solver.autoDimension()));
      for (const tool of tools) {
        const broken = await brokenPromises(app, tool, random);
        if (broken) edits++;
        expect({ tool, broken: broken ?? [] }).toEqual({ tool, broken: [] });
      }
    };
    await fc.assert(fc.asyncProperty(trial, holds), { seed: 7, numRuns: 50, endOnFailure: true });
    expect(edits).toBeGreaterThan(80);
  },
);
