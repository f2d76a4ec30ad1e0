import type { Command } from 'commander';
import type { Overrides } from '../document/index.js';

/** The options that every command takes. */
export interface CommonOptions {
  set?: Overrides;
  json?: boolean;
}

/** What a command has to tell. It prints nothing itself, so `--json` output is always clean. */
export interface Outcome {
  /** False if the model did not solve or a replay differs, which makes the exit code 1. */
  succeeded: boolean;
  /** The fields of the `--json` object, other than `warnings`. */
  json: Record<string, unknown>;
  /** The readable form. */
  lines: string[];
  warnings: string[];
}

export interface CommandDefinition {
  name: string;
  /** One line, for the list of commands. */
  summary: string;
  examples: string[];
  /** Its input is no model, so it takes no `--set`. */
  hasNoValues?: boolean;
  /** Adds the command's description, arguments and own options. */
  declare(command: Command): void;
  /** Reads those from `command`, once it is parsed. */
  run(command: Command): Promise<Outcome>;
}
