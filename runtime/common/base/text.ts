import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText, DEFAULT_CODEPAGE } from './codepage';

type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface TextFile {
  /** Lines end in `\n`. There is no byte-order mark and no closing Ctrl-Z. */
  text: string;
  encoding: 'ascii' | 'codepage' | UnicodeEncoding;
}

const MARKS: [UnicodeEncoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE_SIZE = 1024;

/** Unmarked UTF-16 shows by its spaces and Latin letters: zeros, on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): UnicodeEncoding | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_SIZE) >> 1;
  let lean = 0;
  for (let pair = 0; pair < pairs; pair++) {
    lean += Number(bytes[2 * pair + 1] === 0) - Number(bytes[2 * pair] === 0);
  }
  if (Math.abs(lean) <= pairs / 4) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

function detectEncoding(bytes: Uint8Array): TextFile['encoding'] {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const wide = marked?.[0] ?? unmarkedUtf16(bytes);
  if (wide) return wide;
  if (bytes.every((byte) => byte < 0x80)) return 'ascii';
  return isUtf8(bytes) ? 'utf-8' : 'codepage';
}

/** DOS editors close a file with Ctrl-Z, and some pad it after that. Inside a line it is an arrow. */
function withoutClosingMark(text: string): string {
  let end = text.length;
  for (let index = end - 1; index >= 0 && '\x1a\0\n \t'.includes(text[index]); index--) {
    if (text[index] === '\x1a') end = index;
  }
  return text.slice(0, end);
}

/**
 * Reads a text file as people save them: UTF-8 or UTF-16 with or without a mark, or else in
 * `codepage`; with any line ends; with or without a closing Ctrl-Z.
 */
export function decodeTextFile(bytes: Uint8Array, codepage = DEFAULT_CODEPAGE): TextFile {
  const encoding = detectEncoding(bytes);
  const raw =
    encoding === 'codepage'
      ? decodeText(bytes, codepage)
      : iconv.decode(Buffer.from(bytes), encoding);
  return { text: withoutClosingMark(raw.replace(/\r\r\n|\r\n?/g, '\n')), encoding };
}
