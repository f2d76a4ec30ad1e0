import { expect, test } from 'vitest';
import { save } from './harness.js';
import { describeInChromium } from './suite.js';

describeInChromium('the side panels', (harness) => {
  let page;

  /** On the bracket. */
  async function openPanel(name) {
    page = await harness.open();
    await page.getByRole('tab', { name }).click();
    return page.getByRole('tabpanel');
  }

  test('parameters are added, refused in place, renamed and scrubbed', async () => {
    const panel = await openPanel('Parameters');
    await panel.getByLabel('Name of the new parameter').click();
    await page.keyboard.type('wall\n4,5\n');

    const bore = panel.getByLabel('Value of bore');
    await panel.getByLabel('Value of wall').waitFor();
    await bore.click();
    await page.keyboard.type('wal * 4\n');
    expect(await panel.getByRole('alert').textContent()).toContain('Did you mean "wall"?');
    expect(await bore.inputValue()).toBe('wal * 4');
    await bore.fill('wall * 4');
    await page.keyboard.press('Enter');
    await panel.getByText('= 18 mm').waitFor();

    await panel.getByLabel('Name of wall').click();
    await page.keyboard.type('rim\n');
    const { x, y } = await panel.getByLabel('Value of rim').boundingBox();
    await page.mouse.move(x + 20, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 10, { steps: 2 });
    await page.mouse.up();
    expect((await save(page)).parameters).toMatchObject({ bore: 'rim * 4', rim: 5 });
  }, 60_000);

  test('a motion plays, is not saved, and ends on Escape', async () => {
    const panel = await openPanel('Motion');
    const before = await save(page);
    const position = () => panel.getByRole('slider').getAttribute('aria-valuetext');
    await panel.getByRole('button', { name: 'Play' }).click();
    await expect.poll(position, { timeout: 20_000 }).not.toBe('110 mm');
    await panel.getByRole('button', { name: 'Pause' }).click();
    expect(await save(page)).toEqual(before);
    await page.keyboard.press('Escape');
    await expect.poll(position, { timeout: 20_000 }).toBe('110 mm');
  }, 60_000);
});
