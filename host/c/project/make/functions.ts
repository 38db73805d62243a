// What GNU make's functions, and the modifiers after a macro's name, do to text.

import { endingOf, fileNameOf, unique, withoutEnding } from '../names';
import { folderPartOf, mapWords, matchPattern, substitutePattern, wordsOf } from './words';

const fitsAny = (patterns: string, word: string): boolean =>
  wordsOf(patterns).some((pattern) => matchPattern(pattern, word) !== undefined);

/** Each takes as many arguments as it names, already expanded. */
export const TEXT_FUNCTIONS = new Map<string, (...args: string[]) => string>([
  ['subst', (from, to, text) => (from ? text.split(from).join(to) : text)],
  ['patsubst', (from, to, text) => substitutePattern(from.trim(), to.trim(), text)],
  ['strip', (text) => mapWords(text, (word) => word)],
  ['findstring', (part, text) => (text.includes(part) ? part : '')],
  ['filter', (patterns, text) => mapWords(text, (word) => (fitsAny(patterns, word) ? word : ''))],
  [
    'filter-out',
    (patterns, text) => mapWords(text, (word) => (fitsAny(patterns, word) ? '' : word)),
  ],
  ['sort', (text) => unique(wordsOf(text)).sort().join(' ')],
  ['word', (number, text) => wordsOf(text)[Number(number) - 1] ?? ''],
  ['words', (text) => String(wordsOf(text).length)],
  ['firstword', (text) => wordsOf(text)[0] ?? ''],
  ['lastword', (text) => wordsOf(text).at(-1) ?? ''],
  ['dir', (text) => mapWords(text, (word) => folderPartOf(word) || './')],
  ['notdir', (text) => mapWords(text, fileNameOf)],
  ['suffix', (text) => mapWords(text, endingOf)],
  ['basename', (text) => mapWords(text, withoutEnding)],
  ['addprefix', (prefix, text) => mapWords(text, (word) => prefix.trim() + word)],
  ['addsuffix', (suffix, text) => mapWords(text, (word) => word + suffix.trim())],
  ['if', (test, yes, no) => (test.trim() ? yes : no)],
]);

/** The letters of `$(@D)` and of dmake's `$(NAME:d)`. */
export const NAME_PARTS: Record<string, (name: string) => string> = {
  D: (name) => folderPartOf(name).slice(0, -1) || '.',
  F: fileNameOf,
  B: (name) => withoutEnding(fileNameOf(name)),
  R: withoutEnding,
};

const DMAKE_MODIFIER = /^(?:s(\W)(.*?)\1(.*?)\1|([t+^])\s*("[^"]*"|[^:]*)|([dfb]+))(?::|$)/i;

function applyDmakeModifier(text: string, found: RegExpExecArray): string {
  const [, , from, to, operator, quoted, letters] = found;
  if (from !== undefined) return text.split(from).join(to);
  if (letters !== undefined) {
    const has = (letter: string) => letters.toLowerCase().includes(letter);
    const file = (name: string) =>
      has('f') ? fileNameOf(name) : has('b') ? NAME_PARTS.B(name) : '';
    return mapWords(text, (word) => (has('d') ? folderPartOf(word) : '') + file(word));
  }
  const operand = quoted.replace(/^"|"$/g, '').replaceAll('\\n', '\n');
  if (operator === '+') return mapWords(text, (word) => word + operand);
  if (operator === '^') return mapWords(text, (word) => operand + word);
  return wordsOf(text).join(operand);
}

/** One modifier, such as `.c=.obj`, applied to a macro's value; and the modifiers that remain. */
export function applyModifier(text: string, modifiers: string): [text: string, rest: string] {
  const dmake = DMAKE_MODIFIER.exec(modifiers);
  if (dmake && (dmake[1] || !modifiers.includes('=') || modifiers.includes('"')))
    return [applyDmakeModifier(text, dmake), modifiers.slice(dmake[0].length)];
  const [, from, to] = /^([^=]+)=([^]*)/.exec(modifiers) ?? [];
  if (from === undefined) return [text, ''];
  if (from.includes('%')) return [substitutePattern(from, to, text), ''];
  // An ending is replaced only where it ends a word, so that `.c=.obj` spares `.cpp`.
  if (/^\.\w+$/.test(from)) return [substitutePattern(`%${from}`, `%${to}`, text), ''];
  return [text.split(from).join(to), ''];
}
