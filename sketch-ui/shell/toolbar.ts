import { ChevronDown } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Command, Workspace } from '../commands/command.js';
import { toolbarGroups } from '../commands/index.js';
import { Stage } from '../solids/stage.js';
import { commandButton, icon } from './controls.js';
import { keepsNoFocus, rove } from './focus.js';
import { commandItem, type MenuItem, opensMenu } from './overlays.js';
import { foldGroups, type Sizes, type Slot } from './toolbar-layout.js';
import './toolbar.css';

const forMouse: Sizes = { button: 32, arrow: 12, separator: 11 };
const forFinger: Sizes = { button: 40, arrow: 22, separator: 7 };
/** What its name adds to the part toolbar's first button, in pixels. */
const labelWidth = 56;

export function Toolbar(workspace: Workspace): ComponentChild {
  const { editor, toolbox } = workspace;
  const { sketch, selection, selectedConstraints } = editor.state;
  const { mode } = editor.feature(Stage);
  const groups = toolbarGroups[mode];
  const all = groups.flatMap(({ commands }) => commands.flat());
  const labelled = mode === 'part' ? all[0] : undefined;
  const host = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(innerWidth);
  /** The commands that have been used, the latest first. A menu's button shows the first of its own. */
  const [used, setUsed] = useState<Command[]>([]);
  const noteUse = (command: Command): void =>
    setUsed((before) => [...new Set([command, ...before])]);
  const buttons = (): HTMLElement[] => [...host.current!.querySelectorAll('button')];

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    observer.observe(host.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const tool = all.find(({ id }) => id === toolbox.kind.id);
    if (tool) noteUse(tool);
  }, [toolbox.kind]);
  // The toolbar is one stop for Tab, and the arrows move inside it.
  useLayoutEffect(() => {
    for (const [index, button] of buttons().entries()) button.tabIndex = index === 0 ? 0 : -1;
  }, [width, mode]);

  const slotView = (slot: Slot): ComponentChild => {
    if (slot.length === 1)
      return commandButton(slot[0], workspace, slot[0] === labelled ? 'labelled' : 'icon');
    const item = (command: Command): MenuItem => {
      const plain = commandItem(command, workspace);
      const run = (): void => {
        noteUse(command);
        plain.run();
      };
      return { ...plain, run };
    };
    const label = `More tools after ${slot[0].label}`;
    return h(
      'span',
      { class: 'variants' },
      commandButton(used.find((command) => slot.includes(command)) ?? slot[0], workspace),
      h(
        'button',
        { 'aria-label': label, ...opensMenu(editor, label, () => [slot.map(item)]) },
        icon(ChevronDown),
      ),
    );
  };

  const view = (): ComponentChild => {
    const sizes = matchMedia('(pointer: coarse)').matches ? forFinger : forMouse;
    const style = Object.entries(sizes).map(([name, pixels]) => [`--${name}`, `${pixels}px`]);
    return h(
      'div',
      {
        ref: host,
        class: 'toolbar',
        role: 'toolbar',
        'aria-label': 'Tools',
        style: Object.fromEntries(style),
        ...keepsNoFocus,
        onKeyDown: (event: KeyboardEvent) => rove(event, buttons(), 'row'),
      },
      foldGroups(groups, labelled ? width - labelWidth : width, sizes).map((slots, index) => [
        index > 0 && h('span', { role: 'separator', 'aria-orientation': 'vertical' }),
        slots.map(slotView),
      ]),
    );
  };
  // Asking each command whether it fits the selection is too slow for every move of the pointer.
  const pressed = all.map((command) => command.isActive?.(workspace)).join();
  return useMemo(view, [mode, sketch, selection, selectedConstraints, pressed, used, width]);
}
