import { expect, test, vi } from 'vitest';
import { valueOf } from './documents.js';

const loaded = vi.hoisted(() => vi.fn());
vi.mock('mathjs/number', (original) => {
  loaded();
  return original();
});

test('mathjs is loaded only for more than a number or a name', async () => {
  expect(await valueOf('a', { a: ' b ', b: '-2.5e1', c: 'plan.size' })).toBe(-25);
  expect(loaded).not.toHaveBeenCalled();
  expect(await valueOf('1 + 1')).toBe(2);
  expect(loaded).toHaveBeenCalledOnce();
});
