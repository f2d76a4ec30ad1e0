import type { CDPSession, Page } from 'playwright-core';
import type { ServedApp } from '../../scripts/served-app.js';
import type { SketchJSON, Vector } from '../../solver2d/index.js';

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
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 1000 });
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

  /**
   * The mean milliseconds of script, garbage collection included, for some steps and the frame after
   * each. The browser's own counter leaves out microtasks, so this is the thread's processor time, by
   * the share of it that the profiler finds in scripts.
   */
  async time(steps: number, action: (step: number) => Promise<unknown>): Promise<number> {
    await this.devtools.send('Profiler.start');
    const before = await this.clock();
    await this.repeat(steps, action);
    const spent = (await this.clock()) - before;
    const { profile } = await this.devtools.send('Profiler.stop');
    const hitsOutside = (...names: string[]): number =>
      profile.nodes
        .filter(({ callFrame }) => !names.includes(callFrame.functionName))
        .reduce((sum, { hitCount = 0 }) => sum + hitCount, 0);
    return (spent * hitsOutside('(idle)', '(program)')) / hitsOutside('(idle)') / steps;
  }

  /** The same, after as many steps to warm up. */
  async typical(steps: number, action: (step: number) => Promise<unknown>): Promise<number> {
    await this.repeat(steps, action);
    return this.time(steps, (step) => action(steps + step));
  }

  private async clock(): Promise<number> {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    const seconds = (name: string): number => metrics.find((each) => each.name === name)!.value;
    return 1000 * (seconds('TaskDuration') - seconds('DevToolsCommandDuration'));
  }

  private async repeat(steps: number, action: (step: number) => Promise<unknown>): Promise<void> {
    for (let step = 0; step < steps; step++) {
      await action(step);
      await this.page.evaluate('new Promise(requestAnimationFrame)');
    }
  }
}
