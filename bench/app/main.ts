/** Times the app in Chromium, with the real mouse, and weighs its first screen. */
import { gzipSync } from 'node:zlib';
import { findBrowser } from '../../scripts/browser.js';
import { serveApp, type ServedApp } from '../../scripts/served-app.js';
import { links, type Subject } from './sketches.js';
import { TimedPage } from './timed-page.js';

const steps = 20;

async function measure(app: ServedApp, { sketch, grip }: Subject): Promise<number[]> {
  const timed = await TimedPage.open(app, sketch);
  const { page } = timed;
  const [x, y] = await timed.locate(grip);
  const [other] = await timed.locate([grip[0] + 20, grip[1]]);

  // Each move changes what is lit.
  const hover = await timed.typical(steps, (step) => page.mouse.move(step % 2 ? x : other, y));
  const lit = await page.locator('.hovered').textContent();
  if (!lit) throw new Error('The pointer found nothing to hover over.');

  await page.mouse.down();
  const drag = await timed.typical(steps, (step) => page.mouse.move(x + 5 + step, y - step));
  const release = await timed.time(1, () => page.mouse.up());
  if (await page.getByRole('button', { name: 'Undo' }).isDisabled())
    throw new Error('The drag moved nothing.');

  await page.mouse.down({ button: 'middle' });
  const pan = await timed.typical(steps, (step) => page.mouse.move(x + 60 - step, y - 50));
  await page.close();
  return [hover, drag, pan, release];
}

/** Kilobytes, gzipped, of all that a first visit loads. */
async function weigh({ browser, url }: ServedApp): Promise<number> {
  const page = await browser.newPage();
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => response.ok() && bodies.push(response.body()));
  await page.goto(url, { waitUntil: 'networkidle' });
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await page.close();
  return bytes / 1000;
}

const executablePath = findBrowser();
if (!executablePath) throw new Error('Install Chrome or Chromium, or set TANGENCY_BROWSER.');
const app = await serveApp(executablePath);
try {
  const row = (name: string, cells: string[]): void =>
    console.log(name.padEnd(28) + cells.map((cell) => cell.padStart(12)).join(''));
  console.log(`Milliseconds of script, at 1280×720 in Chromium ${app.browser.version()}.\n`);
  row('', ['hover', 'drag frame', 'pan frame', 'release']);
  for (const curves of [300, 5000]) {
    for (const tied of [false, true]) {
      const subject = links(curves, tied);
      const times = await measure(app, subject);
      row(
        `${curves} curves, ${subject.name}`,
        times.map((time) => time.toFixed(1)),
      );
    }
  }
  console.log(`\nThe first screen loads ${Math.round(await weigh(app))} KB, gzipped.`);
} finally {
  await app.stop();
}
