// A function that returns no value gave what was left in EAX, which after a call is that call's
// result, and programs count on it. With clang it gives what lies on the stack.

import type { Changes, Mend } from './changes';

/** They make clang report these places as warnings. */
export const RESULT_FLAGS = ['-Wreturn-type', '-Wreturn-mismatch', '-Wno-error=return-mismatch'];

const DECLARATION = `
#define __IN_EAX ({ int value; __asm__ volatile("" : "=a"(value)); value; })
#ifdef __cplusplus
struct __AnyResult { int value; template <class T> operator T() const { return (T)value; } };
#define __LAST_RESULT __AnyResult{__IN_EAX}
#else
#define __LAST_RESULT __IN_EAX
#endif`;

function lastResult(changes: Changes): string {
  changes.declare(DECLARATION);
  return ' __LAST_RESULT';
}

export const RESULTS: Mend[] = [
  [
    /^non-void function does not return a value/,
    ({ file, at }, changes) => {
      if (changes.codeOf(file)[at] === '}')
        changes.insert(file, at, `;return${lastResult(changes)};`);
    },
  ],

  [
    /^non-void function '(?!main').*' should return a value/,
    ({ file, at }, changes) => {
      if (changes.codeOf(file).startsWith('return', at))
        changes.insert(file, at + 'return'.length, lastResult(changes));
    },
  ],
];
