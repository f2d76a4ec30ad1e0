import { unsupportedWarning } from '../../../document/wording.js';

/** What the import has to say about one sketch. */
export class Notes {
  /** Why the sketch cannot be solved here. */
  readonly obstacles: string[] = [];

  constructor(
    private readonly sketch: string,
    private readonly warnings: string[],
  ) {}

  warn(clause: string): void {
    this.warnings.push(`${this.sketch}: ${clause}.`);
  }

  /** Makes the sketch unsupported. */
  block(clause: string): void {
    const reason = `${clause}.`;
    this.obstacles.push(reason);
    this.warnings.push(unsupportedWarning(this.sketch, reason));
  }
}
