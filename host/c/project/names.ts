// File names as makefiles write them: in any letter case, with either slash, perhaps with a drive.

import type { Language } from './project';

export const SOURCE_ENDINGS = ['.c', '.cpp', '.cxx', '.cc'];

export const fileNameOf = (name: string): string => name.replace(/^.*[\\/:]/, '');

/** In lower case, with its dot. */
export const endingOf = (name: string): string =>
  /\.[^.]*$/.exec(fileNameOf(name))?.[0].toLowerCase() ?? '';

export const withoutEnding = (name: string): string =>
  name.slice(0, name.length - endingOf(name).length);

/** The file's name without its folder and its ending, in upper case. */
export const stemOf = (name: string): string => withoutEnding(fileNameOf(name)).toUpperCase();

export const withDefaultEnding = (name: string, ending: string): string =>
  endingOf(name) ? name : name + ending;

/** The same for all spellings of one name. */
export const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\\/]+/g, '/')
    .replace(/(?<=^|\/)(\.\/)+|\.$/g, '');

export const isSource = (name: string): boolean => SOURCE_ENDINGS.includes(endingOf(name));

export const languageOf = (name: string): Language =>
  isSource(name) && endingOf(name) !== '.c' ? 'c++' : 'c';

/** How many characters the names of two files begin with alike. */
export function commonStartOf(first: string, second: string): number {
  const [a, b] = [stemOf(first), stemOf(second)];
  let count = 0;
  while (count < a.length && a[count] === b[count]) count++;
  return count;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];
