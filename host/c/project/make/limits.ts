// Bounds on the reading of one makefile, with all that it includes and calls.

import { UserError } from '../../../report';

export const LIMITS = {
  /** Of macros within macros, and of targets that depend on targets. */
  nesting: 100,
  /** Of included makefiles, response files and calls of make. */
  fileNesting: 10,
  /** All that is read, and all that macros expand to. */
  characters: 32 << 20,
  /** Lines, uses of macros, targets and commands. */
  steps: 500_000,
  lineLength: 100_000,
};

export class Budget {
  /** The file and line in hand, for errors. */
  place: string;
  private characters = 0;
  private steps = 0;

  constructor(path: string) {
    this.place = path;
  }

  fail(cause: string): never {
    throw new UserError(`${this.place}: ${cause}.`);
  }

  /** Counts one step, which gives `text`. */
  spend(text = ''): string {
    this.characters += text.length;
    if (++this.steps > LIMITS.steps)
      this.fail(`it takes more than the limit of ${LIMITS.steps} steps`);
    if (this.characters > LIMITS.characters)
      this.fail(`it expands past the limit of ${LIMITS.characters >> 20} MB`);
    return text;
  }

  checkLength(length: number): void {
    if (length > LIMITS.lineLength)
      this.fail(`a line grows past the limit of ${LIMITS.lineLength} characters`);
  }

  checkNesting(depth: number, limit: 'nesting' | 'fileNesting', what: string): void {
    if (depth > LIMITS[limit])
      this.fail(`${what} nested deeper than the limit of ${LIMITS[limit]}`);
  }
}
