/** A file that cannot be read. The message names the cause, and is meant for the user. */
export class FormatError extends Error {
  override name = 'FormatError';
}
