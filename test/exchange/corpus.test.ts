import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checks } from '../../scripts/corpus/checks/index.js';
import { report } from '../../scripts/corpus/report.js';
import { passes, runChecks } from '../../scripts/corpus/run.js';
import { center, circle, constraint, documentXml, origin, sketch, zipped } from './fcstd.js';

const pinned = constraint('Coincident', [center(0), origin]);
const model = documentXml(
  sketch(
    'Good',
    [circle([3, 0], 2)],
    [
      constraint('DistanceX', [center(0)], 3),
      constraint('DistanceY', [center(0)], 0),
      constraint('Radius', [0], 2),
    ],
  ),
  sketch('Loose', [circle([0, 0], 2)], [pinned]),
  sketch('Stale', [circle([0, 0], 2)], [pinned, constraint('Radius', [0], 2.5)]),
);
const defined = { external: false, fullyDefined: true };
const jumpTo = (point) => ({ set: 'Good.Constraint1', value: 30, points: [point] });

function run(answers) {
  const folder = mkdtempSync(join(tmpdir(), 'corpus-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'model.FCStd'), zipped(model));
  writeFileSync(join(folder, 'answers.json'), JSON.stringify(answers));
  return runChecks(folder, checks);
}

test('right answers pass, and external sketches are not counted', async () => {
  const sketches = { Good: defined, Stale: { external: true } };
  const tallies = await run({ 'model.FCStd': { sketches, jumps: [jumpTo([30, 0])] } });
  expect(tallies.slice(0, 2).map((tally) => [tally.cases, passes(tally)])).toEqual([
    [1, true],
    [1, true],
  ]);
});

test('each miss is listed with its cause', async () => {
  const tallies = await run({
    'model.FCStd': { sketches: { Loose: defined, Stale: defined }, jumps: [jumpTo([31, 0])] },
    'absent.FCStd': { sketches: { Sketch: defined } },
  });
  expect(tallies.some(passes)).toBe(false);
  const text = report(tallies);
  expect(text).toMatch(/Loose: 1 freedom/);
  expect(text).toMatch(/Stale: the rim of Edge1 moved 0\.500 mm/);
  expect(text).toMatch(/Good\.Constraint1=30: 1 of 1 points are missed, by up to 1\.00 mm/);
  expect(text).toMatch(/absent\.FCStd, Sketch: .*ENOENT/);
});
