// Conversions that were allowed, or drew only a warning.

import type { Diagnostic } from '../diagnostics';
import { argumentsAt, pastClosing } from '../text';
import type { Changes, Mend } from './changes';

/** A type as clang names it: in quotes, and perhaps again without its typedefs. */
const TYPE = /'([^']+)'(?: \(aka '([^']+)'\))?/g;
const TEXT = /^(const )?((un)?signed )?char( \*| ?\[\d*\])/;
const ADDRESS = /[*[(]/;

const typesIn = (text: string) =>
  [...text.matchAll(TYPE)].map(([, written, plain = written]) => ({ written, plain }));

const withoutConst = (type: string) => type.replace(/\bconst\b|\s/g, '').replace(/\[\d*\]$/, '*');

/** Characters of either sign, a lost `const`, `void *` both ways, and a number for an enum. */
function wasAllowed(from: string, to: string, code: string): boolean {
  if (!ADDRESS.test(to))
    return (
      from === 'int' && new RegExp(`\\benum\\b[^;]*\\b${to.replace(/\W.*/, '')}\\b`).test(code)
    );
  if (!ADDRESS.test(from)) return false;
  const [a, b] = [from, to].map(withoutConst);
  return a === b || a === 'void*' || b === 'void*' || (TEXT.test(from) && TEXT.test(to));
}

function cast(changes: Changes, { file }: Diagnostic, range: number[] | undefined, type: string) {
  if (!range) return;
  changes.insert(file, range[0], `(${type})(`);
  changes.insert(file, range[1], ')');
}

/** `(T)x` as the variable `x`, seen as a T. */
function castAsVariable({ file, ranges: [range] }: Diagnostic, changes: Changes): void {
  const code = changes.codeOf(file);
  const open = range && range[0] + code.slice(...range).search(/\(\s*\w/);
  if (!range || !/^[(\s]+$/.test(code.slice(range[0], open + 1))) return;
  const close = pastClosing(code, open);
  if (!/[\w(*]/.test(code.slice(close, range[1]))) return;
  changes.insert(file, open, '(*(__typeof__');
  changes.insert(file, close, ' *)&');
  changes.insert(file, range[1], ')');
}

export const CONVERSIONS: Mend[] = [
  [/^assignment to cast is illegal|^cannot take the address of an rvalue/, castAsVariable],

  [
    /^(cannot initialize|assigning to)/,
    (error, changes) => {
      const [to, from] = typesIn(error.text);
      if (from && wasAllowed(from.plain, to.plain, changes.allCode()))
        cast(changes, error, error.ranges.at(-1), to.written);
    },
  ],

  [
    /are not pointers to compatible types|^comparison of distinct pointer types|^incompatible operand types/,
    (error, changes) => {
      const [left, right] = typesIn(error.text);
      if (!right || !TEXT.test(left.plain) || !TEXT.test(right.plain)) return;
      for (const range of error.ranges.slice(-2)) cast(changes, error, range, 'char *');
    },
  ],

  [
    /^no matching (member function|function|constructor)/,
    (error, changes) => {
      const code = changes.codeOf(error.file);
      const given = argumentsAt(code, code.indexOf('(', error.at));
      for (const { text } of error.notes) {
        const argument = given[Number(/(\d+)\w\w argument/.exec(text)?.[1]) - 1];
        const [from, to] = typesIn(text);
        if (text.includes('would lose const'))
          return cast(
            changes,
            error,
            argument,
            from.plain.replace('const ', '').replace(/\[\d*\]$/, '*'),
          );
        if (to && wasAllowed(from.plain, to.plain, changes.allCode()))
          return cast(changes, error, argument, to.written);
      }
    },
  ],

  [
    /^cannot (in|de)crement expression of enum type/,
    ({ file, at }, changes) => {
      const name = /\w+\s*$/.exec(changes.codeOf(file).slice(Math.max(at - 80, 0), at))?.[0];
      const isPlain = name && !/[.>]/.test(changes.codeOf(file)[at - name.length - 1]);
      if (isPlain) changes.replace(file, at - name.length, at, `((int &)${name})`);
    },
  ],

  [
    /^ordered comparison between pointer and zero/,
    ({ file, at }, changes) => {
      if (/^>[^=]/.test(changes.codeOf(file).slice(at, at + 2)))
        changes.replace(file, at, at + 1, '!=');
    },
  ],
];
