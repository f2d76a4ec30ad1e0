import { passes, type Tally } from './run.js';

/** The misses of each check, then a table with a row for each. */
export function report(tallies: Tally[]): string {
  const misses = tallies
    .filter((tally) => tally.misses.length > 0)
    .flatMap((tally) => [
      `Missed: ${tally.check.title}`,
      ...tally.misses.map((miss) => `  ${miss}`),
      '',
    ]);
  const header = ['check', 'passed', 'of', 'share', 'required', 'result'];
  return [...misses, ...alignColumns([header, ...tallies.map(rowOf)])].join('\n');
}

function rowOf(tally: Tally): string[] {
  const { check, cases, misses } = tally;
  const passed = cases - misses.length;
  const share = cases > 0 ? percent(passed / cases) : '-';
  return [
    check.title,
    `${passed}`,
    `${cases}`,
    share,
    percent(check.required),
    passes(tally) ? 'ok' : 'FAILED',
  ];
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function alignColumns(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]),
      )
      .join('  '),
  );
}
