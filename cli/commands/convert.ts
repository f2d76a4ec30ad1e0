import type { CommandDefinition, CommonOptions, Outcome } from '../command.js';
import {
  buildFile,
  checkOutput,
  checkOverwrite,
  loadFile,
  saveBuilt,
  saveDocument,
} from '../model.js';
import { isSolidFormat, solidExtensions, summarizeParts } from '../solids.js';

export const convert: CommandDefinition = {
  name: 'convert',
  summary: 'save a file in another format',
  examples: ['bracket.FCStd bracket.json', 'plate.json wide.json --set width=120'],

  declare(command): void {
    command
      .description(
        'Save a file in the format that the extension of <out> names. ' +
          'Nothing moves, unless --set is given: then the sketches are solved first.',
      )
      .argument('<in>', 'a Tangency (.json) or FreeCAD (.FCStd) document')
      .argument('<out>', 'the file to write: .json, or the solids as .step or .stl');
  },

  async run(command): Promise<Outcome> {
    const [input, output] = command.args;
    checkOutput(output, { needsExtension: true, others: solidExtensions });
    const { set } = command.opts<CommonOptions>();
    if (isSolidFormat(output)) {
      const built = await buildFile(input, set);
      const failures = summarizeParts(built, true);
      const lines = [...failures, await saveBuilt(input, output, built)];
      return {
        succeeded: failures.length === 0,
        json: { output, failures },
        lines,
        warnings: built.warnings,
      };
    }
    const { bytes, document, failures, warnings } = await loadFile(input, set);
    await checkOverwrite(input, bytes, output);
    await saveDocument(output, document);
    return {
      succeeded: failures.length === 0,
      json: { output, failures },
      lines: [...failures, `Wrote ${output}`],
      warnings,
    };
  },
};
