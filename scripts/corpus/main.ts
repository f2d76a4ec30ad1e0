/** Checks the product against a folder of real files with known answers. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checks } from './checks/index.js';
import { report } from './report.js';
import { passes, runChecks } from './run.js';

const [folder, only] = process.argv.slice(2);

if (folder === undefined || !existsSync(join(folder, 'answers.json'))) {
  console.error('Usage: npm run corpus -- DIR [TEXT]');
  console.error(
    'DIR must hold answers.json. With TEXT, only files whose path contains it are run.',
  );
  process.exitCode = 2;
} else {
  const tallies = await runChecks(folder, checks, only);
  const shown = only === undefined ? tallies : tallies.filter((tally) => tally.cases > 0);
  console.log(report(shown));
  process.exitCode = shown.length > 0 && shown.every(passes) ? 0 : 1;
}
