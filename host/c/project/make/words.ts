// Lists of words, and the patterns with `%` that pick among them.

import { keyOf } from '../names';

export const wordsOf = (text: string): string[] =>
  (text.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1'));

export const mapWords = (text: string, change: (word: string) => string): string =>
  (text.match(/\S+/g) ?? []).map(change).filter(Boolean).join(' ');

/** With its last slash. */
export const folderPartOf = (name: string): string => /^.*[\\/:]/.exec(name)?.[0] ?? '';

/** What the `%` stands for, if the name fits the pattern. */
export function matchPattern(pattern: string, name: string): string | undefined {
  const [before, after] = keyOf(pattern).split('%');
  const key = keyOf(name);
  if (after === undefined) return key === before ? '' : undefined;
  const fits =
    key.length >= before.length + after.length && key.startsWith(before) && key.endsWith(after);
  if (!fits) return undefined;
  const stem = key.slice(before.length, key.length - after.length);
  const at = name.toLowerCase().lastIndexOf(stem);
  return at < 0 ? stem : name.slice(at, at + stem.length);
}

export function substitutePattern(from: string, to: string, text: string): string {
  return mapWords(text, (word) => {
    const stem = matchPattern(from, word);
    return stem === undefined ? word : to.replace('%', () => stem);
  });
}

/** Where the first of `marks` lies outside all parentheses and braces, or -1. */
export function indexOutside(text: string, marks: string, start = 0): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (depth === 0 && marks.includes(text[at])) return at;
    if (text[at] === '(' || text[at] === '{') depth++;
    else if (depth > 0 && (text[at] === ')' || text[at] === '}')) depth--;
  }
  return -1;
}

/** Splits at the first commas that lie outside parentheses, into at most `count` parts. */
export function splitArguments(text: string, count: number): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at; parts.length < count - 1 && (at = indexOutside(text, ',', start)) >= 0;) {
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)];
}
