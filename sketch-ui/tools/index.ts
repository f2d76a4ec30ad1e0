import { select } from './select.js';
import type { ToolKind } from './tool.js';

/** The first is the one that the app starts with. */
export const tools: readonly ToolKind[] = [select];
