import { expect, test } from 'vitest';
import { positions } from '../../bench/points.js';
import { distance, violations } from '../../bench/residuals.js';
import { evaluateDocument, parseDocument } from '../../document/index.js';
import * as freecad from '../exchange/fcstd.js';
import { documentText, exampleText, openApp } from '../sketch-ui/driver.js';
import { arm, conflicting, everyCurve } from '../sketch-ui/sketches.js';
import { pixelColumn, save } from './harness.js';
import { describeInChromium } from './suite.js';

const [bracket] = await evaluateDocument(parseDocument(exampleText('bracket')));
const tip = positions(bracket).get('tip');

describeInChromium('the app', (harness) => {
  let page;

  const open = async (...settings) => (page = await harness.open(...settings));
  const expectText = (role, text) => page.getByRole(role).getByText(text).first().waitFor();
  const serving = (name, body) => (fresh) =>
    fresh.route('**/opened', (route) =>
      route.fulfill({ body, headers: { 'X-File-Name': encodeURIComponent(name) } }),
    );

  /** Gives the page coordinates of a place in the bracket, in the fitted view. */
  async function bracketView() {
    const { x, y, width, height } = await page.locator('.canvas').boundingBox();
    const { editor } = await openApp(exampleText('bracket'));
    editor.resize([width, height]);
    return (at) => {
      const screen = editor.state.camera.toScreen(at);
      return [x + screen[0], y + screen[1]];
    };
  }

  async function pull(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 6 });
  }

  test('dragging a point of the example moves it, and every constraint still holds', async () => {
    await open();
    await expectText('status', '3 degrees of freedom');
    const onPage = await bracketView();
    await pull(onPage(tip), onPage([-15, 65]));
    await page.mouse.up();

    const [saved] = (await save(page)).sketches;
    expect(distance(positions(saved).get('tip'), [-15, 65])).toBeLessThan(0.5);
    expect(violations(bracket, saved)).toEqual([]);
  });

  test('Escape cancels a drag that is already on the screen', async () => {
    await open();
    const onPage = await bracketView();
    // The top of the arm's end once it has moved: bare paper until then.
    const [x, y] = onPage([-15, 65 + 16]);
    const showsBlue = async () =>
      (await pixelColumn(page, x, y - 4, 8)).some(([red, , blue]) => blue - red > 100);

    await pull(onPage(tip), onPage([-15, 65]));
    expect(await showsBlue()).toBe(true);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    expect(await showsBlue()).toBe(false);
    const [saved] = (await save(page)).sketches;
    expect(distance(positions(saved).get('tip'), tip)).toBeLessThan(1e-6);
  });

  test('the wheel zooms about the pointer, and F fits again', async () => {
    await open();
    const onPage = await bracketView();
    const hovered = () => page.locator('.hovered').textContent();
    await page.mouse.move(...onPage([110, 0]));
    await page.mouse.wheel(0, -200);
    await expect.poll(hovered, { timeout: 20_000 }).toBe('toe');
    await page.mouse.move(...onPage([50, -16]));
    await expect.poll(hovered, { timeout: 20_000 }).toBe('');
    await page.keyboard.press('f');
    await page.mouse.move(...onPage([55, -16]));
    await expect.poll(hovered, { timeout: 20_000 }).toBe('bottom');
  });

  test.each([
    ['light', 1, 2],
    ['dark', 1.5, 2],
    ['light', 2, 3],
  ])(
    'a defined edge is sharp, in the %s text colour, at density %d',
    async (colorScheme, deviceScaleFactor, width) => {
      await open({ colorScheme, deviceScaleFactor });
      const [x, y] = (await bracketView())([52, -16]);
      const column = await pixelColumn(page, x, y - 5, 10);
      const text = await page.evaluate(() => getComputedStyle(document.body).color);
      const inked = column.filter(([red]) => Math.abs(red - column[0][0]) > 25);
      expect(inked.map((pixel) => `rgb(${pixel.join(', ')})`)).toEqual(Array(width).fill(text));
    },
  );

  test('it opens the file that the server offers, with a choice of sketches', async () => {
    await open({}, serving('Träger <b>.json', documentText([everyCurve, conflicting])));
    await expectText('banner', 'Träger <b>.json');
    await page.getByRole('button', { name: 'Sketches' }).click();
    await page.getByRole('menuitemradio', { name: 'conflicting' }).click();
    await expectText('status', 'Conflict');
  });

  test('a FreeCAD file opens, and what is left out is listed', async () => {
    const xml = freecad.documentXml(
      freecad.sketch('Sketch', [freecad.line([0, 0], [30, 10])]),
      freecad.object('Pad', 'PartDesign::Pad'),
    );
    await open({}, serving('part.FCStd', Buffer.from(freecad.zipped(xml))));
    await expectText('status', '4 degrees of freedom');
    await expectText('alert', 'Pad');
  });

  test('if the file offered is bad, it says so over the example', async () => {
    await open({}, serving('bad.json', '{'));
    await expectText('alert', 'bad.json could not be opened');
    await expectText('banner', 'bracket.json');
  });

  test('a picked file opens, and a bad one dropped after it leaves it alone', async () => {
    await open();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open' }).click();
    const buffer = Buffer.from(documentText([arm]));
    await (await chooser).setFiles({ name: 'arm.json', mimeType: 'application/json', buffer });
    await expectText('banner', 'arm.json');

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['PK\x03\x04'], 'cut.FCStd'));
      return transfer;
    });
    await page.dispatchEvent('canvas', 'drop', { dataTransfer });
    await expectText('alert', 'cut.FCStd could not be opened');
    expect((await save(page)).sketches[0].geometry).toEqual(arm.geometry);
  });
});
