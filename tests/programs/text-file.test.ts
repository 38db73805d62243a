import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { formatText, parseText } from '../../resources/programs/editor/text-file';

const TEXT = 'Grüße aus Köln,\nça va très bien\n';
const saved = (text, encoding, end = '\r\n', addBOM = false) =>
  iconv.encode(text.replaceAll('\n', end), encoding, { addBOM });

describe("Editor's files", () => {
  it.each([
    ['code page 850', (text) => saved(text, 'cp850')],
    ['code page 850 with Ctrl+Z', (text) => saved(`${text}\x1a`, 'cp850')],
    ["Windows's code page", (text) => saved(text, 'cp1252')],
    ['UTF-8 with LF', (text) => saved(text, 'utf8', '\n')],
    ['UTF-8 with CR', (text) => saved(text, 'utf8', '\r')],
    ['UTF-8 with a mark', (text) => saved(text, 'utf8', '\r\n', true)],
    ['UTF-16 with a mark', (text) => saved(text, 'utf16le', '\r\n', true)],
    ['UTF-16 without one', (text) => saved(text, 'utf16le')],
    ['UTF-16 with the big end first', (text) => saved(text, 'utf16be', '\n', true)],
  ])('are read and changed in %s', (_name, save) => {
    const { text, format } = parseText(save(TEXT));
    expect(text).toBe(TEXT);
    expect(formatText(`${text}für dich\n`, format)).toEqual(save(`${TEXT}für dich\n`));
  });

  it("may hold OS/2's boxes", () => {
    const box = '┌────┐\n│ Hi │\n└────┘';
    expect(parseText(saved(box, 'cp850')).text).toBe(box);
  });

  it('keep the end of each line where they are mixed', () => {
    const { text, format } = parseText(Buffer.from('a\r\nb\nc\r\n'));
    expect(String(formatText(`new\n${text}`, format))).toBe('new\r\na\r\nb\nc\r\n');
  });

  it('are not saved in a code page that lacks a character', () => {
    expect(formatText('€', parseText(saved(TEXT, 'cp850')).format)).toBeUndefined();
  });

  it('are either refused or saved byte for byte', () => {
    const byte = fc.oneof(
      fc.constantFrom(10, 13, 26, 97, 0xef, 0xbb, 0xbf, 0xfe, 0xff),
      fc.nat(255),
    );
    let opened = 0;
    const holds = (numbers) => {
      const bytes = Buffer.from(numbers);
      let file;
      try {
        file = parseText(bytes);
      } catch (error) {
        return void expect(error.message).toBe('It is not text.');
      }
      opened++;
      expect(formatText(file.text, file.format)).toEqual(bytes);
    };
    fc.assert(fc.property(fc.array(byte, { maxLength: 24 }), holds), { seed: 1, numRuns: 2000 });
    expect(opened).toBeGreaterThan(1500);
  });
});
