import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  BLACK,
  BLUE,
  canvas,
  filled,
  points,
  RED,
  segment,
  size,
  WHITE,
} from '../../support/drawing';

const desk = useDesktop();

const SEED = { seed: 11, numRuns: 3 };
const rgb = (color) =>
  new pm.RGB2({ bRed: color >> 16, bGreen: (color >> 8) & 0xff, bBlue: color & 0xff });
const infoOf = (cx, cy, cBitCount, colors = []) =>
  new pm.BITMAPINFO2({ cx, cy, cPlanes: 1, cBitCount, argbColor: colors.map(rgb) });
const copy = (to, from, ...xy) =>
  pm.GpiBitBlt(to.hps, from.hps, xy.length / 2, points(...xy), pm.ROP_SRCCOPY, pm.BBO_IGNORE);

describe('raster operations', () => {
  /** Bit by bit, as the reference's table has it. */
  function model(rop, pattern, source, target) {
    let result = 0;
    for (let bit = 0; bit < 24; bit++) {
      const [p, s, t] = [pattern, source, target].map((pixel) => (pixel >> bit) & 1);
      result |= ((rop >> (4 * p + 2 * s + t)) & 1) << bit;
    }
    return result;
  }
  const color = fc.integer({ min: 0, max: WHITE });
  const colors = fc.array(color, { minLength: 16, maxLength: 16 });

  it('all 256 agree with a plain model, with a pattern and an offset', () => {
    const [source, target] = [canvas(4), canvas(4)];
    pm.GpiCreateLogColorTable(target.hps, 0, pm.LCOLF_RGB, 0, 0, null);
    pm.GpiSetPattern(target.hps, pm.PATSYM_HORIZ);
    pm.GpiSetPatternRefPoint(target.hps, at(0, 2));
    const property = fc.property(colors, colors, color, color, (from, before, fore, back) => {
      source.pixels.set(from);
      pm.GpiSetColor(target.hps, fore);
      pm.GpiSetBackColor(target.hps, back);
      for (let rop = 0; rop < 256; rop++) {
        target.pixels.set(before);
        pm.GpiBitBlt(target.hps, source.hps, 3, points(1, 1, 4, 4, 0, 0), rop, 0);
        const expected = before.map((old, i) =>
          i % 4 && i > 3 ? model(rop, i >> 2 === 2 ? fore : back, from[i - 5], old) : old,
        );
        expect([...target.pixels], `operation ${rop}`).toEqual(expected);
      }
    });
    fc.assert(property, SEED);
  });

  it('give the same on the screen, from which they can be read back', () => {
    const { client } = desk.frame();
    const screen = { hps: pm.WinGetPS(client) };
    const [source, memory, read] = [canvas(4), canvas(4), canvas(4)];
    source.pixels.set(fc.sample(colors, SEED)[0]);
    for (let rop = 0; rop < 256; rop += 5)
      for (const { hps } of [screen, memory])
        pm.GpiBitBlt(hps, source.hps, 3, points(0, 0, 4, 4, 0, 0), rop ^ 0x5a, 0);
    for (const target of [screen, memory])
      pm.GpiBitBlt(target.hps, source.hps, 3, points(0, 0, 4, 4, 0, 0), pm.ROP_SRCINVERT, 0);
    copy(read, screen, 0, 0, 4, 4, 0, 0);
    expect(new Set(memory.pixels).size).toBeGreaterThan(2);
    expect([read.pixels, desk.picture(client, [0, 0, 4, 4]).pixels]).toEqual([
      memory.pixels,
      memory.pixels,
    ]);
  });
});

describe('GpiBitBlt', () => {
  function strip(...colors) {
    const picture = canvas(colors.length, 1);
    picture.pixels.set(colors);
    return picture;
  }

  it.each([
    ['stretches', [0, 0, 4, 1, 0, 0, 2, 1], [1, 1, 2, 2]],
    ['shrinks', [0, 0, 2, 1, 0, 0, 4, 1], [1, 3, 9, 9]],
    ['mirrors', [4, 0, 0, 1, 0, 0, 4, 1], [4, 3, 2, 1]],
    ['leaves alone what has no source', [0, 0, 4, 1, -2, 0], [9, 9, 1, 2]],
    ['is clipped', [-1, 0, 3, 1, 0, 0], [2, 3, 4, 9]],
  ])('%s', (_name, xy, expected) => {
    const target = strip(9, 9, 9, 9);
    copy(target, strip(1, 2, 3, 4), ...xy);
    expect([...target.pixels]).toEqual(expected);
  });

  it('copies within one bitmap where the rectangles overlap', () => {
    const both = strip(1, 2, 3, 4);
    copy(both, both, 1, 0, 4, 1, 0, 0);
    expect([...both.pixels]).toEqual([1, 1, 2, 3]);
  });

  it.each([
    ['BM_SRCTRANSPARENT', [3, 2, 5]],
    ['BM_DESTTRANSPARENT', [3, 2, 4]],
  ])('with %s keeps to the background colour', (mix, expected) => {
    const target = strip(3, BLUE, 4);
    pm.GpiSetBackColor(target.hps, pm.CLR_BLUE);
    pm.GpiSetBackMix(target.hps, pm[mix]);
    copy(target, strip(BLUE, 2, 5), 0, 0, 3, 1, 0, 0);
    expect([...target.pixels]).toEqual(expected);
  });

  it('copies colours even if the current colour is in no table', () => {
    const both = strip(1, 2);
    pm.GpiSetColor(both.hps, 0x123456);
    copy(both, both, 1, 0, 2, 1, 0, 0);
    expect([...both.pixels]).toEqual([1, 1]);
  });

  it('acts at once in DM_RETAIN mode', () => {
    const target = strip(9);
    pm.GpiSetDrawingMode(target.hps, pm.DM_RETAIN);
    pm.GpiOpenSegment(target.hps, 1);
    copy(target, strip(1), 0, 0, 1, 1, 0, 0);
    expect(target.pixel(0, 0)).toBe(1);
  });
});

describe('one bit a pixel', () => {
  function mono(bits) {
    const picture = canvas(8, 1, { bitCount: 1 });
    pm.GpiSetBitmapBits(
      picture.hps,
      0,
      1,
      Uint8Array.of(bits, 0, 0, 0),
      infoOf(8, 1, 1, [RED, BLUE]),
    );
    return picture;
  }
  function bitsOf({ hps }) {
    const bytes = new Uint8Array(4);
    pm.GpiQueryBitmapBits(hps, 0, 1, bytes, infoOf(8, 1, 1));
    return bytes[0];
  }

  it.each([
    ['the default table', pm.LCOLF_DEFAULT, 0b01101000, pm.CLR_BACKGROUND],
    ['RGB mode', pm.LCOLF_RGB, 0b10101000, BLACK],
  ])('has 0 for the colour that is nearest to colour 0, in %s', (_name, format, bits, reset) => {
    const picture = mono(0xff);
    const { hps } = picture;
    pm.GpiCreateLogColorTable(hps, 0, format, 0, 0, null);
    pm.GpiErase(hps);
    [pm.CLR_WHITE, pm.CLR_BLACK, pm.CLR_TRUE, pm.CLR_FALSE, pm.CLR_DEFAULT].forEach((color, x) => {
      pm.GpiSetColor(hps, color);
      pm.GpiSetPel(hps, at(x, 0));
    });
    expect([bitsOf(picture), pm.GpiQueryPel(hps, at(7, 0))]).toEqual([bits, reset]);
  });

  it("takes the target's image colours: the foreground for 1, the background for 0", () => {
    const target = canvas(2, 1);
    pm.GpiSetColor(target.hps, pm.CLR_RED);
    pm.GpiSetBackColor(target.hps, pm.CLR_BLUE);
    copy(target, mono(0x80), 0, 0, 2, 1, 0, 0);
    expect([...target.pixels]).toEqual([RED, BLUE]);
  });

  it("has 0 where a colour source has its own space's background colour", () => {
    const [source, target] = [canvas(8, 1), mono(0)];
    source.pixels.set([BLUE, RED, BLACK, BLUE]);
    pm.GpiSetBackColor(source.hps, pm.CLR_BLUE);
    copy(target, source, 0, 0, 8, 1, 0, 0);
    expect(bitsOf(target)).toBe(0b01101111);
  });

  it('is erased to 0, and drawn on with 1 by any colour but the background', () => {
    const picture = canvas(8, 1, { bitCount: 1 });
    [pm.CLR_DEFAULT, pm.CLR_YELLOW, pm.CLR_BACKGROUND, pm.CLR_TRUE, pm.CLR_FALSE].forEach(
      (color, x) => {
        pm.GpiSetColor(picture.hps, color);
        pm.GpiSetPel(picture.hps, at(x, 0));
      },
    );
    expect(bitsOf(picture)).toBe(0b11010000);
  });

  it.each([
    ['BBO_OR', '###.'],
    ['BBO_AND', '#...'],
    ['BBO_IGNORE', '##..'],
  ])('is compressed with %s', (option, row) => {
    const { hps, rows } = canvas(4, 1);
    pm.GpiBitBlt(
      hps,
      mono(0b11100100).hps,
      4,
      points(0, 0, 4, 1, 0, 0, 8, 1),
      pm.ROP_SRCCOPY,
      pm[option],
    );
    expect(rows()).toEqual([row]);
  });

  it('is drawn by GpiImage downwards from the current position', () => {
    const { hps, rows } = canvas(4, 3);
    pm.GpiMove(hps, at(1, 2));
    pm.GpiImage(hps, 0, new pm.SIZEL({ cx: 3, cy: 2 }), 2, Uint8Array.of(0xe0, 0x80));
    expect(rows()).toEqual(['.###', '.#..', '....']);
  });
});

describe('bitmap data', () => {
  const DATA = [
    [4, [0x10, 0x20, 0, 0]],
    [8, [1, 0, 2, 0]],
    [24, [0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 0, 0]],
  ];

  it.each(DATA)('with %d bits makes a bitmap, and is drawn directly', (bitCount, bytes) => {
    const [info, data] = [infoOf(3, 1, bitCount, [BLACK, RED, BLUE]), Uint8Array.from(bytes)];
    const { hps, pixels } = canvas(3, 2);
    const [hbm, header] = [
      pm.GpiCreateBitmap(hps, info, pm.CBM_INIT, data, info),
      new pm.BITMAPINFOHEADER2(),
    ];
    pm.WinDrawBitmap(hps, hbm, null, at(0, 0), 0, 0, pm.DBM_NORMAL);
    pm.GpiDrawBits(hps, data, info, 4, points(0, 1, 2, 1, 0, 0, 3, 1), pm.ROP_SRCCOPY, 0);
    pm.GpiQueryBitmapInfoHeader(hbm, header);
    expect([[...pixels], header.cBitCount]).toEqual([
      [RED, BLACK, BLUE, RED, BLACK, BLUE],
      bitCount,
    ]);
  });

  it.each([4, 8, 24])('with %d bits goes out and in again without loss', (bitCount) => {
    const [from, to] = [canvas(5, 3), canvas(5, 3)];
    from.pixels.forEach((_, i) => (from.pixels[i] = i * 0x10305));
    const [info, bytes] = [infoOf(0, 0, bitCount), new Uint8Array(48)];
    expect(pm.GpiQueryBitmapBits(from.hps, 0, 9, bytes, info)).toBe(3);
    pm.GpiSetBitmapBits(to.hps, 0, 3, bytes, info);
    expect(to.pixels).toEqual(from.pixels);
  });

  it.each([
    ['PMERR_INV_BITMAP_DIMENSION', infoOf(0, 1, 24)],
    ['PMERR_INSUFFICIENT_MEMORY', infoOf(32000, 32000, 24)],
    ['PMERR_INV_INFO_TABLE', infoOf(1, 1, 5)],
    ['PMERR_INV_BITMAP_DATA', infoOf(9, 9, 24)],
  ])('is refused with %s', (error, info) => {
    const made = pm.GpiCreateBitmap(canvas(1).hps, info, pm.CBM_INIT, new Uint8Array(4), info);
    expect([made, desk.lastError()]).toEqual([0, error]);
  });

  it('stays, and stays in one space, while it is selected', () => {
    const [{ hps, hbm }, other] = [canvas(1), canvas(1)];
    expect([pm.GpiDeleteBitmap(hbm), desk.lastError()]).toEqual([
      false,
      'PMERR_BITMAP_IS_SELECTED',
    ]);
    expect([pm.GpiSetBitmap(other.hps, hbm) | 0, desk.lastError()]).toEqual([
      -1,
      'PMERR_BITMAP_IN_USE',
    ]);
    expect([pm.GpiSetBitmap(hps, 0), pm.GpiDeleteBitmap(hbm)]).toEqual([hbm, true]);
  });
});

describe('a bitmap', () => {
  it('keeps a physical size, which is 0 until it is set', () => {
    const { hbm } = canvas(1);
    const dimension = () => filled(size(9, 9), pm.GpiQueryBitmapDimension, hbm);
    expect(dimension()).toEqual(size(0, 0));
    pm.GpiSetBitmapDimension(hbm, size(254, 127));
    expect(dimension()).toEqual(size(254, 127));
  });

  it('is found by its local identifier until that is deleted, even if it was given in a segment', () => {
    const [{ hps }, { hbm }] = [canvas(1), canvas(8)];
    pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
    segment(hps, 1, () => pm.GpiSetBitmapId(hps, hbm, 3));
    expect(pm.GpiQueryBitmapHandle(hps, 3)).toBe(hbm);
    pm.GpiDeleteSetId(hps, 3);
    expect([pm.GpiQueryBitmapHandle(hps, 3), desk.lastError()]).toEqual([
      0,
      'PMERR_ID_HAS_NO_BITMAP',
    ]);
  });
});
