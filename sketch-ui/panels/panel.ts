import type { IconNode } from 'lucide';
import type { ComponentChild } from 'preact';
import type { Workspace } from '../commands/command.js';

/** One tab of the side panel. Its view is a component, and is rendered on each change of the editor. */
export interface Panel {
  id: string;
  label: string;
  icon: IconNode;
  view(workspace: Workspace): ComponentChild;
}
