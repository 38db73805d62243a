import { FormatError } from '../runtime/common/base/format-error';
import { SetupError } from './electron-binary/setup-error';

/** Something that the user can put right. The message names the cause. */
export class UserError extends Error {
  override name = 'UserError';
}

/** The message alone for an error that the user can act on; the stack for a fault of ours. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const isKnown = [UserError, FormatError, SetupError].some((type) => error instanceof type);
  return isKnown || 'syscall' in error ? error.message : (error.stack ?? error.message);
}

/** Prints the error, and returns the exit status for it. */
export function reportError(error: unknown): number {
  process.stderr.write(`pmdesk: ${describeError(error)}\n`);
  return 1;
}
