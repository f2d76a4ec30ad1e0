import { describe, expect, test } from 'vitest';
import { findFault } from '../../bench/check.js';
import { families } from '../../bench/families/index.js';
import { runTrial } from '../../bench/trial.js';
import { Sketch } from '../../solver2d/index.js';

describe.each(families)('$name', (family) => {
  test('is solved rightly by Tangency', () => {
    const problem = family.build(1000);
    const sketch = Sketch.fromJSON(problem.sketch);
    const { status, dof } = sketch.solve();
    expect(status).toBe('solved');
    expect(findFault(problem, sketch.toJSON(), dof)).toBeUndefined();
  });
});

// Between them, these two families use every translation.
describe.each(['slots', 'rectangles'])('%s', (family) => {
  test.each([
    ['planegcs', 'DogLeg'],
    ['slvs', 'default'],
  ])('means the same to %s', async (engine, algorithm) => {
    const outcome = await runTrial({ engine, algorithm, family, size: 50 }, 100);
    expect(outcome).toMatchObject({ kind: 'timed' });
  });
});

test('a trial that runs out of time says so', async () => {
  const trial = { engine: 'slvs', algorithm: 'default', family: 'strip', size: 1000 };
  expect(await runTrial(trial, 0)).toMatchObject({ kind: 'timeout' });
});
