import { expect, test } from 'vitest';
import { formatSummary, speedUp } from '../../bench/table.js';

const timed = (milliseconds) => ({ kind: 'timed', milliseconds, algorithm: 'default' });
const wrong = { kind: 'wrong', reason: 'flips at p1' };
const row = (outcomes) => ({
  family: 'strip',
  size: 50,
  outcomes: new Map(Object.entries(outcomes)),
});

test('the speed-up is over the faster peer that is right', () => {
  expect(speedUp(row({ tangency: timed(2), planegcs: timed(40), slvs: timed(10) }))).toBe(5);
  expect(speedUp(row({ tangency: timed(2), planegcs: timed(40), slvs: wrong }))).toBe(20);
  expect(speedUp(row({ tangency: wrong, slvs: timed(10) }))).toBeUndefined();
});

test('the mean is geometric, and says what it leaves out', () => {
  const summary = formatSummary([
    row({ tangency: timed(1), slvs: timed(2) }),
    row({ tangency: timed(1), slvs: timed(50) }),
    row({ tangency: timed(1), slvs: wrong }),
  ]);
  expect(summary).toContain('slvs, strip of 50: flips at p1');
  expect(summary.at(-1)).toMatch(/10× the faster peer .*2 of 3 families/);
});
