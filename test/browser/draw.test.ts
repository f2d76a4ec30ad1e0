import { expect, test } from 'vitest';
import { clickAt, onPage, save } from './harness.js';
import { describeInChromium } from './suite.js';

describeInChromium('drawing', (harness) => {
  test('sizes are typed without a click in their fields, and a double click ends a chain', async () => {
    const page = await harness.open();
    await page.getByRole('button', { name: 'New', exact: true }).first().click();
    await page.keyboard.press('r');
    await clickAt(page, [0, 0]);
    await page.mouse.move(...(await onPage(page, [20, 15])));
    await page.keyboard.type('40');
    await page.keyboard.press('Tab');
    await page.keyboard.type('25');
    await page.keyboard.press('Enter');
    await page.getByRole('status').getByText('Fully defined').waitFor();

    await page.keyboard.press('l');
    await clickAt(page, [0, 25]);
    await page.mouse.dblclick(...(await onPage(page, [40, 0])));
    await clickAt(page, [-30, -30]);
    const [{ geometry }] = (await save(page)).sketches;
    expect(geometry).toHaveLength(5);
    expect(geometry[4]).toMatchObject({ start: [0, 25], end: [40, 0] });
  }, 60_000);
});
