import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Engine } from './engines/engine.js';
import { engines } from './engines/index.js';
import { builtSolver, tangency } from './engines/tangency.js';
import type { Family } from './families/family.js';
import { families } from './families/index.js';
import { best, formatHeader, formatRow, formatSummary, type Row } from './table.js';
import { type Outcome, runTrial } from './trial.js';

interface Options {
  sizes: number[];
  families: Family[];
  engines: Engine[];
  limit: number;
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) {
    throw new InvalidArgumentError(`"${text}" is not a whole number from 1 to 999999.`);
  }
  return Number(text);
}

/** An option that picks entries of `list` by name, and all of them by default. */
function subset(flags: string, list: readonly { name: string }[]): Option {
  const names = list.map(({ name }) => name);
  return new Option(flags, 'separated by commas')
    .default(list, names.join(','))
    .argParser((text) => {
      const wanted = text.split(',');
      const unknown = wanted.find((name) => !names.includes(name));
      if (unknown !== undefined) {
        throw new InvalidArgumentError(`"${unknown}" is not one of ${names.join(', ')}.`);
      }
      return list.filter(({ name }) => wanted.includes(name));
    });
}

async function measure(family: string, size: number, options: Options): Promise<Row> {
  const outcomes = new Map<string, Outcome>();
  for (const { name: engine, algorithms } of options.engines) {
    const tried: Outcome[] = [];
    for (const algorithm of algorithms) {
      tried.push(await runTrial({ engine, algorithm, family, size }, options.limit));
    }
    const outcome = best(tried);
    if (outcome) outcomes.set(engine, outcome);
  }
  return { family, size, outcomes };
}

const program = new Command('npm run bench --')
  .description('Times load + solve + count of freedoms, and checks every answer.')
  .option(
    '--sizes <counts>',
    'unknowns, separated by commas',
    (text) => text.split(',').map(wholeNumber),
    [50, 200, 1000],
  )
  .addOption(subset('--families <names>', families))
  .addOption(subset('--engines <names>', engines))
  .option('--limit <seconds>', 'time for one engine on one sketch', wholeNumber, 30)
  .parse();
const options = program.opts<Options>();
if (options.engines.includes(tangency) && !existsSync(builtSolver)) {
  program.error('dist/solver2d.js is missing. Use "npm run bench", which builds it first.');
}

console.log('Load + solve + count of freedoms: warm medians, with every answer checked.');
console.log(`Node ${process.versions.node} on ${cpus()[0]?.model ?? process.arch}\n`);
console.log(formatHeader(options.engines.map(({ name }) => name)));
const rows: Row[] = [];
for (const size of options.sizes) {
  for (const family of options.families) {
    const row = await measure(family.name, size, options);
    console.log(formatRow(row));
    rows.push(row);
  }
}
for (const line of formatSummary(rows)) console.log(line);

const own = rows.flatMap(({ outcomes }) => outcomes.get(tangency.name) ?? []);
if (own.some(({ kind }) => kind !== 'timed')) process.exitCode = 1;
