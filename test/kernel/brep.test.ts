import { expect, test } from 'vitest';
import { readBrep, writeBrep } from '../../kernel/occt/brep.js';
import { volumeOf } from '../../kernel/occt/properties.js';
import { oc } from '../../kernel/occt/runtime.js';
import { build, circle, expectSolid, plate, sketch } from './support.js';

test('a solid is read back from its text, and from the binary form', async () => {
  const { solid } = await build([plate.sketch], [plate.pad]);
  const { BinTools, FS, Message_ProgressRange } = oc();
  BinTools.Write(solid.shape, '/plate.bin', new Message_ProgressRange());
  for (const data of [writeBrep(solid), FS.readFile('/plate.bin')]) {
    expect(volumeOf(readBrep(data))).toBeCloseTo(plate.volume, 6);
  }
});

test('a frozen feature without its solid fails with its reason', async () => {
  const { errors } = await build([], [{ id: 'lost', type: 'frozen', reason: 'It was a script.' }]);
  expect(errors.lost).toMatch(/No solid is stored.*It was a script/);
});

test("a sketch follows another sketch's curve", async () => {
  const from = { sketch: 'first', item: 'rim' };
  const sketches = [
    sketch('first', [circle('rim', [0, 0], 5)]),
    sketch('second', [{ ...circle('copy', [1, 1], 1), from }], { offset: { origin: [0, 0, 3] } }),
  ];
  const part = await build(sketches, [
    { id: 'pad', type: 'extrude', sketch: 'second', distance: 2 },
  ]);
  expectSolid(part, 50 * Math.PI, 70 * Math.PI);
});
