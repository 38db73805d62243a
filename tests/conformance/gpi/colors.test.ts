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
  spaceOn,
  WHITE,
} from '../../support/drawing';

const desk = useDesktop();

const load = (hps, format, ...table) =>
  pm.GpiCreateLogColorTable(hps, 0, format, 0, table.length, table);
const dataOf = (hps) => filled([], pm.GpiQueryColorData, hps, 4);
const paletteOf = (colors, options = 0) =>
  pm.GpiCreatePalette(desk.hab, options, pm.LCOLF_CONSECRGB, colors.length, colors);

describe('a colour table', () => {
  it('is listed with a mark for each index that is not loaded, or as whole pairs without those', () => {
    const [{ hps }, colors, pairs] = [canvas(1), [], []];
    load(hps, pm.LCOLF_INDRGB, 15, 0x111111, 17, 0x222222, 18, 0x333333);
    expect(pm.GpiQueryLogColorTable(hps, 0, 15, 9, colors)).toBe(4);
    expect(pm.GpiQueryLogColorTable(hps, pm.LCOLOPT_INDEX, 15, 5, pairs)).toBe(4);
    expect([colors, pairs]).toEqual([
      [0x111111, pm.QLCT_NOTLOADED, 0x222222, 0x333333],
      [15, 0x111111, 17, 0x222222],
    ]);
    load(hps, pm.LCOLF_RGB);
    expect(pm.GpiQueryLogColorTable(hps, 0, 0, 9, colors)).toBe(pm.QLCT_RGB);
  });

  it('reports its format, its range and its options, and is reset on leaving RGB mode', () => {
    const { hps } = canvas(1);
    expect(dataOf(hps)).toEqual([pm.LCOLF_DEFAULT, 0, 15, 0]);
    pm.GpiCreateLogColorTable(hps, pm.LCOL_PURECOLOR, pm.LCOLF_CONSECRGB, 30, 1, [RED]);
    expect(dataOf(hps)).toEqual([pm.LCOLF_INDRGB, 0, 30, pm.LCOL_PURECOLOR]);
    load(hps, pm.LCOLF_RGB);
    load(hps, pm.LCOLF_INDRGB, 20, BLUE);
    expect(dataOf(hps)).toEqual([pm.LCOLF_INDRGB, 0, 20, 0]);
  });

  it('gives the index of the nearest colour that is loaded, or in RGB mode the colour', () => {
    const { hps } = canvas(1);
    load(hps, pm.LCOLF_INDRGB, pm.CLR_NEUTRAL, RED, 20, 0x101010);
    expect([0xf00010, BLACK].map((rgb) => pm.GpiQueryColorIndex(hps, 0, rgb))).toEqual([
      pm.CLR_RED,
      20,
    ]);
    load(hps, pm.LCOLF_RGB);
    expect(pm.GpiQueryColorIndex(hps, 0, 0xf00010)).toBe(0xf00010);
  });
});

describe("a device's colours", () => {
  it('are all there are, or with one bit a pixel black for anything but white', () => {
    const [color, mono] = [canvas(1), canvas(1, 1, { bitCount: 1 })];
    expect(pm.GpiQueryNearestColor(color.hps, 0, 0x123456)).toBe(0x123456);
    expect([WHITE, 0xeeeeee].map((rgb) => pm.GpiQueryNearestColor(mono.hps, 0, rgb))).toEqual([
      WHITE,
      BLACK,
    ]);
  });

  it('are listed with the indexes that draw them', () => {
    const [{ hps, pixel }, pairs] = [canvas(1), []];
    expect(pm.GpiQueryRealColors(hps, pm.LCOLOPT_INDEX, 4, 2, pairs)).toBe(2);
    pm.GpiSetColor(hps, pairs[0]);
    pm.GpiSetPel(hps, at(0, 0));
    expect(pixel(0, 0)).toBe(pairs[1]);
  });
});

describe('a palette', () => {
  it('that is selected draws with the entries that it has now', () => {
    const [{ hps, pixel }, hpal] = [
      canvas(1),
      paletteOf([BLACK, RED, RED], pm.LCOL_OVERRIDE_DEFAULT_COLORS),
    ];
    expect(pm.GpiQueryPalette(hps)).toBe(0);
    pm.GpiSelectPalette(hps, hpal);
    pm.GpiSetPaletteEntries(hpal, pm.LCOLF_CONSECRGB, 2, 1, [BLUE]);
    pm.GpiSetColor(hps, 2);
    pm.GpiSetPel(hps, at(0, 0));
    expect([pixel(0, 0), pm.GpiQueryPalette(hps)]).toEqual([BLUE, hpal]);
    expect(dataOf(hps)).toEqual([pm.LCOLF_PALETTE, 0, 2, pm.LCOL_OVERRIDE_DEFAULT_COLORS]);
  });

  it('says how much room its entries need, with or without their indexes', () => {
    const [{ hps }, hpal] = [canvas(1), paletteOf([BLACK, RED, BLUE])];
    expect(
      [0, pm.LCOLOPT_INDEX].map((options) =>
        pm.GpiQueryPaletteInfo(hpal, hps, options, 0, 0, null),
      ),
    ).toEqual([3, 6]);
  });

  it('is realized on a true-colour screen with no colour changed', () => {
    const { client } = desk.frame();
    const [hps, changed] = [pm.WinGetPS(client), pm.ref(99)];
    pm.GpiSelectPalette(hps, paletteOf([0x123456]));
    expect([pm.WinRealizePalette(client, hps, changed), changed.value]).toEqual([0, 0]);
    pm.GpiErase(hps);
    expect(desk.pixel(client, 0, 0)).toBe(0x123456);
  });

  it('colours a metafile that is recorded with it', () => {
    const [{ hdc, hps }, picture] = [spaceOn(pm.OD_METAFILE), canvas(1)];
    pm.GpiSelectPalette(hps, paletteOf([BLACK, 0x123456]));
    pm.GpiSetColor(hps, 1);
    pm.GpiSetPel(hps, at(0, 0));
    pm.GpiDestroyPS(hps);
    pm.GpiPlayMetaFile(picture.hps, pm.DevCloseDC(hdc), 0, null, null, 0, null);
    expect([picture.pixel(0, 0), pm.GpiQueryPalette(picture.hps)]).toEqual([0x123456, 0]);
  });

  describe("and a bitmap's colour table", () => {
    const indexes = (more) =>
      new pm.BITMAPINFO2({
        cx: 2,
        cy: 1,
        cPlanes: 1,
        cBitCount: 8,
        argbColor: [2, 1].map((bBlue) => new pm.RGB2({ bBlue })),
        ...more,
      });
    const BITS = Uint8Array.of(0, 1, 0, 0);
    function withPalette() {
      const picture = canvas(2, 1);
      pm.GpiSelectPalette(picture.hps, paletteOf([BLACK, RED, BLUE]));
      return picture;
    }

    it('with BBO_PAL_COLORS, which holds indexes into it', () => {
      const { hps, pixels } = withPalette();
      pm.GpiDrawBits(
        hps,
        BITS,
        indexes(),
        4,
        points(0, 0, 1, 0, 0, 0, 2, 1),
        pm.ROP_SRCCOPY,
        pm.BBO_PAL_COLORS,
      );
      expect([...pixels]).toEqual([BLUE, RED]);
    });

    it('with BCE_PALETTE, which holds indexes on the way in and out', () => {
      const [{ hps, pixels }, bytes] = [withPalette(), new Uint8Array(4)];
      const info = indexes({ ulColorEncoding: pm.BCE_PALETTE });
      pm.GpiSetBitmapBits(hps, 0, 1, BITS, info);
      pm.GpiQueryBitmapBits(hps, 0, 1, bytes, info);
      expect([...pixels]).toEqual([BLUE, RED]);
      expect([bytes[0], bytes[1]].map((entry) => info.argbColor[entry].bBlue)).toEqual([2, 1]);
    });
  });
});
