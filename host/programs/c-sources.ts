// Tells by their names what stands for a program in C or C++.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

const SOURCE = /\.(c|cc|cpp|cxx)$/i;
const MAKEFILE = /^(gnu)?makefile(\.|$)|\.(mak|mk)$/i;
/** How far below a folder its sources may lie. */
const MAX_DEPTH = 2;

export const isMakefile = (path: string): boolean => MAKEFILE.test(basename(path));

export const isSourceFile = (path: string): boolean => SOURCE.test(path);

export function holdsSources(folder: string, depth = MAX_DEPTH): boolean {
  try {
    return readdirSync(folder, { withFileTypes: true }).some((entry) =>
      entry.isDirectory()
        ? depth > 0 &&
          !/^(\.|node_modules$)/.test(entry.name) &&
          holdsSources(join(folder, entry.name), depth - 1)
        : isSourceFile(entry.name),
    );
  } catch {
    return false;
  }
}
