import type { IconNode } from 'lucide';
import type { Editor } from '../editor/editor.js';
import type { Files } from '../editor/files.js';
import type { Mode } from '../solids/stage.js';
import type { ToolKind } from '../tools/tool.js';
import type { Toolbox } from '../tools/toolbox.js';

export interface Workspace {
  editor: Editor;
  files: Files;
  toolbox: Toolbox;
}

/** Something that a button, a key or the palette does. */
export interface Command {
  id: string;
  label: string;
  /** One sentence, for the tooltip and the palette. */
  description?: string;
  icon: IconNode;
  /** Such as `Ctrl+Shift+Z`. The first is the one shown. `Ctrl` also stands for the Command key. */
  shortcuts?: string[];
  /** By default, always. */
  isEnabled?(workspace: Workspace): boolean;
  /** Marks a tool or a switch, and says whether it is on. */
  isActive?(workspace: Workspace): boolean;
  /** It refuses something by throwing an `InputError`, whose message is shown. */
  run(workspace: Workspace): void;
}

/** The commands under one heading. In the toolbar, an inner list is one button with a menu. */
export interface CommandGroup {
  label: string;
  /** The only mode that has them; by default, both do. */
  mode?: Mode;
  commands: (Command | Command[])[];
}

export function toolCommand(kind: ToolKind): Command {
  const { id, label, description, icon, shortcut } = kind;
  return {
    id,
    label,
    description,
    icon,
    shortcuts: shortcut ? [shortcut] : [],
    isEnabled: ({ editor }) => editor.isEditable && (kind.isEnabled?.(editor) ?? true),
    isActive: ({ toolbox }) => toolbox.kind === kind,
    run: ({ toolbox }) => toolbox.choose(kind),
  };
}

export function runCommand(command: Command, workspace: Workspace): void {
  if (command.isEnabled?.(workspace) === false) return;
  workspace.editor.attempt(() => command.run(workspace));
}
