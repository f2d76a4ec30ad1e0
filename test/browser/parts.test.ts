import { expect, test } from 'vitest';
import { clickAt, clickInSpace, onPage, save, untilBuilt, untilReady } from './harness.js';
import { describeInChromium } from './suite.js';

describeInChromium('a part, with the real mouse and keys', (harness) => {
  let page;

  const press = (key) => page.keyboard.press(key);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const row = (name) => page.getByRole('treeitem', { name, exact: true });
  const status = () => page.getByRole('status').textContent();
  const patiently = (read) => expect.poll(read, { timeout: 60_000 });

  async function expectVolume(state, volume) {
    const shown = async () => {
      const [word, amount] = (await status()).split(' · ');
      return [word, Number(amount?.replace(/[^\d.]/g, ''))];
    };
    await patiently(shown).toEqual([state, expect.closeTo(volume, 1)]);
  }

  async function enter(name, text) {
    const field = page.getByRole('textbox', { name, exact: true });
    await field.click();
    await press('Control+a');
    await page.keyboard.type(text);
    await press('Enter');
    await field.waitFor({ state: 'detached', timeout: 60_000 });
  }

  test('is extruded, cut from a face and filleted, and follows its first dimension', async () => {
    // A plate with a blind bore, and a fillet along its top front edge.
    const plate = (width) => width * 40 * 12;
    const bore = Math.PI * 8 ** 2 * 5;
    const fillet = (width) => width * 4 ** 2 * (1 - Math.PI / 4);

    page = await harness.open();
    await click('New');
    await press('r');
    await clickAt(page, [0, 0], [55, 35]);
    await press('d');
    await clickAt(page, [20, 0], [20, -4]);
    await enter('Value', '60');
    await clickAt(page, [0, 20], [-6, 20]);
    await enter('Value', '40');
    await patiently(status).toBe('Fully defined');

    await click('Extrude');
    await enter('Distance', '1.2 cm');
    await expectVolume('Built', plate(60));

    await untilBuilt(page);
    await clickInSpace(page, [30, 20, 12]);
    await click('Sketch');
    await untilBuilt(page);
    await press('c');
    await clickAt(page, [25, 22]);
    await page.mouse.move(...(await onPage(page, [30, 25])));
    await page.keyboard.type('16');
    await press('Enter');
    await patiently(status).toBe('2 degrees of freedom');
    await click('Extrude');
    await click('Cut');
    await enter('Distance', '5');
    await expectVolume('Built', plate(60) - bore);

    await press('Shift+F');
    await untilBuilt(page);
    await clickInSpace(page, [30, 0, 12]);
    await page.keyboard.type('50');
    await page.getByRole('dialog').getByRole('alert').waitFor({ timeout: 60_000 });
    await expectVolume('Preview', plate(60) - bore);
    await enter('Radius', '4');
    await expectVolume('Built', plate(60) - bore - fillet(60));

    await row('Sketch 1').dblclick();
    await untilBuilt(page);
    const { x, y, width, height } = await page
      .locator('[data-dimension] text')
      .getByText('60', { exact: true })
      .boundingBox();
    await page.mouse.dblclick(x + width / 2, y + height / 2);
    await enter('Value', '80');
    await click('Finish sketch');
    await expectVolume('Built', plate(80) - bore - fillet(80));

    await row('Rollback bar').dragTo(row('Sketch 2'), { targetPosition: { x: 60, y: 2 } });
    await expectVolume('Rolled back', plate(80));
    await press('Alt+ArrowDown');
    await expectVolume('Rolled back', plate(80) - bore);

    const { parts } = await save(page);
    expect(parts[0].features.map(({ type }) => type)).toEqual(['extrude', 'extrude', 'fillet']);
    await page.reload();
    await untilReady(page);
    await expectVolume('Built', plate(80) - bore - fillet(80));
  });
});
