import type { ComponentChild } from 'preact';
import type { Workspace } from '../commands/command.js';

/** Children of the SVG that lies over the canvas, in CSS pixels. */
export function GlyphLayer(_workspace: Workspace): ComponentChild {
  return null;
}
