// The desktop's own files: JSON with a version, written whole or not at all.

import { readFileSync, statSync } from 'node:fs';
import { FormatError } from '../runtime/common/base/format-error';
import { isRecord } from '../runtime/common/state/settings';
import { setAside, writeAtomically } from './files/safe-files';

const VERSION = 1;
const MAX_BYTES = 32 << 20;

export class SavedJson<T extends object> {
  constructor(
    private readonly path: string,
    /** Fills in defaults, and throws a FormatError for what is wrong. */
    private readonly check: (given: Record<string, unknown>) => T,
    private readonly report: (text: string) => void,
  ) {}

  /** A file that makes no sense is set aside and reported, and the defaults take its place. */
  read(): T {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    if (!stats) return this.check({});
    try {
      if (!stats.isFile() || stats.size > MAX_BYTES)
        throw new FormatError('it is too large, or no file');
      const given: unknown = JSON.parse(readFileSync(this.path, 'utf8').replace(/^\ufeff/, ''));
      if (!isRecord(given) || given.version !== VERSION)
        throw new FormatError(`it is not of version ${VERSION}`);
      return this.check(given);
    } catch (error) {
      if (!(error instanceof FormatError || error instanceof SyntaxError)) throw error;
      this.report(
        setAside(this.path, error instanceof FormatError ? error.message : 'it is not JSON'),
      );
      return this.check({});
    }
  }

  /** Starts from what the file holds now, since another desktop may have changed it. */
  change(change: Partial<T>): T {
    const changed = this.check({ ...this.read(), ...change });
    writeAtomically(this.path, `${JSON.stringify({ version: VERSION, ...changed }, null, 2)}\n`);
    return changed;
  }
}
