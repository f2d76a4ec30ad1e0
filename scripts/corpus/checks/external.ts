import type { Check } from '../check.js';
import { whyDisagrees } from '../geometry.js';

export const external: Check = {
  title: 'Sketches with external geometry solve in place, and agree',
  required: 0.9,
  isSlow: true,
  casesOf: (answer) =>
    Object.entries(answer.sketches ?? {})
      .filter(([, expected]) => expected.external)
      .map(([name, expected]) => ({
        name,
        run: async (file) => whyDisagrees(await file.whole(), await file.build(), name, expected),
      })),
};
