import { documentOfSketch } from '../../document/from-sketch.js';
import { InputError } from '../../document/index.js';
import { replayJournal } from '../../document/journal.js';
import { showFound } from '../../document/schema-errors.js';
import { count } from '../../document/wording.js';
import type { Divergence, Journal } from '../../solver2d/index.js';
import { encode } from '../../solver2d/journal.js';
import type { CommandDefinition, Outcome } from '../command.js';
import { isSameFile, readBytes } from '../files.js';
import { checkOutput, inFile, saveDocument } from '../model.js';
import { shorten } from '../summary.js';

/** A call that threw when it was recorded, and does so again. */
interface RepeatedError {
  index: number;
  call: string;
  error: string;
}

export const replay: CommandDefinition = {
  name: 'replay',
  summary: "make a solver journal's calls again",
  examples: ['fault.json', 'fault.json -o sketch.json --json'],
  hasNoValues: true,

  declare(command): void {
    command
      .description(
        'Make the calls that a journal recorded, and compare each result with the record.',
      )
      .argument('<file>', 'what sketch.journal() returned, as JSON')
      .option('-o, --output <file>', 'save the sketch after the last call as a .json document');
  },

  async run(command): Promise<Outcome> {
    const [file] = command.args;
    const { output } = command.opts<{ output?: string }>();
    if (output !== undefined) {
      checkOutput(output, { needsExtension: false });
      if (await isSameFile(file, output)) {
        throw new InputError('The sketch would replace its journal. Use another name.', output);
      }
    }
    const { journal, sketch, divergences } = await inFile(file, async () =>
      replayJournal(await readBytes(file)),
    );
    const errors = repeatedErrors(journal, divergences);
    const calls = journal.calls.length;
    const agrees = divergences.length === 0;
    const lines = [
      `${count(calls, 'call')} replayed: ${count(divergences.length, 'difference')} from the record`,
      ...shorten(divergences.map((each) => describeDivergence(each, calls))).map(indent),
      ...shorten(errors.map(describeError)).map(indent),
    ];
    const warnings: string[] = [];
    if (output !== undefined) {
      const saved = await inFile(file, async () => documentOfSketch(sketch.toJSON()));
      await saveDocument(output, saved.document);
      warnings.push(...saved.warnings);
      lines.push(`Wrote ${output}`);
    }
    const json = { agrees, calls, divergences: encode(divergences), errors };
    return { succeeded: agrees, json, lines, warnings };
  },
};

function repeatedErrors({ calls }: Journal, divergences: Divergence[]): RepeatedError[] {
  const differing = new Set(divergences.map(({ index }) => index));
  return calls.flatMap(({ call, error }, index) =>
    error === undefined || differing.has(index) ? [] : { index, call, error },
  );
}

function indent(line: string): string {
  return `  ${line}`;
}

function describeError({ index, call, error }: RepeatedError): string {
  return `calls[${index}] (${call}) throws, as recorded: ${error}`;
}

function describeDivergence(divergence: Divergence, calls: number): string {
  const { index, call, path, recorded, replayed } = divergence;
  const place = index < calls ? `calls[${index}] (${call})` : 'The final sketch';
  const show = (value: unknown): string => {
    if (value === undefined) return 'none';
    return path === 'error' ? JSON.stringify(value) : showFound(value);
  };
  return `${place}: ${path} was ${show(recorded)}, and is now ${show(replayed)}`;
}
