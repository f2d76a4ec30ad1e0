/**
 * Random histories of one plate, each edited at random. Every feature has a place of its own, and sizes
 * change by far less than the gaps between places, so geometry alone says what a name should find.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { find, nameOf } from '../../kernel/naming/lookup.js';
import { curveOf, positionOf } from '../../kernel/occt/describe.js';
import { build, circle, rectangle, sketch } from './support.js';

/** The most that a size changes by, and so the most that anything moves. */
const play = 0.3;

const extruded = (id, geometry, distance, more = { plane: 'pad.end' }) => ({
  sketch: sketch(`${id}Sketch`, geometry, more),
  feature: {
    type: 'extrude',
    sketch: `${id}Sketch`,
    distance,
    operation: distance < 0 ? 'cut' : 'add',
  },
});
const fromFront = { plane: 'XZ', offset: { origin: [0, 0, 5] } };
const only = (type, fields) => ({ feature: { type, ...fields } });
const middle = { origin: [0, 20, 0], z: [0, 1, 0], x: [1, 0, 0] };

/** By id, from a change of size. The plate is 70 × 40 × 12. */
const makers = {
  left: (d) => extruded('left', rectangle(8, -5, 3 + d, 50), -3),
  centre: (d) => extruded('centre', rectangle(30 + d, -5, 3, 50), -4),
  right: (d) => extruded('right', rectangle(54, -5, 3, 50), -5 - d),
  along: (d) => extruded('along', rectangle(-5, 18 + d, 80, 3), -3.5),
  slit: (d) => extruded('slit', rectangle(47, -5, 2 + d, 50), -20),
  step: (d) => extruded('step', rectangle(-5, -5, 14.5 + d, 50), -6),
  gap: (d) => extruded('gap', rectangle(31.5, -5, 24 + d, 24.5), -1.5),
  notch: (d) => extruded('notch', rectangle(14, -5, 3, 8 + d), -2),
  hole: (d) => extruded('hole', [circle('c', [23, 8], 2 + d)], -20),
  boss: (d) => extruded('boss', [circle('c', [63, 30], 3)], 4 + d),
  bore: (d) => extruded('bore', [circle('c', [40, 11], 3 + d)], -50, fromFront),
  row: (d) =>
    only('linearPattern', { features: ['hole'], direction: 'Y', count: 2, spacing: 22 + d }),
  twin: () => only('mirror', { features: ['notch'], plane: middle }),
  round: (d) => only('fillet', { edges: ['pad.side(s2)|pad.side(s3)'], radius: 1.5 + d }),
  bevel: (d) => only('chamfer', { edges: ['pad.side(s1)|pad.start'], distance: 1.5 + d }),
};
const ids = Object.keys(makers);
const seeds = { row: 'hole', twin: 'notch' };

/** A pattern is kept after what it repeats, and left out without it. */
async function solidOf({ order, off, sizes }) {
  const sorted = order.flatMap((id) =>
    id in seeds ? [] : [id, ...order.filter((other) => seeds[other] === id)],
  );
  const made = sorted.map((id) => ({ id, ...makers[id](sizes[ids.indexOf(id)]) }));
  const features = made.map(({ id, feature }) => ({
    id,
    ...feature,
    suppressed: off.includes(id) || off.includes(seeds[id]),
  }));
  const part = await build(
    [sketch('outline', rectangle(0, 0, 70, 40)), ...made.flatMap((each) => each.sketch ?? [])],
    [{ id: 'pad', type: 'extrude', sketch: 'outline', distance: 12 }, ...features],
  );
  expect(part.errors).toEqual({});
  return part.solid;
}

function pointsOf(element) {
  const { solid, kind, index } = element;
  if (kind === 'vertex') return [positionOf(element)];
  if (kind === 'edge') return [0, 0.25, 0.5, 0.75, 1].map(curveOf(element).at);
  return solid.topology.faces[index].flatMap((edge) =>
    pointsOf({ solid, kind: 'edge', index: edge }),
  );
}

function boxOf(element) {
  const points = pointsOf(element);
  return [0, 1, 2].map((k) => [Math.min, Math.max].map((end) => end(...points.map((at) => at[k]))));
}

const touches = (a, b) => a.every(([low, high], k) => low < b[k][1] + 1 && b[k][0] < high + 1);
const matches = (a, b) => a.flat().every((value, k) => Math.abs(value - b.flat()[k]) < 1);

/** For every face, edge and vertex: its box before the edit, and those of what its name finds after. */
async function followed(before, after) {
  const first = await solidOf(before);
  const picks = ['face', 'edge', 'vertex']
    .flatMap((kind) => first.elements(kind))
    .map((element) => ({ element, name: nameOf(element), box: boxOf(element) }));
  const ambiguous = picks.filter(({ element, name }) => {
    const found = find(first, name);
    return found.length !== 1 || found[0].index !== element.index;
  });
  expect(ambiguous.map(({ name }) => name)).toEqual([]);
  const second = await solidOf(after);
  const isThere = (name, box) =>
    find(second, name.replace(/@.*/, '')).some((namesake) => matches(box, boxOf(namesake)));
  return picks.map(({ name, box }) => {
    const found = find(second, name).map(boxOf);
    return { name, box, found, isMissed: found.length === 0 && isThere(name, box) };
  });
}

const sizes = fc.array(fc.constantFrom(0, play / 2, play), {
  minLength: ids.length,
  maxLength: ids.length,
});
const orders = fc.shuffledSubarray(ids, { minLength: 2, maxLength: 6 });
const shuffled = (order) => fc.shuffledSubarray(order, { minLength: order.length });
const runs = { seed: 7, numRuns: 12 };

test('after features are reordered and resized, every name finds just its element', async () => {
  const edits = orders.chain((order) =>
    fc.tuple(fc.constant(order), shuffled(order), sizes, sizes),
  );
  await fc.assert(
    fc.asyncProperty(edits, async ([order, reordered, before, after]) => {
      const picks = await followed(
        { order, off: [], sizes: before },
        { order: reordered, off: [], sizes: after },
      );
      const wrong = picks.filter(({ box, found }) => found.length !== 1 || !matches(box, found[0]));
      expect(wrong).toEqual([]);
    }),
    runs,
  );
}, 60_000);

const asDrawn = ids.map(() => 0);
/** Pieces that a bore alone divides, or that merge with their namesakes, once a groove is gone. */
const hardCases = [
  ['bore right', 'right'],
  ['slit bore left along', 'slit left'],
  ['along boss bore centre left', 'along left'],
].map(([order, off]) => [[order.split(' '), [], off.split(' '), asDrawn, asDrawn]]);

test('after features are inserted and suppressed, a name finds its element or nothing', async () => {
  const edits = orders.chain((order) =>
    fc.tuple(fc.constant(order), fc.subarray(order), fc.subarray(order), sizes, sizes),
  );
  await fc.assert(
    fc.asyncProperty(edits, async ([order, inserted, off, before, after]) => {
      const picks = await followed(
        { order: order.filter((id) => !inserted.includes(id)), off: [], sizes: before },
        { order, off, sizes: after },
      );
      // A name with no marks means the whole of its face or edge, which may have grown and been split.
      const wrong = picks.filter(({ name, box, found, isMissed }) => {
        if (isMissed) return true;
        const strays = found.filter((each) => !touches(box, each)).length;
        return strays > 0 && (name.includes('@') || strays === found.length);
      });
      expect(wrong).toEqual([]);
    }),
    { ...runs, examples: hardCases },
  );
}, 60_000);
