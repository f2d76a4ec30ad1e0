import { expect, test } from 'vitest';
import { documentOf } from '../kernel/support.js';
import { bossed } from '../sketch-ui/solids.js';
import { clickInSpace, inSpace, pixelColumn, untilBuilt } from './harness.js';
import { describeInChromium } from './suite.js';

async function colorAt(page, point) {
  const [x, y] = (await inSpace(page, point)).map(Math.round);
  const [[red, , blue]] = await pixelColumn(page, x, y, 1);
  return blue - red > 60 ? 'blue' : red - blue > 30 ? 'tan' : 'grey';
}

describeInChromium('the 3D view', ({ open }) => {
  test('loads when a part is opened, and shows a pick, a section and a side', async () => {
    const loaded = [];
    const page = await open({ reducedMotion: 'reduce' }, (blank) =>
      blank.on('request', (request) => loaded.push(request.url())),
    );
    expect(loaded.filter((url) => /viewer|worker|wasm/.test(url))).toEqual([]);

    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'part.json'));
        return transfer;
      },
      JSON.stringify(documentOf(bossed.sketches, bossed.features)),
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await untilBuilt(page);
    expect(await colorAt(page, [20, 0, 5])).toBe('grey');
    await clickInSpace(page, [20, 0, 5]);
    await page.mouse.move(0, 0);
    expect(await colorAt(page, [20, 0, 5])).toBe('blue');

    await page.getByRole('button', { name: 'Section view' }).click();
    expect(await colorAt(page, [20, 15, 13])).toBe('tan');
    expect(await colorAt(page, [35, 15, 13])).toBe('grey');

    await page.locator('.view-cube [data-direction="0 0 1"]').click();
    const [low, high] = [await inSpace(page, [5, 5, 0]), await inSpace(page, [5, 5, 50])];
    expect(high).toEqual(low.map((pixels) => expect.closeTo(pixels)));
  });
});
