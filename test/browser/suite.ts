import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { skipBrowserTests, startHarness } from './harness.js';

/**
 * Tests that share a browser. `open` and `profile` are the harness's. What they opened is closed
 * after each test, which fails if a page threw.
 */
export function describeInChromium(title, body) {
  describe.skipIf(skipBrowserTests)(`${title} in Chromium`, () => {
    let harness;
    const [closers, faults] = [[], []];
    beforeAll(async () => void (harness = await startHarness()));
    afterEach(async () => {
      for (const each of closers.splice(0)) await each.close();
      expect(faults.splice(0).flat()).toEqual([]);
    });
    afterAll(() => harness?.stop());

    const watched = ({ page, errors }) => {
      closers.push(page);
      faults.push(errors);
      return page;
    };
    body({
      open: async (...settings) => watched(await harness.open(...settings)),
      async profile(options) {
        const { context, open } = await harness.profile(options);
        closers.push(context);
        return { context, open: async (prepare) => watched(await open(prepare)) };
      },
    });
  });
}
