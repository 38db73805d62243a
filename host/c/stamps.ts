// Tells cheaply whether what a build has read is still the same.

import { readdirSync, statSync } from 'node:fs';

/** By path. */
export type Stamps = Record<string, string>;

/** The names that could change what is built. A program's saved games and profiles cannot. */
const PART_OF_BUILD =
  /^[^.]+$|^makefile|\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inc|rc|dlg|res|def|mak|mk|lnk|dll|ipf)$/i;

export function stampOf(path: string): string {
  try {
    const status = statSync(path);
    if (!status.isDirectory()) return `${status.ino} ${status.size} ${status.mtimeMs}`;
    const names = readdirSync(path).filter((name) => PART_OF_BUILD.test(name));
    return names.sort().join('/');
  } catch {
    return 'missing';
  }
}

export const isOfFile = (stamp: string): boolean => /^\d+ \d+ [\d.-]+$/.test(stamp);

export const areCurrent = (stamps: Stamps): boolean =>
  Object.entries(stamps).every(([path, stamp]) => stampOf(path) === stamp);
