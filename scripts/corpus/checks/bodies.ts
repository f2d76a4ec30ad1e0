import type { Check } from '../check.js';
import { whyWrong } from '../parts.js';

export const bodies: Check = {
  title: 'Bodies are built from their features, with the stored volume',
  required: 0.9,
  isSlow: true,
  casesOf: (answer) =>
    Object.entries(answer.bodies ?? {}).map(([name, { volume }]) => ({
      name,
      run: async (file) => whyWrong(await file.build(), name, volume),
    })),
};
