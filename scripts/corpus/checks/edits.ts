import type { Check } from '../check.js';
import { whyWrong } from '../parts.js';

export const edits: Check = {
  title: "Bodies follow a change of a dimension as FreeCAD's do",
  required: 0.9,
  isSlow: true,
  casesOf: (answer) =>
    (answer.edits ?? []).map(({ set, value, body, volume }) => ({
      name: `${body} with ${set}=${value}`,
      run: async (file) => whyWrong(await file.build({ [set]: value }), body, volume),
    })),
};
