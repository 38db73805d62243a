// String literals. A script in a code page keeps its bytes; a Unicode script keeps its characters.

import { Writer } from '../../base/bytes';
import { decodeText, encodeText } from '../../base/codepage';
import type { Token } from './source';

/** Characters, or bytes whose meaning depends on the code page in force. */
type Piece = string | number[];

/** `\a`, which aligns the rest of a menu item to the right, is 8 here and not C's 7. */
const ESCAPES = new Map(
  Object.entries({ a: '\b', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);
for (const itself of '\\"\'?') ESCAPES.set(itself, itself);

const PARTS = /\\x([\da-f]{1,2})|\\([0-7]{1,3})|\\?(\n)[ \t]*|\\([^])|""|[^\\"\n]+|"/gi;

const partsOf = (token: Token) => token.text.slice(1, -1).matchAll(PARTS);

/** An escape that means nothing is left out, letter and all, as IBM's compiler does. */
export function unknownEscape(token: Token): string | undefined {
  return [...partsOf(token)].find(([, , , , letter]) => letter && !ESCAPES.has(letter))?.[0];
}

function charactersOf([part, , , lineBreak, letter]: RegExpMatchArray, inMacro: boolean): string {
  // A backslash at the end of a line joins the lines of a macro, as in C. In a statement the
  // line break stays, with or without one, and the next line's indentation does not count.
  if (lineBreak) return inMacro ? part.slice(2) : '\n';
  return letter ? (ESCAPES.get(letter) ?? '') : part.replace('""', '"');
}

function piecesOf(token: Token): Piece[] {
  const { readAs } = token.writtenIn ?? token.origin;
  const pieces: Piece[] = [];
  const addBytes = (bytes: Iterable<number>) => {
    const last = pieces.at(-1);
    if (Array.isArray(last)) for (const byte of bytes) last.push(byte);
    else pieces.push([...bytes]);
  };
  for (const part of partsOf(token)) {
    const [, hex, octal] = part;
    const text = charactersOf(part, token.writtenIn !== undefined);
    if (hex || octal) addBytes([hex ? parseInt(hex, 16) : parseInt(octal, 8)]);
    else if (readAs) addBytes(encodeText(text, readAs));
    else pieces.push(text);
  }
  return pieces;
}

/** The literal's text, where bytes mean what they do in `codepage`. */
export function literalText(token: Token, codepage: number): string {
  const decode = (piece: Piece) =>
    typeof piece === 'string' ? piece : decodeText(Uint8Array.from(piece), codepage);
  return piecesOf(token).map(decode).join('');
}

/** The literal's bytes, where characters are stored in `codepage`. */
export function literalBytes(token: Token, codepage: number): Uint8Array {
  const writer = new Writer();
  for (const piece of piecesOf(token)) {
    writer.bytes(typeof piece === 'string' ? encodeText(piece, codepage) : piece);
  }
  return writer.finish();
}

export function quoted(at: Token, text: string): Token {
  return { ...at, kind: 'string', text: `"${text.replace(/["\\]/g, '\\$&')}"` };
}
