import type { Answer } from './answers.js';
import type { CorpusFile } from './file.js';

/** One question that has a known answer. */
export interface Case {
  name: string;
  /** The cause of the miss, or nothing if the answer is right. To throw is to miss. */
  run(file: CorpusFile): Promise<string | undefined>;
}

/** One row of the table. */
export interface Check {
  title: string;
  /** The share of cases that must pass, from 0 to 1. */
  required: number;
  /** Whether it builds solids, and so is run on a sample of the files unless all are asked for. */
  isSlow?: boolean;
  casesOf(answer: Answer): Case[];
}
