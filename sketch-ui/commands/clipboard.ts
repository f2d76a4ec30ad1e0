import type { Command } from './command.js';

export const clipboardCommands: Command[] = [];
