import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { decodeTextFile } from '../../runtime/common/base/text';

const TEXT = 'Größe 1\nÉté\n';

it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a mark', (encoding) => {
  for (const addBOM of [true, false]) {
    const bytes = iconv.encode(TEXT, encoding, { addBOM });
    expect(decodeTextFile(bytes)).toEqual({ text: TEXT, encoding });
  }
});

it('reads other bytes in code page 850, or the one given', () => {
  expect(decodeTextFile(iconv.encode(TEXT, 'cp850'))).toEqual({ text: TEXT, encoding: 'codepage' });
  expect(decodeTextFile(Uint8Array.of(0x9b), 437).text).toBe('¢');
});

it.each([
  ['a\r\nb\rc\r\r\nd', 'a\nb\nc\nd'],
  ['a\r\n\x1a', 'a\n'],
  ['a\x1a\x1a\r\n', 'a'],
  ['a \x1a b\n', 'a \x1a b\n'],
  ['', ''],
])('reads %j as %j', (saved, text) => {
  expect(decodeTextFile(Buffer.from(saved))).toEqual({ text, encoding: 'ascii' });
});
