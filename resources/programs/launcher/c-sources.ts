// Recognizes programs in C and C++ among the host's files.

import { basename } from 'node:path';

export const SOURCE_FILE = /\.(c|cc|cpp|cxx)$/i;

export const isMakefile = (path: string): boolean =>
  /^(gnu)?makefile(\.|$)|\.(mak|mk)$/i.test(basename(path));

/** A definition of `main`, with its parameters declared in the new style or the old. */
export const definesMain = (text: string): boolean =>
  /\bmain\s*\([^(){};]*\)\s*[{A-Za-z_]/.test(text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ' '));
