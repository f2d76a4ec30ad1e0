import type { CDPSession, Page } from 'playwright-core';
import type { ServedApp } from '../../scripts/served-app.js';
import type { SketchJSON, Vector } from '../../solver2d/index.js';
import { median } from '../statistics.js';

/** The app in a page of its own, with a clock on its scripts. */
export class TimedPage {
  private constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {}

  static async open({ browser, url }: ServedApp, sketch: SketchJSON): Promise<TimedPage> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const sketches = [{ ...sketch, id: 'bench' }];
    const body = JSON.stringify({ format: 'tangency', version: 1, sketches });
    const headers = { 'X-File-Name': 'bench.json' };
    await page.route('**/opened', (route) => route.fulfill({ body, headers }));
    await page.goto(url);
    await page.locator('canvas').waitFor();
    await page.getByRole('status').getByText('degrees of freedom').waitFor();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new TimedPage(page, devtools);
  }

  /** Where a place in the sketch is on the page. */
  locate(at: Vector): Promise<Vector> {
    return this.page.locator('.canvas').evaluate((canvas: HTMLElement, [x, y]): Vector => {
      const [centerX, centerY, scale] = canvas.dataset.view!.split(' ').map(Number);
      const { left, top, width, height } = canvas.getBoundingClientRect();
      return [left + width / 2 + (x - centerX) * scale, top + height / 2 - (y - centerY) * scale];
    }, at);
  }

  /** The milliseconds of processor time that an action and the frames after it take on the page's thread. */
  async time(action: () => Promise<unknown>): Promise<number> {
    const before = await this.clock();
    await action();
    await this.page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
    return (await this.clock()) - before;
  }

  /** The median over some steps, after as many to warm up. */
  async typical(steps: number, action: (step: number) => Promise<unknown>): Promise<number> {
    const times: number[] = [];
    for (let step = 0; step < 2 * steps; step++) times.push(await this.time(() => action(step)));
    return median(times.slice(steps));
  }

  /** `ScriptDuration` misses microtasks, in which the page is rendered, so whole tasks are counted. */
  private async clock(): Promise<number> {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    const seconds = (name: string): number => metrics.find((each) => each.name === name)!.value;
    return 1000 * (seconds('TaskDuration') - seconds('DevToolsCommandDuration'));
  }
}
