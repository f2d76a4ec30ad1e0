/** A refusal of bad input. Its message is for the person who supplied that input. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  /**
   * @param reason What is wrong and, where it helps, what to do.
   * @param place Where in the file, such as `line 3, column 7` or `sketch "outline"`.
   */
  constructor(
    readonly reason: string,
    readonly place?: string,
  ) {
    super(place ? `${place}: ${reason}` : reason);
  }
}

const longestQuote = 80;

/** Quotes a user's text for a message: on one line, and cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text);
}

/** Runs `action`, and gives `place` to a refusal that has none yet. */
export function atPlace<Result>(place: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError && !error.place ? new InputError(error.reason, place) : error;
  }
}
