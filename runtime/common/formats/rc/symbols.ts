// The values of a program's own #defines, for its TypeScript to import.

import { Cursor } from './cursor';
import { readExpression, skipCast } from './expression';
import { literalText } from './literals';
import type { Macros } from './macros';
import { LimitError, ScriptError, spell, type Token } from './source';
import { systemConstant } from './system-headers';

export type Symbols = Record<string, number | string>;

const FRACTION = /^\(? ?(-?(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?)[fl]? ?\)?$/i;

function stringValue(tokens: Token[], name: Token, codepage: number): string | undefined {
  const cursor = new Cursor(tokens, name);
  while (skipCast(cursor) || cursor.accept('('));
  const parts = tokens.slice(cursor.position).filter(({ text }) => text !== ')');
  const texts = parts.map((part) =>
    part.kind === 'string' ? literalText(part, codepage) : systemConstant(part.text),
  );
  return texts.every((text) => typeof text === 'string') ? texts.join('') : undefined;
}

function evaluate(macros: Macros, name: Token, codepage: number): number | string | undefined {
  try {
    const tokens = macros.expand([name]);
    if (tokens.length === 0) return undefined;
    const fraction = FRACTION.exec(spell(tokens));
    if (fraction) return Number(fraction[1]);
    const text = stringValue(tokens, name, codepage);
    if (text !== undefined) return text;
    const cursor = new Cursor(tokens, name);
    const { number } = readExpression(cursor);
    return cursor.atEnd ? number : undefined;
  } catch (error) {
    // A header may define any piece of C. What is no constant is no symbol.
    if (error instanceof ScriptError && !(error instanceof LimitError)) return undefined;
    throw error;
  }
}

/** The macros written in `files` that come to a number or a string. */
export function symbolsOf(macros: Macros, files: Set<string>, codepage: number): Symbols {
  const entries = [...macros.byName.values()].flatMap(({ name, parameters }) => {
    if (parameters || !files.has(name.origin.path)) return [];
    const value = evaluate(macros, name, codepage);
    return value === undefined ? [] : [[name.text, value] as const];
  });
  return Object.fromEntries(entries);
}
