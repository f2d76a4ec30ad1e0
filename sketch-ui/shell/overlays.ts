import type { IconNode } from 'lucide';
import type { Vector } from '../../solver2d/index.js';
import { type Command, runCommand, type Workspace } from '../commands/command.js';
import type { Editor } from '../editor/editor.js';

export interface MenuItem {
  label: string;
  icon?: IconNode;
  shortcut?: string;
  /** A quiet remark at the right. */
  note?: string;
  isDisabled?: boolean;
  /** Marks one of a set of choices, and says whether it is the present one. */
  isChosen?: boolean;
  run(): void;
}

export interface MenuRequest {
  label: string;
  /** Rules go between them. The first scrolls if the menu is too long. */
  sections: MenuItem[][];
  /** The button that it hangs from, or a place on the page. */
  anchor: HTMLElement | Vector;
}

export type DialogName = 'palette' | 'shortcuts' | 'examples' | 'recent';

export type Renamed = 'document' | 'sketch';

/** Which menu, dialog or field for a name lies over the app. */
export class Overlays {
  menu?: MenuRequest;
  dialog?: DialogName;
  renamed?: Renamed;

  constructor(private readonly editor: Editor) {}

  /** A second press of the same button closes its menu. */
  showMenu(menu: MenuRequest): void {
    this.menu = this.menu?.anchor === menu.anchor ? undefined : menu;
    this.editor.notify();
  }

  showDialog(dialog: DialogName): void {
    [this.menu, this.dialog] = [undefined, dialog];
    this.editor.notify();
  }

  rename(renamed: Renamed): void {
    this.renamed = renamed;
    this.editor.notify();
  }

  close(): void {
    this.menu = this.dialog = this.renamed = undefined;
    this.editor.notify();
  }
}

export function dialogCommand(id: DialogName, rest: Omit<Command, 'id' | 'run'>): Command {
  return { id, ...rest, run: ({ editor }) => editor.feature(Overlays).showDialog(id) };
}

export function commandItem(command: Command, workspace: Workspace): MenuItem {
  return {
    label: command.label,
    icon: command.icon,
    shortcut: command.shortcuts?.[0],
    isDisabled: command.isEnabled?.(workspace) === false,
    run: () => runCommand(command, workspace),
  };
}

/** The attributes that make a button open a menu. */
export function opensMenu(
  editor: Editor,
  label: string,
  sections: () => MenuItem[][],
): { 'aria-haspopup': 'menu'; onClick(event: Event): void } {
  return {
    'aria-haspopup': 'menu',
    onClick({ currentTarget }) {
      const anchor = currentTarget as HTMLElement;
      editor.feature(Overlays).showMenu({ label, sections: sections(), anchor });
    },
  };
}
