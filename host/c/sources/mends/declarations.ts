// Declarations as they were written before the standards.

import type { Diagnostic } from '../diagnostics';
import { editsFor, enclosingBlock, pastClosing } from '../text';
import type { Changes, Mend } from './changes';

const USUAL_FUNCTIONS = {
  'string.h': /^(str(n?(cpy|cat|i?cmp)|len|r?chr|str|dup|tok)|mem(cpy|move|set|cmp))$/,
  'stdlib.h': /^(ato[ilf]|[il]toa|s?rand|abs|exit|malloc|free|getenv)$/,
  'stdio.h': /^(s?printf|sscanf|puts)$/,
  'ctype.h': /^(to(upper|lower)|is(alpha|digit|alnum|space))$/,
};

/** Puts `int` before the name at the error, and before its class and its stars. */
function addInt({ file, at }: Diagnostic, changes: Changes): void {
  const code = changes.codeOf(file);
  if (!/\w/.test(code[at] ?? '')) return;
  const before = /([*&]\s*)*(\w+\s*::\s*)*$/.exec(code.slice(Math.max(at - 200, 0), at));
  changes.insert(file, at - (before?.[0].length ?? 0), ' int ');
}

export const DECLARATIONS: Mend[] = [
  // A function is called before it is declared, and then turns out not to return an int.
  [
    /^conflicting types for '(\w+)'/,
    (error, changes, [, name]) => {
      const { file, at } = error.notes.find(({ text }) => text.includes('implicit')) ?? {};
      const code = changes.codeOf(file);
      if (at === undefined || !code.startsWith(name, at)) return;
      const early = `${name}_before_its_declaration`;
      const before = code.slice(0, file === error.file ? error.at : undefined);
      for (const call of editsFor(
        before,
        new RegExp(`(?<![\\w.>])${name}(?=\\s*\\()`, 'g'),
        () => early,
      ))
        if (call.start >= at) changes.replace(file, call.start, call.end, early);
      changes.declare(`int ${early}() __asm__("${name}");`);
    },
  ],

  [/^a type specifier is required for all declarations/, addInt],

  // With one unnamed parameter, `draw(Shape)` looks like a variable `Shape` of the type `draw`.
  [
    /^(unknown type name|no type named) '\w+'/,
    (error, changes) => {
      const rest = changes.codeOf(error.file).slice(error.at, error.at + 200);
      if (/^\w+\s*\((?!\s*\*)/.test(rest)) addInt(error, changes);
    },
  ],

  // A variable that a `for` declares lasts to the end of the block around it.
  [
    /^use of undeclared identifier '(\w+)'/,
    ({ file, at }, changes, [, name]) => {
      const code = changes.codeOf(file);
      const loops = new RegExp(`(\\bfor\\s*\\(\\s*)((?:[\\w:<>]+[\\s*]+)+)${name}\\s*=`, 'g');
      const loop = [...code.slice(0, at).matchAll(loops)].findLast(
        ({ index }) => pastClosing(code, enclosingBlock(code, index)) > at,
      );
      if (!loop) return;
      const [, head, type] = loop;
      const start = loop.index + head.length;
      changes.insert(
        file,
        enclosingBlock(code, start) + 1,
        `${type.replaceAll('\n', ' ')}${name};`,
      );
      changes.replace(file, start, start + type.length, '');
    },
  ],

  // Early C++ let a function of the C library be called without its header, as C does.
  [
    /^use of undeclared identifier '(\w+)'/,
    (_error, changes, [, name]) => {
      const [header] = Object.entries(USUAL_FUNCTIONS).find(([, names]) => names.test(name)) ?? [];
      if (header) changes.declare(`#include <${header}>`);
    },
  ],

  // A friend's declaration made it known outside its class too.
  [
    /^use of undeclared identifier '(\w+)'/,
    (_error, changes, [, name]) => {
      for (const file of changes.files) {
        const code = changes.codeOf(file);
        const friend = new RegExp(`\\bfriend\\s([^;{}()]*\\b${name}\\s*\\([^;{}]*;)`).exec(code);
        if (!friend) continue;
        const end = code.indexOf(';', pastClosing(code, enclosingBlock(code, friend.index)));
        changes.insert(file, end + 1, friend[1].replaceAll('\n', ' '));
      }
    },
  ],

  // `_System` gave a function C's name wherever it was declared. The link matches the two names.
  [
    /^declaration of '\w+' has a different language linkage/,
    ({ file, at }, changes) => {
      const line = changes.codeOf(file).lastIndexOf('\n', at) + 1;
      const stated = /^[ \t]*extern\b\s*("[^"]*")?/.exec(changes.codeOf(file).slice(line, at));
      changes.replace(file, line, line + (stated?.[0].length ?? 0), 'extern "C++" ');
    },
  ],

  [
    /^cannot jump from/,
    ({ notes }, changes) => {
      for (const { file, at, text } of notes) {
        const name = /^(\w+)\s*=(?!\s*[{"])/.exec(changes.codeOf(file).slice(at, at + 200))?.[1];
        if (name && text === 'jump bypasses variable initialization')
          changes.insert(file, at, `${name}; `);
      }
    },
  ],

  [
    /^redefinition of default argument/,
    ({ file, ranges: [value] }, changes) => {
      if (value)
        changes.replace(file, changes.codeOf(file).lastIndexOf('=', value[0]), value[1], '');
    },
  ],
];
