import type { ComponentChild } from 'preact';
import type { Workspace } from '../commands/command.js';

/** Floats over the canvas while the sketch has a conflict. */
export function DiagnosisCard(_workspace: Workspace): ComponentChild {
  return null;
}
