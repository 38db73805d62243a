// Words that meant something else to the program's compiler.

import type { Mend } from './changes';

/** Keywords then, and ordinary names now. */
const LOST_KEYWORDS = /^(far|near|huge|pascal|cdecl)$/;
/** Ordinary names then, and keywords now. */
const NEW_KEYWORDS = new RegExp(
  `^(${`asm typeof inline restrict bool true false wchar_t and or xor not compl bitand bitor explicit
  export mutable namespace typeid typename using nullptr decltype noexcept constexpr alignas alignof`
    .split(/\s+/)
    .join('|')})$`,
);

/** The word before a place, and the one that begins there. */
function wordsAround(code: string, at: number): [string, string] {
  const before = /(\w+)\s*$/.exec(code.slice(Math.max(at - 80, 0), at));
  return [before?.[1] ?? '', /^\w*/.exec(code.slice(at, at + 80))?.[0] ?? ''];
}

export const NAMES: Mend[] = [
  [
    /^(expected|unknown type name|variable has incomplete|redeclaration of C\+\+ built-in|cannot combine|restrict requires|invalid parameter name|'\w+' can only)/,
    ({ file, at }, changes) => {
      for (const word of wordsAround(changes.codeOf(file), at)) {
        if (LOST_KEYWORDS.test(word)) changes.replaceWord(word, '');
        const isDeclared = new RegExp(
          `(\\b(int|char|short|long|unsigned|[A-Z]\\w*)[\\s*]+|\\benum\\b[\\w\\s]*\\{[^}]*)\\b${word}\\s*[,;=)}[]`,
        );
        if (NEW_KEYWORDS.test(word) && isDeclared.test(changes.codeOf(file)))
          changes.replaceWord(word, `${word}_`);
      }
    },
  ],

  // A function of the program's, such as `min`, is named like a macro of the system's.
  [
    /^(expected|conflicting types|redefinition|function cannot return|unknown type name)/,
    ({ file, at, notes }, changes) => {
      const macro = notes.find((note) => !note.file && note.text.startsWith('expanded from macro'));
      const [before, word] = wordsAround(changes.codeOf(file), at);
      const isDeclared = before && !/^(return|else|case|do)$/.test(before);
      if (isDeclared && macro?.text.endsWith(`'${word}'`)) changes.hide(word);
    },
  ],

  // The program has a name of its own that its compiler's headers lacked, or declared otherwise.
  [
    /^(?:conflicting types for|redefinition of(?: enumerator)?|(?:static )?declaration of|typedef redefinition|functions that differ only)(?: '(\w+)')?/,
    (error, changes, [, name]) => {
      const previous = error.notes.find(({ text }) => text.startsWith('previous'));
      if (!previous || Boolean(previous.file) === Boolean(error.file)) return;
      const { file, at } = error.file ? error : previous;
      const word = name ?? wordsAround(changes.codeOf(file), at)[1];
      if (word) changes.hide(word);
    },
  ],
];
