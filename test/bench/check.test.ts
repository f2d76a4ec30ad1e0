import { describe, expect, test } from 'vitest';
import { findFault } from '../../bench/check.js';
import { families } from '../../bench/families/index.js';
import { slots } from '../../bench/families/slots.js';
import { strip } from '../../bench/families/strip.js';
import { withPositions } from '../../bench/points.js';
import { violations } from '../../bench/residuals.js';

describe.each(families)('$name', (family) => {
  test('is the same every time, and is drawn off its solution', () => {
    const problem = family.build(200);
    expect(family.build(200)).toEqual(problem);
    expect(findFault(problem, problem.sketch, problem.dof)).toMatch(/^misses/);
  });

  test('has about as many unknowns as asked for', () => {
    const freedoms = { point: 2, segment: 4, arc: 5 };
    const { geometry } = family.build(1000).sketch;
    const unknowns = geometry.reduce((sum, item) => sum + freedoms[item.type], 0);
    expect(Math.abs(unknowns - 1000)).toBeLessThan(50);
  });
});

describe('the check of an answer', () => {
  const problem = strip.build(20);
  const exact = withPositions(problem.sketch, (ref) => problem.answer.get(ref));

  test('passes the exact one', () => {
    expect(findFault(problem, exact, 0)).toBeUndefined();
  });

  test('catches a wrong count of freedoms', () => {
    expect(findFault(problem, exact, 1)).toBe('counts 1 freedoms, not 0');
  });

  test('catches a mirror image, although its constraints hold', () => {
    const mirrored = withPositions(exact, (ref) => {
      const [x, y] = problem.answer.get(ref);
      return [x, -y];
    });
    expect(findFault(problem, mirrored, 0)).toBe('flips at p1');
  });

  test('catches coordinates that are not numbers', () => {
    const lost = withPositions(exact, () => [NaN, NaN]);
    expect(violations(exact, lost)).toHaveLength(exact.constraints.length);
  });

  test('catches a cusp in place of a smooth tangency', () => {
    const { sketch, answer } = slots.build(18);
    // The slot turned inside out: its arcs now bulge inwards.
    const inverted = withPositions(sketch, (ref) => [-answer.get(ref)[0], answer.get(ref)[1]]);
    const tangents = sketch.constraints.filter(({ type }) => type === 'tangent');
    expect(violations(sketch, inverted)).toEqual(tangents.map(({ id }) => id));
  });
});
