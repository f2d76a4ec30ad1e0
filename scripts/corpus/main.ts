/** Checks the product against a folder of real files with known answers. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checks } from './checks/index.js';
import { report } from './report.js';
import { passes, runChecks } from './run.js';

const words = process.argv.slice(2);
const [folder, only] = words.filter((word) => word !== '--full');

if (folder === undefined || !existsSync(join(folder, 'answers.json'))) {
  console.error('Usage: npm run corpus -- DIR [TEXT] [--full]');
  console.error(
    'DIR must hold answers.json. With TEXT, only files whose path contains it are run.',
  );
  console.error('Without either, the checks that build solids are run on a sample of the files.');
  process.exitCode = 2;
} else {
  const tallies = await runChecks(folder, checks, {
    only,
    isFull: only !== undefined || words.includes('--full'),
  });
  const shown = only === undefined ? tallies : tallies.filter((tally) => tally.cases > 0);
  console.log(report(shown));
  process.exitCode = shown.length > 0 && shown.every(passes) ? 0 : 1;
}
