import { showNumber } from '../../document/wording.js';
import { measureSolids } from '../../kernel/index.js';
import { measureDrawing } from '../../kernel/plane/measures.js';
import type { CommandDefinition, CommonOptions, Outcome } from '../command.js';
import { buildFile } from '../model.js';
import { hasFailedPart, productsOf, summarizeParts } from '../solids.js';
import { summarize } from '../summary.js';

const showPoint = (point: number[]): string =>
  `(${point.map((value) => showNumber(Number(value.toFixed(9)))).join(', ')})`;
const showBox = ([low, high]: number[][]): string =>
  `Box       ${showPoint(low)} to ${showPoint(high)}`;

export const measure: CommandDefinition = {
  name: 'measure',
  summary: 'give the volume, area and box of the solids in a file',
  examples: ['plate.json', 'bracket.FCStd --set Width=50 --json'],

  declare(command): void {
    command
      .description(
        'Give totals over the solids of all parts; or, if there are no parts, the length and box of the sketches.',
      )
      .argument('<file>', 'a Tangency (.json) or FreeCAD (.FCStd) document');
  },

  async run(command): Promise<Outcome> {
    const built = await buildFile(command.args[0], command.opts<CommonOptions>().set);
    const { warnings, document, parts } = built;
    const products = productsOf(built);
    if (products.length === 0 && !hasFailedPart(built)) {
      const failures = summarize(built, ['conflict', 'failed']);
      const { length, box } = measureDrawing(document.sketches ?? []);
      const lines = [...failures, `Length    ${showNumber(length)} mm`, showBox(box)];
      return { succeeded: failures.length === 0, json: { length, box }, lines, warnings };
    }

    const measures = measureSolids(products.flatMap(({ solids }) => solids));
    const masses = Object.values(parts).map((part) => part.mass ?? (part.volume > 0 ? NaN : 0));
    const mass = masses.reduce((sum, each) => sum + each, 0) || undefined;
    const failures = summarizeParts(built, true);
    const lines = [
      ...failures,
      `Solids    ${measures.solids}`,
      `Volume    ${showNumber(measures.volume)} mm³`,
      `Area      ${showNumber(measures.area)} mm²`,
      ...(mass ? [`Mass      ${showNumber(mass)} kg`] : []),
      `Centroid  ${showPoint(measures.centroid)}`,
      showBox(measures.box),
    ];
    return {
      succeeded: failures.length === 0,
      json: { ...measures, mass, failures },
      lines,
      warnings,
    };
  },
};
