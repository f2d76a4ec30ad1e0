import { expect, test } from 'vitest';
import { find } from '../../kernel/naming/lookup.js';
import { meshOf } from '../../kernel/occt/mesh.js';
import { cross, distance, dot, minus } from '../../kernel/space.js';
import { build, circle, plate, rectangle, sketch } from './support.js';

const drilled = sketch('outline', [...rectangle(0, 0, 40, 30), circle('bore', [20, 15], 5)]);
const pointAt = (numbers, start) => [...numbers.subarray(start, start + 3)];

function trianglesOf({ positions, triangles }, [start, end]) {
  return Array.from({ length: (end - start) / 3 }, (_, k) =>
    pointAt(triangles, start + 3 * k).map((node) => pointAt(positions, 3 * node)),
  );
}

test('the triangles face outwards, enclose the volume, and are grouped by face', async () => {
  const { solid } = await build([drilled], [plate.pad]);
  const mesh = meshOf(solid);
  const all = mesh.faces.flatMap((span) => trianglesOf(mesh, span));
  const volume = all.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);
  expect(volume / (12000 - 250 * Math.PI)).toBeCloseTo(1, 3);

  const top = trianglesOf(mesh, mesh.faces[find(solid, 'pad.end')[0].index]);
  expect(new Set(top.flat().map(([, , z]) => z))).toEqual(new Set([10]));
  for (const [start] of mesh.faces) {
    const [[a, b, c]] = trianglesOf(mesh, [start, start + 3]);
    const normal = pointAt(mesh.normals, 3 * mesh.triangles[start]);
    expect(dot(normal, cross(minus(b, a), minus(c, a)))).toBeGreaterThan(0);
  }
});

test('the lines are the edges, without the seam of the bore', async () => {
  const { solid } = await build([drilled], [plate.pad]);
  const { lines, edges } = meshOf(solid);
  const lengths = edges.map(([start, end]) => {
    let sum = 0;
    for (let k = start; k < end; k += 6) sum += distance(pointAt(lines, k), pointAt(lines, k + 3));
    return sum;
  });
  expect(lengths.reduce((a, b) => a + b)).toBeCloseTo(4 * 80 + 20 * Math.PI, 0);
  expect(lengths[find(solid, 'pad.end|pad.side(s2)')[0].index]).toBeCloseTo(30);
});
