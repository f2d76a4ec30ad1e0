import { expect, test } from 'vitest';
import { positions } from '../../bench/points.js';
import * as freecad from '../exchange/fcstd.js';
import { clickAt, onPage, save, untilReady } from './harness.js';
import { describeInChromium } from './suite.js';

describeInChromium('whole jobs with the real mouse and keys', (harness) => {
  let page;

  const press = (key) => page.keyboard.press(key);
  const expectStatus = (text) =>
    expect.poll(() => page.getByRole('status').textContent(), { timeout: 30_000 }).toBe(text);
  const label = (text) => page.locator('[data-dimension] text').getByText(text, { exact: true });
  const savedSketch = async () => (await save(page)).sketches[0];
  const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 6)));

  async function startNew() {
    page = await harness.open();
    await page.getByRole('button', { name: 'New', exact: true }).click();
  }

  async function typeValue(text) {
    await page.getByRole('textbox', { name: 'Value' }).waitFor();
    await page.keyboard.type(text);
    await press('Enter');
    await page.getByRole('textbox', { name: 'Value' }).waitFor({ state: 'detached' });
  }

  async function dimension(text, ...places) {
    await clickAt(page, ...places);
    await typeValue(text);
  }

  async function editLabel(shown, text) {
    const { x, y, width, height } = await label(shown).boundingBox();
    await page.mouse.dblclick(x + width / 2, y + height / 2);
    await typeValue(text);
  }

  // This is the part that docs/guide.md draws.
  test('a bracket is drawn and fully defined, and survives a reload', async () => {
    await startNew();
    await press('l');
    await clickAt(page, [0, 0], [60, 0], [60, 13], [16, 13], [16, 42], [0, 42], [0, 0]);
    await expectStatus('4 degrees of freedom');
    await press('c');
    await clickAt(page, [8, 31], [11, 33]);
    await expectStatus('7 degrees of freedom');

    await press('d');
    await dimension('60', [22, 0], [30, -10]);
    await dimension('40', [0, 15], [-16, 20]);
    await dimension('wall = 15', [60, 4], [70, 6]);
    await dimension('wall', [12, 40], [8, 48]);
    await dimension('0,25 in', [11.6, 31], [28, 38]);
    await dimension('wall / 2', [8, 31], [0, 22], [4, 24]);
    await dimension('10', [8, 31], [12, 40], [-7, 35]);
    await expectStatus('Fully defined');

    await press('Shift+F');
    await clickAt(page, [15, 15]);
    await page.keyboard.type('8');
    await press('Enter');
    await press('Escape');
    await label('R8').waitFor();

    await page.reload();
    await untilReady(page);
    await expectStatus('Fully defined');
    const sketch = await savedSketch();
    const at = positions(sketch);
    const [hole, fillet] = ['circle', 'arc'].map((kind) =>
      sketch.geometry.find(({ type }) => type === kind),
    );
    const places = [`${hole.id}.center`, `${fillet.id}.center`, 'segment2.end', 'segment5.end'];
    expect(places.map((ref) => at.get(ref))).toEqual(
      near([
        [7.5, 30],
        [23, 23],
        [60, 15],
        [0, 40],
      ]),
    );
    expect(hole.radius).toBeCloseTo(3.175, 9);
  });

  test('a conflict is made, explained and mended with one click', async () => {
    await startNew();
    await press('r');
    await clickAt(page, [0, 0], [40, 25]);
    await press('d');
    await dimension('40', [12, 0], [20, -10]);
    await dimension('25', [0, 8], [-10, 12]);
    await press('Escape');
    await expectStatus('Fully defined');

    await press('e');
    await clickAt(page, [12, 25], [40, 8]);
    await expectStatus('Conflict');
    const card = page.getByRole('region', { name: 'Diagnosis' });
    expect(await card.locator('p').textContent()).toMatch(/40 mm.*25 mm|25 mm.*40 mm/);
    await card
      .getByRole('button', { name: /measure/i })
      .first()
      .click();
    await expectStatus('Fully defined');
    const [x, y] = positions(await savedSketch()).get('segment2.end');
    expect(x).toBeCloseTo(y, 6);
  });

  test('a stroke trims, and undo and redo each take one step', async () => {
    await startNew();
    await press('c');
    await clickAt(page, [0, 0], [16, 12]);
    await press('l');
    await clickAt(page, [-40, 12], [40, 12]);
    await press('Escape');
    const drawn = await savedSketch();

    await press('m');
    await page.mouse.move(...(await onPage(page, [-30, 6])));
    await page.mouse.down();
    for (const place of [
      [-30, 18],
      [0, 16],
      [0, 26],
      [30, 18],
      [30, 6],
    ]) {
      await page.mouse.move(...(await onPage(page, place)), { steps: 3 });
    }
    await page.mouse.up();
    const trimmed = await savedSketch();
    expect(trimmed.geometry.map(({ type }) => type)).toEqual(['arc', 'segment']);
    const [{ start, end }, chord] = trimmed.geometry;
    expect([start, end]).toEqual(near([chord.start, chord.end]));
    expect(start[0]).toBeCloseTo(-16, 0);

    await press('Control+z');
    expect(await savedSketch()).toEqual(drawn);
    await press('Control+Shift+z');
    expect(await savedSketch()).toEqual(trimmed);
  });

  test('a dimension of an imported FreeCAD sketch is edited', async () => {
    page = await harness.open();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open' }).click();
    const constraints = [
      freecad.constraint('Coincident', [freecad.start(0), freecad.origin]),
      freecad.constraint('Horizontal', [0]),
      freecad.constraint('Distance', [0], 30),
    ];
    const xml = freecad.documentXml(
      freecad.sketch('Sketch', [freecad.line([0, 0], [30, 0])], constraints),
    );
    const buffer = Buffer.from(freecad.zipped(xml));
    await (await chooser).setFiles({ name: 'bar.FCStd', mimeType: 'application/zip', buffer });
    await expectStatus('Fully defined');

    await editLabel('30', '2 in');
    expect([(await savedSketch()).geometry[0].end]).toEqual(near([[50.8, 0]]));
  });
});
