import type { Command, CommandGroup } from '../../commands/command.js';

export interface Match {
  command: Command;
  group: string;
}

/** The commands that hold every word of `query`, those whose names fit best first. */
export function searchCommands(groups: readonly CommandGroup[], query: string): Match[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return groups
    .flatMap(({ label, commands }) => commands.flat().map((command) => ({ command, group: label })))
    .map((match) => ({ match, rank: rankOf(match, words) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ match }) => match);
}

/** Lower is better, and -1 is no match. */
function rankOf({ command, group }: Match, words: string[]): number {
  const label = command.label.toLowerCase();
  const everything = `${label} ${group} ${command.description ?? ''}`.toLowerCase();
  const startsWordOf = (text: string): boolean =>
    words.every((word) => ` ${text}`.includes(` ${word}`));
  return [
    label === words.join(' '),
    label.startsWith(words.join(' ')),
    startsWordOf(label),
    words.every((word) => label.includes(word)),
    startsWordOf(everything),
  ].indexOf(true);
}
