import type { CommandDefinition, CommonOptions, Outcome } from '../command.js';
import { checkOutput, checkOverwrite, saveDocument, solveFile } from '../model.js';
import { summarize } from '../summary.js';

export const solve: CommandDefinition = {
  name: 'solve',
  summary: 'solve the sketches in a file',
  examples: [
    'plate.json',
    'plate.json --set width=120 --set "bore=0.25 in" -o wide.json',
    'bracket.FCStd --set Sketch.Constraint8=25 --json',
  ],

  declare(command): void {
    command
      .description(
        'Solve each sketch, and report its degrees of freedom, conflicts and redundancies.',
      )
      .argument('<file>', 'a Tangency (.json) or FreeCAD (.FCStd) document')
      .option('-o, --output <file>', 'save as .json; a sketch that does not solve stays as it was');
  },

  async run(command): Promise<Outcome> {
    const [file] = command.args;
    const { output, set } = command.opts<CommonOptions & { output?: string }>();
    if (output !== undefined) checkOutput(output, { needsExtension: false });
    // Parts that are not saved matter only as far as sketches take geometry from them.
    const solved = await solveFile(file, set, { parts: output === undefined ? 'needed' : 'all' });
    if (output !== undefined) {
      await checkOverwrite(file, solved.bytes, output);
      await saveDocument(output, solved.document);
    }
    return {
      succeeded: Object.values(solved.sketches).every((report) => report.status === 'solved'),
      json: { sketches: solved.sketches, assemblies: {} },
      lines: [...summarize(solved), ...(output === undefined ? [] : [`Wrote ${output}`])],
      warnings: solved.warnings,
    };
  },
};
