import { expect, test } from 'vitest';
import { clickAt, save, untilReady } from './harness.js';
import { describeInChromium } from './suite.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const viewOf = (page) => page.locator('.canvas').getAttribute('data-view');

async function drawCircle(page, x) {
  await page.keyboard.press('c');
  await clickAt(page, [x, 20], [x + 4, 23]);
  await page.keyboard.press('Escape');
}

async function circlesIn(page) {
  const [{ geometry }] = (await save(page)).sketches;
  return geometry.map(({ center }) => Math.round(center[0]));
}

async function reload(page) {
  await page.reload();
  await untilReady(page);
}

describeInChromium('documents', (harness) => {
  let profile;

  /** A first tab, on a new document with a circle at x = 10. */
  async function startDrawing(prepare) {
    profile = await harness.profile({ viewport: { width: 720, height: 480 } });
    const tab = await profile.open(prepare);
    await press(tab, 'New');
    await drawCircle(tab, 10);
    return tab;
  }

  test('a reload straight after an edit keeps it and the view, and so does New', async () => {
    const page = await startDrawing();
    await page.keyboard.press('+');
    await drawCircle(page, 30);
    const view = await viewOf(page);
    await reload(page);
    expect([await circlesIn(page), await viewOf(page)]).toEqual([[10, 30], view]);

    await press(page, 'New');
    await press(page, 'Recent');
    await page.getByRole('button', { name: /^Untitled/ }).click();
    await page.getByRole('status').getByText('degrees of freedom').waitFor();
    expect(await circlesIn(page)).toEqual([10, 30]);
  });

  test('a crash straight after an edit loses nothing', async () => {
    const crashing = await startDrawing();
    const session = await profile.context.newCDPSession(crashing);
    await drawCircle(crashing, 30);
    session.send('Page.crash').catch(() => undefined);
    await crashing.waitForEvent('crash');
    expect(await circlesIn(await profile.open())).toEqual([10, 30]);
  });

  test('a duplicated tab and its original each keep their own edits', async () => {
    const first = await startDrawing();
    // A tab that is opened by script starts with a copy of the session, as a duplicated one does.
    const popup = first.waitForEvent('popup');
    await first.evaluate(() => void open(location.href));
    const second = await popup;
    await untilReady(second);
    await drawCircle(second, -30);
    await drawCircle(first, 30);
    for (const page of [first, second]) await reload(page);
    expect(await circlesIn(first)).toEqual([10, 30]);
    expect(await circlesIn(second)).toEqual([10, -30]);

    await Promise.all([first.close(), second.close()]);
    const page = await profile.open();
    expect(await circlesIn(page)).toEqual([10, 30]);
    await press(page, 'Recent');
    await expect.poll(() => page.getByRole('dialog').getByRole('listitem').count()).toBe(2);
  });

  test('with storage blocked and a strict security policy it works, and warns', async () => {
    const page = await startDrawing(async (fresh) => {
      await fresh.route('**/', async (route) => {
        const response = await route.fetch();
        const headers = { ...response.headers(), 'Content-Security-Policy': "default-src 'self'" };
        await route.fulfill({ response, headers });
      });
      await fresh.addInitScript(() => {
        addEventListener('securitypolicyviolation', (event) => reportError(event.blockedURI));
        const get = () => {
          throw new DOMException('Denied', 'SecurityError');
        };
        for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
          Object.defineProperty(window, name, { get });
      });
    });
    await page.getByRole('contentinfo').getByText('Autosave is off').waitFor();

    await page.keyboard.press('Control+k');
    await page.keyboard.type('inches\n');
    expect(await page.getByRole('contentinfo').textContent()).toMatch(/Grid [\d.]+ in/);
    expect(await circlesIn(page)).toEqual([10]);
  });
});
