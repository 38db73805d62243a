import { PMERR_DOS_ERROR, PMERR_INVALID_PARM } from './constants';

/**
 * A failure as PM reports it. Programs never see one: where a call leaves the API, it becomes the
 * function's failure value and the thread's last error.
 */
export class PmError extends Error {
  override name = 'PmError';

  /** `result` replaces the usual failure value, which is FALSE or 0. */
  constructor(
    readonly code: number,
    readonly result?: number,
  ) {
    super(`PM error 0x${code.toString(16)}`);
  }
}

export function fail(code: number, result?: number): never {
  throw new PmError(code, result);
}

/** Fails with `code` unless `condition` holds. */
export function check(condition: unknown, code = PMERR_INVALID_PARM): asserts condition {
  if (!condition) fail(code);
}

/** Makes a function of the control program return this ERROR_ code. Any other function just fails. */
export function refuse(code: number): never {
  fail(PMERR_DOS_ERROR, code);
}
