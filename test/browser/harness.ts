import { readFile } from 'node:fs/promises';
import { findBrowser } from '../../scripts/browser.js';
import { serveApp } from '../../scripts/served-app.js';

const executablePath = findBrowser();
export const skipBrowserTests = !executablePath && !process.env.CI;
if (skipBrowserTests) {
  console.warn('\n*** BROWSER TESTS SKIPPED: install Chrome, or set TANGENCY_BROWSER. ***\n');
}

/** Builds the app, serves it on loopback, and starts a browser. */
export async function startHarness() {
  if (!executablePath) throw new Error('CI needs a Chrome or Chromium for the browser tests.');
  const { url, browser, stop } = await serveApp(executablePath);

  const viewport = { width: 1280, height: 720 };
  async function visit(page, prepare) {
    const errors = [];
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => errors.push(error.message));
    await prepare?.(page);
    await page.goto(url);
    await untilReady(page);
    return { page, errors };
  }

  return {
    /** A tab with storage of its own. `prepare` gets the page before it loads. */
    async open(options = {}, prepare = undefined) {
      return visit(await browser.newPage({ viewport, ...options }), prepare);
    },
    /** A browser profile, whose tabs share their storage. */
    async profile(options = {}) {
      const context = await browser.newContext({ viewport, ...options });
      return { context, open: async (prepare) => visit(await context.newPage(), prepare) };
    },
    stop,
  };
}

/** Waits until the page shows a document. */
export async function untilReady(page) {
  await page.locator('canvas:visible').first().waitFor();
  await page.locator('.file-name').getByText(/./).waitFor();
}

/** Where a place in the sketch now is on the page. */
export function onPage(page, at) {
  return page.locator('.canvas').evaluate((canvas, [x, y]) => {
    const [centerX, centerY, scale] = canvas.dataset.view.split(' ').map(Number);
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return [left + width / 2 + (x - centerX) * scale, top + height / 2 - (y - centerY) * scale];
  }, at);
}

/** Clicks places in the sketch with the real mouse. */
export async function clickAt(page, ...places) {
  for (const at of places) {
    const [x, y] = await onPage(page, at);
    await page.mouse.move(x, y, { steps: 2 });
    await page.mouse.click(x, y);
  }
}

/** Waits until the solids are up to date and drawn. */
export async function untilBuilt(page) {
  await page.locator('.viewer[aria-busy="false"]').waitFor();
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Where a point in space now is on the page. */
export function inSpace(page, at) {
  return page.locator('.viewer[data-view]').evaluate((viewer, point) => {
    const map = viewer.dataset.view.split(' ').map(Number);
    const { left, top } = viewer.getBoundingClientRect();
    return [left, top].map((edge, row) =>
      [...point, 1].reduce((sum, value, k) => sum + map[4 * row + k] * value, edge),
    );
  }, at);
}

/** Clicks points in space with the real mouse. */
export async function clickInSpace(page, ...points) {
  for (const at of points) await page.mouse.click(...(await inSpace(page, at)));
}

export async function save(page) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save' }).click();
  return JSON.parse(await readFile(await (await download).path(), 'utf8'));
}

/** The red, green and blue that the screen shows in a column of device pixels. */
export async function pixelColumn(page, x, top, height) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const image = await page.screenshot({ clip: { x, y: top, width: 1, height } });
  return page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(1, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    return Array.from({ length: bitmap.height }, (_, y) =>
      Array.from(context.getImageData(0, y, 1, 1).data.slice(0, 3)),
    );
  }, Array.from(image));
}
