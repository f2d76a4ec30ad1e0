import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { clickAt, onPage, save, skipBrowserTests, startHarness } from './harness.js';

describe.skipIf(skipBrowserTests)('the frame of the app in Chromium', () => {
  let harness;
  let page;
  const button = (name) => page.getByRole('button', { name, exact: true });
  beforeAll(async () => {
    harness = await startHarness();
    ({ page } = await harness.open({ viewport: { width: 900, height: 480 } }));
  });
  afterAll(() => harness?.stop());

  test('after a click on the toolbar, Space pans and Enter goes to the tool', async () => {
    await button('New').click();
    await button('Line').click();
    const [x, y] = await onPage(page, [0, 0]);
    await page.mouse.move(200, 200);
    await page.keyboard.down('Space');
    await page.mouse.down();
    await page.mouse.move(230, 220);
    await page.mouse.up();
    await page.keyboard.up('Space');
    expect(await onPage(page, [0, 0])).toEqual([expect.closeTo(x + 30), expect.closeTo(y + 20)]);

    await clickAt(page, [10, 10], [40, 25]);
    await page.keyboard.press('Enter');
    await clickAt(page, [-30, 35]);
    expect((await save(page)).sketches[0].geometry).toHaveLength(1);
  });

  test('keys alone choose a variant, and its button keeps it', async () => {
    await button('Rectangle').focus();
    for (const key of ['ArrowRight', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter', 'Escape'])
      await page.keyboard.press(key);
    await button('Centre rectangle').focus();
    expect(await page.getByRole('tooltip').textContent()).toMatch(/^Centre rectangle(Shift\+|⇧)R/);
  });

  test('a right click offers what the line under it can take', async () => {
    await button('New').click();
    await page.keyboard.press('l');
    await clickAt(page, [10, 10], [40, 25]);
    await page.keyboard.press('Escape');
    await page.mouse.click(...(await onPage(page, [20, 15])), { button: 'right' });
    await page.getByRole('menuitem', { name: 'Horizontal' }).waitFor();
    expect(await page.getByRole('menuitem', { name: 'Parallel' }).count()).toBe(0);
    await page.getByRole('menuitem', { name: 'Horizontal' }).click();
    await button('Undo: Horizontal').waitFor();
  });
});
