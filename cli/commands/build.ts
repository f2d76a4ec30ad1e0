import type { CommandDefinition, CommonOptions, Outcome } from '../command.js';
import { buildFile, checkOutput, saveBuilt } from '../model.js';
import { hasFailedPart, solidExtensions, summarizeParts } from '../solids.js';
import { summarize } from '../summary.js';

export const build: CommandDefinition = {
  name: 'build',
  summary: 'solve the sketches and build the parts',
  examples: ['plate.json -o plate.step', 'bracket.FCStd --set Width=50 -o bracket.stl'],

  declare(command): void {
    command
      .description('Solve the sketches, build each part from its features, and report its size.')
      .argument('<file>', 'a Tangency (.json) or FreeCAD (.FCStd) document')
      .option('-o, --output <file>', 'save as .json, or the solids as .step or .stl');
  },

  async run(command): Promise<Outcome> {
    const [file] = command.args;
    const { output, set } = command.opts<CommonOptions & { output?: string }>();
    if (output !== undefined)
      checkOutput(output, { needsExtension: false, others: solidExtensions });
    const built = await buildFile(file, set);
    const isSolved = Object.values(built.sketches).every(
      ({ status }) => status === 'solved' || status === 'unsupported',
    );
    const saving = output === undefined ? [] : [await saveBuilt(file, output, built)];
    return {
      succeeded: isSolved && !hasFailedPart(built),
      json: { sketches: built.sketches, assemblies: {}, parts: built.parts },
      lines: [...summarize(built), ...summarizeParts(built), ...saving],
      warnings: built.warnings,
    };
  },
};
