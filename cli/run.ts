import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError, quote } from '../document/errors.js';
import { suggestChoice } from '../document/wording.js';
import type { CommandDefinition, CommonOptions, Outcome } from './command.js';
import { commands } from './commands/index.js';
import { packageVersion } from './package.js';
import { parseSetting } from './settings.js';
import { joinLines, type Terminal } from './terminal.js';

const exitCodes = { done: 0, unsolved: 1, badInput: 2, ownFault: 70 };

const exitHelp = `
Exit codes:
  0  done
  1  the model does not solve, or a replay differs from its record
  2  bad input or usage`;

/** Runs a command line, given without the program's name, and returns the exit code. */
export async function run(words: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode = exitCodes.done;
  const program = createProgram(terminal);
  for (const definition of commands) {
    const command = addCommand(program, definition);
    command.action(async () => {
      const outcome = await definition.run(command);
      print(outcome, command.opts<CommonOptions>(), terminal);
      if (!outcome.succeeded) exitCode = exitCodes.unsolved;
    });
  }
  try {
    checkCommandName(words);
    await program.parseAsync(words, { from: 'user' });
    return exitCode;
  } catch (error) {
    return report(error, terminal);
  }
}

function createProgram(terminal: Terminal): Command {
  return new Command('tangency')
    .description('A parametric CAD sketcher, built around a sparse geometric constraint solver.')
    .version(packageVersion())
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.error,
      outputError: (message, write) => write(message.replace(/^error:/, 'tangency:')),
    })
    .addHelpText(
      'after',
      '\n"tangency FILE" opens a file. "tangency help solve" tells of a command.',
    )
    .addHelpText('afterAll', exitHelp);
}

function addCommand(program: Command, definition: CommandDefinition): Command {
  const { name, summary, examples } = definition;
  const command = program.command(name, { isDefault: definition === commands[0] }).summary(summary);
  definition.declare(command);
  const exampleLines = examples.map((example) => `  tangency ${name} ${example}`);
  if (!definition.hasNoValues) {
    command.option(
      '--set <name=value>',
      'give a parameter or a SKETCH.DIMENSION a number or an expression; may be repeated',
      parseSetting,
    );
  }
  return command
    .option('--json', 'print one JSON object, and nothing else')
    .addHelpText('after', `\nExamples:\n${exampleLines.join('\n')}`);
}

/** Since `tangency FILE` means `open`, a mistyped or misplaced command would be taken for a file. */
function checkCommandName(words: readonly string[]): void {
  const names = [...commands.map((command) => command.name), 'help'];
  const [first = '', second] = words;
  if (first === 'help' && second && !second.startsWith('-') && !names.includes(second)) {
    throw new InputError(`There is no command ${quote(second)}.${suggestChoice(second, names)}`);
  }
  if (first.startsWith('-') && !/^(-h|--help|-V|--version)$/.test(first)) {
    const late = words.find((word) => names.includes(word) && !existsSync(word));
    if (late) throw new InputError(`Put the command first: tangency ${late} … ${first}`);
  }
  if (!/^\p{L}+$/u.test(first) || names.includes(first) || existsSync(first)) return;
  throw new InputError(
    `There is no command or file ${quote(first)}.${suggestChoice(first, names)}`,
  );
}

function print(outcome: Outcome, options: CommonOptions, terminal: Terminal): void {
  const { json, lines, warnings } = outcome;
  if (options.json) return terminal.out(`${JSON.stringify({ ...json, warnings })}\n`);
  terminal.error(joinLines(warnings.map((warning) => `Warning: ${warning}`)));
  terminal.out(joinLines(lines));
}

function report(error: unknown, terminal: Terminal): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? exitCodes.done : exitCodes.badInput;
  }
  if (error instanceof InputError) {
    terminal.error(joinLines([`tangency: ${error.message}`]));
    return exitCodes.badInput;
  }
  const details = error instanceof Error ? error.stack : String(error);
  terminal.error(`tangency: This is a fault in Tangency, not in your file.\n${details}\n`);
  return exitCodes.ownFault;
}
