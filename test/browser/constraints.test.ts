import { expect, test } from 'vitest';
import { onSide, rectangle } from '../sketch-ui/constrained.js';
import { sketchText } from '../sketch-ui/driver.js';
import { clickAt } from './harness.js';
import { describeInChromium } from './suite.js';

describeInChromium('constraints', (harness) => {
  let page;

  async function open(sketch) {
    const reply = { body: sketchText(sketch), headers: { 'X-File-Name': 'test.json' } };
    const serve = (fresh) => fresh.route('**/opened', (route) => route.fulfill(reply));
    page = await harness.open({}, serve);
  }
  const untilStatus = (text) => page.getByRole('status').getByText(text).waitFor();

  test('a conflict is made with a key, explained, and mended with one click', async () => {
    await open(rectangle(onSide('length', 1, { value: 60 }), onSide('length', 2, { value: 40 })));
    await page.keyboard.press('e');
    await clickAt(page, [25, 10], [70, 20]);
    await untilStatus('Conflict');
    const card = page.getByRole('region', { name: 'Diagnosis' });
    expect(await card.locator('p').textContent()).toBe(
      'Equal on Line 1 and Line 2 contradicts the length of Line 2 (40 mm) and the length of Line 1 (60 mm).',
    );
    await card.getByRole('button', { name: 'Remove: Equal' }).hover();
    await expect.poll(() => page.locator('.glyph.hovered').count()).toBe(2);
    await card.getByRole('button', { name: 'Measure only: Length, Line 2' }).click();
    await untilStatus('2 degrees of freedom');
    await page.getByRole('row').getByText('(60 mm)').waitFor();
  });

  test('a long list has few rows, and is worked by keys', async () => {
    const geometry = Array.from({ length: 500 }, (_, k) => ({
      id: `segment${k + 1}`,
      type: 'segment',
      start: [0, k],
      end: [100, k],
    }));
    await open({ geometry, constraints: geometry.map((_, k) => onSide('horizontal', k + 1)) });
    await page.getByRole('row').first().click();
    expect(await page.getByRole('row').count()).toBeLessThan(60);
    const chosen = page.getByRole('row', { selected: true });
    await page.keyboard.press('End');
    await chosen.getByText('Line 500').waitFor();
    await page.keyboard.press('Delete');
    await chosen.getByText('Line 499').waitFor();
    await page.keyboard.press('F2');
    await page.getByRole('textbox', { name: 'Name' }).fill('<b>Shelf</b>');
    await page.keyboard.press('Enter');
    await page.getByRole('textbox', { name: 'Filter constraints' }).fill('shelf');
    await expect.poll(() => page.getByRole('row').count()).toBe(1);
    expect(await page.getByRole('row').textContent()).toBe('<b>Shelf</b>Horizontal · Line 499');
  });
});
