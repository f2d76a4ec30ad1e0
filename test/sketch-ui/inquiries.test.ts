import { expect, test } from 'vitest';
import { exported } from '../../sketch-ui/commands/export.js';
import { Builder } from '../../sketch-ui/solids/builder.js';
import { Readout } from '../../sketch-ui/solids/readout.js';
import { Stage } from '../../sketch-ui/solids/stage.js';
import { projectInto } from '../../sketch-ui/tools/modify/project.js';
import { documentOf, sketch } from '../kernel/support.js';
import { openApp } from './driver.js';

/** A drum of radius 10 and height 20, with an empty sketch on its top. */
async function openDrum() {
  const drum = { id: 'drum', type: 'cylinder', radius: 'radius', height: 20 };
  const document = documentOf([sketch('top', [], { plane: 'drum.top' })], [drum], { radius: 10 });
  const app = await openApp(JSON.stringify(document));
  const builder = app.editor.feature(Builder);
  await builder.whenIdle();
  return { ...app, builder };
}

test('a projected face follows the solid, and a copy of it does not', async () => {
  const app = await openDrum();
  const { editor, builder } = app;
  editor.feature(Stage).setMode('sketch');
  await projectInto(editor, { reference: 'drum.top' });
  await projectInto(editor, { reference: 'drum.top' });
  expect(app.status().text).toBe('Fully defined');
  const [rim] = app.stored().geometry;
  editor.edit('Copy', (draft) => draft.add({ ...rim, id: undefined, center: [30, 0] }));
  editor.edit('Construction', (draft) => draft.add({ ...rim, construction: true }));

  editor.change('Grow', { ...editor.document, parameters: { radius: 14 } });
  await builder.whenIdle();
  expect(app.stored().geometry.map(({ radius }) => radius)).toEqual([
    expect.closeTo(14),
    expect.closeTo(10),
  ]);
});

test('a part and two picks are read out in the display unit', async () => {
  const { builder } = await openDrum();
  const rows = Object.fromEntries(
    new Readout('cm').part(await builder.ask('measurePart', 'part'), 1000),
  );
  expect(rows).toMatchObject({
    Volume: '6.283185 cm³',
    Mass: '6.283185 g',
    Size: '2 × 2 × 2 cm',
    'Inertia about Z': '0.003141593 kg·cm²',
  });
  const ends = ['drum.bottom', 'drum.top'].map((reference) => ({ part: 'part', reference }));
  const { each, between } = await builder.ask('measurePicks', ends);
  expect(Object.fromEntries(new Readout('mm').picks(each, between))).toMatchObject({
    Distance: '20 mm',
    Angle: '0°',
    'Total area': '628.3185 mm²',
  });
});

test('STEP is exported, but not from a part that is rolled back', async () => {
  const { editor, builder } = await openDrum();
  const file = await exported(editor, 'step');
  expect([file.name, await file.text()]).toEqual([
    'test.step',
    expect.stringContaining('CYLINDRICAL_SURFACE'),
  ]);
  builder.setRollback('part', 'drum');
  await expect(exported(editor, 'stl')).rejects.toThrow(/whole parts/);
});
