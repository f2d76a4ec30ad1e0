import type { IconNode } from 'lucide';
import type { ComponentChild } from 'preact';
import type { Workspace } from '../commands/command.js';
import type { Mode } from '../solids/stage.js';

/** One tab of the side panel. Its view is a component, and is rendered on each change of the editor. */
export interface Panel {
  id: string;
  label: string;
  icon: IconNode;
  /** The only mode that has it; by default, both do. */
  mode?: Mode;
  view(workspace: Workspace): ComponentChild;
}
