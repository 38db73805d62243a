import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readImageFont } from '../../runtime/common/formats/image-font';
import { imageFont } from '../support/image-font';
import { damaged, refusal } from './damage';

const WIDE = ['#.......#', '.#......#'];

it('reads characters of several columns, with the blanks around them', () => {
  const { glyph } = readImageFont(imageFont('Wide', [WIDE], { spaces: [-1, 2] }));
  const { rect, bits, advance } = glyph(65);
  expect([rect, bits.join(''), advance]).toEqual([
    { left: -1, bottom: -1, right: 8, top: 1 },
    '010000001' + '100000001',
    10,
  ]);
});

it('refuses a file that is cut short, and one that is no font', () => {
  const messageFor = (bytes) => refusal(() => readImageFont(bytes))?.message;
  expect(messageFor(imageFont('Wide', [WIDE]).subarray(0, 200))).toMatch(/^damaged font/);
  expect(messageFor(Buffer.from('%!PS-AdobeFont'))).toMatch(/no signature/);
});

it('fails only with a FormatError, however the file is damaged', () => {
  const property = fc.property(damaged(imageFont('Wide', [WIDE, WIDE])), (bytes) => {
    refusal(() => [0, 65, 66].map(readImageFont(bytes).glyph));
  });
  expect(fc.check(property, { seed: 1, numRuns: 1000 }).failed).toBe(false);
});
