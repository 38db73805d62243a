import { expect, it } from 'vitest';
import { decodeText, encodeText, fitsCodepage } from '../../runtime/common/base/codepage';

it.each([
  [437, '¢', [0x9b]],
  [850, 'ø', [0x9b]],
  [0, 'ø', [0x9b]],
  [866, 'Ж', [0x86]],
  [943, 'あ', [0x82, 0xa0]],
  [1004, 'é', [0xe9]],
  [1208, '€', [0xe2, 0x82, 0xac]],
])('converts code page %i both ways', (codepage, text, bytes) => {
  expect([...encodeText(text, codepage)]).toEqual(bytes);
  expect(decodeText(Uint8Array.from(bytes), codepage)).toBe(text);
});

it.each([437, 850])('keeps every byte of code page %i', (codepage) => {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(encodeText(decodeText(all, codepage), codepage)).toEqual(all);
});

it('tells whether text fits', () => {
  expect(fitsCodepage('Größe?', 850)).toBe(true);
  expect(fitsCodepage('€', 850)).toBe(false);
});

it('names a code page that it lacks', () => {
  expect(() => encodeText('a', 4711)).toThrow('code page 4711 is not supported');
});
