import { expect, test } from 'vitest';
import { commands, commandsIn, groupsIn, toolbarGroups } from '../../sketch-ui/commands/index.js';
import { searchCommands } from '../../sketch-ui/shell/dialogs/search.js';
import { foldGroups } from '../../sketch-ui/shell/toolbar-layout.js';

const repeated = (list) => list.filter((entry, index) => list.indexOf(entry) !== index);

test.each(['sketch', 'part'])('no two commands share an id, or a key in %s mode', (mode) => {
  expect(repeated(commands.map(({ id }) => id))).toEqual([]);
  expect(repeated(commandsIn(mode).flatMap(({ shortcuts = [] }) => shortcuts))).toEqual([]);
});

test.each(['sketch', 'part'])('the %s palette finds each command first by its name', (mode) => {
  for (const { label } of commandsIn(mode))
    expect(searchCommands(groupsIn(mode), label)[0].command.label).toBe(label);
});

test('the palette puts names before descriptions, and takes words in any order', () => {
  const list = [
    { label: 'Trim', description: 'Cuts a line short.' },
    { label: 'Spline' },
    { label: 'Centre line' },
    { label: 'Line' },
    { label: 'Circle' },
  ];
  const found = (query) =>
    searchCommands([{ label: 'Tools', commands: list }], query).map(({ command }) => command.label);
  expect(found('LINE')).toEqual(['Line', 'Centre line', 'Spline', 'Trim']);
  expect(found(' line cen')).toEqual(['Centre line']);
  expect(found('(')).toEqual([]);
});

test.each([1264, 900, 600, 304])('the toolbar fits %d pixels, and keeps every command', (room) => {
  const groups = foldGroups(toolbarGroups.sketch, room, { button: 32, arrow: 14, separator: 13 });
  const widths = groups.flat().map((slot) => (slot.length > 1 ? 46 : 32));
  expect(widths.reduce((a, b) => a + b) + 13 * (groups.length - 1)).toBeLessThanOrEqual(room);
  expect(groups.flat(2)).toEqual(toolbarGroups.sketch.flatMap((group) => group.commands.flat()));
});
