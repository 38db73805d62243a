// A function that returns no value gave whatever its last call had, which mostly was 0. With clang
// it gives what lies on the stack, and a window procedure would refuse its own window.

import type { Mend } from './changes';

/** They make clang report these places as warnings. */
export const RESULT_FLAGS = ['-Wreturn-type', '-Wreturn-mismatch', '-Wno-error=return-mismatch'];

export const RESULTS: Mend[] = [
  [
    /^non-void function does not return a value/,
    ({ file, at }, changes) => {
      if (changes.codeOf(file)[at] === '}') changes.insert(file, at, ';return 0;');
    },
  ],

  [
    /^non-void function '.*' should return a value/,
    ({ file, at }, changes) => {
      if (changes.codeOf(file).startsWith('return', at))
        changes.insert(file, at + 'return'.length, ' 0');
    },
  ],
];
