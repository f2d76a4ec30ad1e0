import { expect, test } from 'vitest';
import { sketchText } from '../sketch-ui/driver.js';
import { rectangle, rule } from '../solver2d/support/shapes.js';
import { clickAt, onPage, pixelColumn } from './harness.js';
import { describeInChromium } from './suite.js';

const height = rule('height: length right', { value: 40 });
const width = rule('width: length top', { value: '2 * half', placement: [0, -4.03] });

describeInChromium('dimensions', (harness) => {
  let page;

  async function open(sketch, options = {}) {
    const body = sketchText(sketch, { half: 30 });
    page = await harness.open(options, (fresh) =>
      fresh.route('**/opened', (route) =>
        route.fulfill({ body, headers: { 'X-File-Name': 'plate.json' } }),
      ),
    );
    await label('height').waitFor();
  }

  const label = (id) => page.locator(`[data-dimension=${id}] text`);
  const reads = (id, text) => expect.poll(() => label(id).textContent()).toBe(text);

  async function middleOf(locator) {
    const box = await locator.boundingBox();
    return [box.x + box.width / 2, box.y + box.height / 2];
  }

  test('one is placed, typed over, and scrubbed by its grip', async () => {
    await open(rectangle(60, 40, height));
    await page.keyboard.press('d');
    await clickAt(page, [20, 40], [30, 44]);
    await page.getByRole('textbox', { name: 'Value' }).waitFor();
    await page.keyboard.type('50');
    await page.keyboard.press('Enter');
    await reads('length1', '50');

    await page.mouse.move(...(await middleOf(label('length1'))));
    const [x, y] = await middleOf(page.locator('.dimensions .grip rect'));
    const [[left], [right]] = [await onPage(page, [0, 0]), await onPage(page, [5, 0])];
    await page.mouse.move(x, y, { steps: 4 });
    await page.mouse.down();
    await page.mouse.move(x + right - left, y, { steps: 4 });
    await reads('length1', '55');
    await page.mouse.up();
    await page.keyboard.press('Control+z');
    await reads('length1', '50');
  });

  test('lines cover whole pixels at an odd density, and a hover shows the expression', async () => {
    await open(rectangle(60, 40, height, width), { deviceScaleFactor: 1.5 });
    await page.addStyleTag({ content: 'canvas { visibility: hidden }' });
    const [x, y] = await onPage(page, [10, 43.03]);
    const column = await pixelColumn(page, Math.round(x), Math.round(y) - 4, 8);
    const shades = new Set(column.map(String));
    expect(shades.size).toBe(2);

    await page.mouse.move(...(await middleOf(label('width'))));
    await expect.poll(() => page.locator('.dimensions .detail').textContent()).toBe('= 2 * half');
  });
});
