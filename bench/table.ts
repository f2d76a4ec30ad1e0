import { tangency } from './engines/tangency.js';
import { geometricMean } from './statistics.js';
import type { Outcome } from './trial.js';

export interface Row {
  family: string;
  size: number;
  /** By engine. */
  outcomes: Map<string, Outcome>;
}

/** The fastest right answer, or else the first failure. */
export function best(outcomes: Outcome[]): Outcome | undefined {
  const timed = outcomes.filter((outcome) => outcome.kind === 'timed');
  return timed.toSorted((a, b) => a.milliseconds - b.milliseconds)[0] ?? outcomes[0];
}

/** The faster peer's time over Tangency's, where both have a right answer. */
export function speedUp({ outcomes }: Row): number | undefined {
  const own = outcomes.get(tangency.name);
  const peer = best([...outcomes].flatMap(([name, it]) => (name === tangency.name ? [] : it)));
  if (own?.kind !== 'timed' || peer?.kind !== 'timed') return undefined;
  return peer.milliseconds / own.milliseconds;
}

export function formatHeader(engines: string[]): string {
  return line('family', 'unknowns', engines, 'speed-up');
}

export function formatRow(row: Row): string {
  const ratio = speedUp(row);
  const cells = [...row.outcomes.values()].map(formatOutcome);
  return line(row.family, figure(row.size, 21), cells, ratio ? `${figure(ratio)}×` : '');
}

/** Why each missing time is missing, and the mean speed-up at each size. */
export function formatSummary(rows: Row[]): string[] {
  const notes = rows.flatMap(({ family, size, outcomes }) =>
    [...outcomes].flatMap(([engine, outcome]) =>
      outcome.kind === 'timed' ? [] : `${engine}, ${family} of ${size}: ${outcome.reason}`,
    ),
  );
  const means = [...new Set(rows.map(({ size }) => size))].flatMap((size) => {
    const ofSize = rows.filter((row) => row.size === size);
    const ratios = ofSize.flatMap((row) => speedUp(row) ?? []);
    if (ratios.length === 0) return [];
    return (
      `At ${figure(size, 21)} unknowns: ${figure(geometricMean(ratios))}× the faster peer ` +
      `(geometric mean of ${ratios.length} of ${ofSize.length} families)`
    );
  });
  return [notes, means].flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []));
}

function formatOutcome(outcome: Outcome): string {
  if (outcome.kind !== 'timed') return outcome.kind;
  const algorithm = outcome.algorithm === 'default' ? '' : `(${outcome.algorithm}) `;
  return `${algorithm}${figure(outcome.milliseconds)} ms`;
}

function figure(value: number, digits = 3): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

function line(family: string, size: string, cells: string[], ratio: string): string {
  const times = cells.map((cell) => cell.padStart(20)).join('');
  return `${family.padEnd(11)}${size.padStart(9)}${times}${ratio.padStart(11)}`.trimEnd();
}
