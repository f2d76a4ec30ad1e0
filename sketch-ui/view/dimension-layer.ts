import type { ComponentChild } from 'preact';
import type { Workspace } from '../commands/command.js';

/** Children of the SVG that lies over the canvas, in CSS pixels. */
export function DimensionLayer(_workspace: Workspace): ComponentChild {
  return null;
}
