import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  BLACK,
  BLUE,
  box,
  canvas,
  fixed,
  path,
  points,
  polyline,
  rect,
  RED,
  WHITE,
} from '../../support/drawing';

const desk = useDesktop();

const STAR = [20, 38, 31, 4, 2, 25, 38, 25, 9, 4];

describe('mixes', () => {
  it.each([
    ['FM_OR', (s, t) => s | t],
    ['FM_OVERPAINT', (s) => s],
    ['FM_XOR', (s, t) => s ^ t],
    ['FM_LEAVEALONE', (_s, t) => t],
    ['FM_AND', (s, t) => s & t],
    ['FM_SUBTRACT', (s, t) => ~s & t],
    ['FM_MASKSRCNOT', (s, t) => s & ~t],
    ['FM_ZERO', () => 0],
    ['FM_NOTMERGESRC', (s, t) => ~(s | t)],
    ['FM_NOTXORSRC', (s, t) => ~(s ^ t)],
    ['FM_INVERT', (_s, t) => ~t],
    ['FM_MERGESRCNOT', (s, t) => s | ~t],
    ['FM_NOTCOPYSRC', (s) => ~s],
    ['FM_MERGENOTSRC', (s, t) => ~s | t],
    ['FM_NOTMASKSRC', (s, t) => ~(s & t)],
    ['FM_ONE', () => WHITE],
  ])('%s combines pixels, lines and fills', (mix, model) => {
    const [source, target] = [0x0cc3a5, 0x0a5acf];
    const { hps, pixels } = canvas(5, 1);
    pixels.fill(target);
    pm.GpiCreateLogColorTable(hps, 0, pm.LCOLF_RGB, 0, 0, null);
    pm.GpiSetColor(hps, source);
    pm.GpiSetMix(hps, pm[mix]);
    pm.GpiSetPel(hps, at(0, 0));
    polyline(hps, 1, 0, 2, 0);
    box(hps, 3, 0, 4, 0);
    expect([...pixels]).toEqual(Array(5).fill(model(source, target) & WHITE));
  });

  it.each([
    ['BM_LEAVEALONE', 0x00ff0f],
    ['BM_OVERPAINT', BLUE],
    ['BM_OR', 0x00ffff],
    ['BM_XOR', 0x00fff0],
  ])("%s fills a pattern's gaps", (mix, color) => {
    const { hps, pixels, count } = canvas(8);
    pixels.fill(0x00ff0f);
    pm.GpiSetBackColor(hps, pm.CLR_BLUE);
    pm.GpiSetBackMix(hps, pm[mix]);
    pm.GpiSetPattern(hps, pm.PATSYM_VERT);
    box(hps, 0, 0, 7, 7);
    expect([count(), count(color)]).toEqual([8, 56]);
  });
});

describe('colours', () => {
  it('come from the table, from RGB values or from a palette', () => {
    const { hps, pixels } = canvas(3, 1);
    const plot = (x, color) => pm.GpiSetColor(hps, color) && pm.GpiSetPel(hps, at(x, 0));
    pm.GpiCreateLogColorTable(hps, 0, pm.LCOLF_INDRGB, 0, 2, [20, 0x123456]);
    plot(0, 20);
    expect(pm.GpiQueryPel(hps, at(0, 0))).toBe(20);
    pm.GpiCreateLogColorTable(hps, 0, pm.LCOLF_RGB, 0, 0, null);
    plot(1, 20);
    const palette = pm.GpiCreatePalette(0, 0, pm.LCOLF_CONSECRGB, 2, [RED, BLUE]);
    pm.GpiSelectPalette(hps, palette);
    plot(2, 1);
    expect([...pixels]).toEqual([0x123456, 20, BLUE]);
    expect([pm.GpiDeletePalette(palette), desk.lastError()]).toEqual([
      false,
      'PMERR_PALETTE_SELECTED',
    ]);
  });

  it('of a palette can be animated where they are reserved, and added to', () => {
    const reserved = pm.PC_RESERVED << 24;
    const palette = pm.GpiCreatePalette(0, 0, pm.LCOLF_CONSECRGB, 2, [RED, reserved | RED]);
    const entries = [];
    expect(pm.GpiAnimatePalette(palette, pm.LCOLF_CONSECRGB, 0, 2, [BLUE, reserved | BLUE])).toBe(
      1,
    );
    pm.GpiResizePalette(palette, 3);
    pm.GpiQueryPaletteInfo(palette, 0, 0, 0, 9, entries);
    expect([entries, pm.GpiQueryNearestPaletteIndex(palette, 0xee)]).toEqual([
      [RED, reserved | BLUE, BLACK],
      1,
    ]);
  });
});

describe('lines, curves and markers', () => {
  it.each([
    ['LINETYPE_ALTERNATE', '#.#.#.#.#.#.'],
    ['LINETYPE_SHORTDASH', '#####...####'],
    ['LINETYPE_INVISIBLE', '............'],
  ])('%s runs on through the corners of a polyline', (type, row) => {
    const { hps, rows } = canvas(12, 1);
    pm.GpiSetLineType(hps, pm[type]);
    polyline(hps, 0, 0, 3, 0, 11, 0);
    expect(rows()).toEqual([row]);
  });

  it('draws a thick line two pixels wide', () => {
    const { hps, count } = canvas(20);
    pm.GpiSetLineWidth(hps, pm.LINEWIDTH_THICK);
    polyline(hps, 2, 5, 12, 5);
    expect(count()).toBe(20);
  });

  it.each([
    ['a spline', 31, (hps) => pm.GpiPolySpline(hps, 3, points(1, 41, 41, 41, 41, 1))],
    ['a parabola', 21, (hps) => pm.GpiPolyFilletSharp(hps, 2, points(21, 41, 41, 1), [fixed(1)])],
    ['a hyperbola', 31, (hps) => pm.GpiPolyFilletSharp(hps, 2, points(21, 41, 41, 1), [fixed(3)])],
    ['a fillet', 41, (hps) => pm.GpiPolyFillet(hps, 3, points(1, 41, 41, 41, 41, 1))],
    ['an arc through three points', 21, (hps) => pm.GpiPointArc(hps, points(21, 21, 41, 1))],
  ])('takes %s up to %d, and ends at its last point', (_name, top, draw) => {
    const { hps, bounds } = canvas(50);
    const end = new pm.POINTL();
    pm.GpiMove(hps, at(1, 1));
    draw(hps);
    pm.GpiQueryCurrentPosition(hps, end);
    expect([bounds(), end]).toEqual([[1, 1, 41, top], at(41, 1)]);
  });

  it("draws markers from the symbols, or from a font's characters", () => {
    const { hps, bounds, count } = canvas(30);
    pm.GpiSetMarker(hps, pm.MARKSYM_PLUS);
    pm.GpiMarker(hps, at(15, 15));
    expect([bounds(), count()]).toEqual([[11, 11, 19, 19], 17]);
    pm.GpiErase(hps);
    pm.GpiCreateLogFont(hps, null, 1, new pm.FATTRS({ szFacename: 'Helv', lMaxBaselineExt: 28 }));
    pm.GpiSetMarkerSet(hps, 1);
    pm.GpiSetMarker(hps, 'O'.charCodeAt(0));
    pm.GpiMarker(hps, at(15, 15));
    const [left, bottom, right, top] = bounds();
    expect([(left + right + 1) >> 1, (bottom + top + 1) >> 1, right - left > 12]).toEqual([
      15,
      15,
      true,
    ]);
  });
});

describe('areas', () => {
  it.each([
    ['BA_ALTERNATE', WHITE],
    ['BA_WINDING', BLACK],
  ])('with %s give the middle of a star the colour %d', (rule, color) => {
    const { hps, pixel } = canvas(40);
    pm.GpiBeginArea(hps, pm[rule]);
    polyline(hps, ...STAR);
    pm.GpiEndArea(hps);
    expect([pixel(20, 20), pixel(20, 30)]).toEqual([color, BLACK]);
  });

  it('are filled in the colour that they began with, and outlined in the last', () => {
    const { hps, count } = canvas(5);
    pm.GpiBeginArea(hps, pm.BA_BOUNDARY);
    pm.GpiSetColor(hps, pm.CLR_RED);
    box(hps, 0, 0, 4, 4, pm.DRO_OUTLINE);
    pm.GpiEndArea(hps);
    expect([count(), count(RED)]).toEqual([9, 16]);
  });

  it('start their pattern at the reference point, and can take it from a bitmap', () => {
    const [{ hps, rows }, tile] = [canvas(10, 2), canvas(8, 8, { bitCount: 1 })];
    polyline(tile.hps, 0, 0, 1, 0);
    pm.GpiSetBitmapId(hps, tile.hbm, 5);
    pm.GpiSetPatternSet(hps, 5);
    pm.GpiSetPatternRefPoint(hps, at(1, 1));
    box(hps, 0, 0, 9, 1);
    expect(rows()).toEqual(['.##......#', '..........']);
  });

  it('can be flooded up to a boundary', () => {
    const { hps, count } = canvas(9);
    box(hps, 1, 1, 7, 7, pm.DRO_OUTLINE);
    pm.GpiSetColor(hps, pm.CLR_RED);
    pm.GpiMove(hps, at(3, 3));
    pm.GpiFloodFill(hps, pm.FF_BOUNDARY, pm.CLR_BLACK);
    expect(count(RED)).toBe(25);
  });

  it('do not nest', () => {
    const { hps } = canvas(1);
    pm.GpiBeginArea(hps, 0);
    expect([pm.GpiBeginPath(hps, 1), desk.lastError()]).toEqual([false, 'PMERR_ALREADY_IN_AREA']);
  });
});

describe('paths', () => {
  function stroked(set, ...xy) {
    const picture = canvas(60);
    pm.GpiSetLineWidthGeom(picture.hps, 12);
    set(picture.hps);
    path(picture.hps, () => polyline(picture.hps, ...xy));
    pm.GpiStrokePath(picture.hps, 1, 0);
    return picture;
  }

  it('end flat, round or square', () => {
    const [flat, round, square] = [pm.LINEEND_FLAT, pm.LINEEND_ROUND, pm.LINEEND_SQUARE].map(
      (end) => stroked((hps) => pm.GpiSetLineEnd(hps, end), 20, 30, 40, 30).count(),
    );
    expect([flat, square]).toEqual([20 * 12, 32 * 12]);
    expect(Math.abs(round - flat - Math.PI * 36)).toBeLessThan(8);
  });

  it('join with a bevel, a curve or a point', () => {
    const corners = [pm.LINEJOIN_BEVEL, pm.LINEJOIN_ROUND, pm.LINEJOIN_MITRE].map((join) => {
      const { pixel } = stroked((hps) => pm.GpiSetLineJoin(hps, join), 10, 40, 40, 40, 40, 10);
      return [pixel(43, 44), pixel(45, 45)];
    });
    expect(corners).toEqual([
      [WHITE, WHITE],
      [BLACK, WHITE],
      [BLACK, BLACK],
    ]);
  });

  it('draw nothing until they are used, and can be used once', () => {
    const { hps, count } = canvas(40);
    path(hps, () => polyline(hps, ...STAR));
    expect(count()).toBe(0);
    expect([pm.GpiOutlinePath(hps, 1, 0), pm.GpiFillPath(hps, 1, 0)]).toEqual([
      pm.GPI_OK,
      pm.GPI_ERROR,
    ]);
    expect(desk.lastError()).toBe('PMERR_PATH_UNKNOWN');
  });

  it('clip to, and make regions of, the very pixels that they fill', () => {
    const [filled, clipped, painted] = [
      (hps) => pm.GpiFillPath(hps, 1, 0),
      (hps) => pm.GpiSetClipPath(hps, 1, pm.SCP_AND) && box(hps, 0, 0, 40, 40),
      (hps) => pm.GpiPaintRegion(hps, pm.GpiPathToRegion(hps, 1, 0)),
    ].map((use) => {
      const { hps, rows } = canvas(40);
      path(hps, () => polyline(hps, ...STAR));
      use(hps);
      return rows();
    });
    expect([clipped, painted]).toEqual([filled, filled]);
  });
});

describe('regions', () => {
  const rects = fc.array(fc.tuple(fc.nat(9), fc.nat(9), fc.nat(6), fc.nat(6)), { maxLength: 4 });
  const covers = (list, x, y) =>
    list.some(([l, b, w, h]) => x >= l && x < l + w && y >= b && y < b + h);

  it.each([
    ['CRGN_OR', (a, b) => a || b],
    ['CRGN_AND', (a, b) => a && b],
    ['CRGN_XOR', (a, b) => a !== b],
    ['CRGN_DIFF', (a, b) => a && !b],
    ['CRGN_COPY', (a) => a],
  ])('%s paints and holds the pixels that a plain model does', (mode, rule) => {
    const { hps, pixels } = canvas(16);
    const create = (list) =>
      pm.GpiCreateRegion(
        hps,
        list.length,
        list.map(([x, y, w, h]) => rect(x, y, x + w, y + h)),
      );
    pm.GpiSetMix(hps, pm.FM_INVERT);
    const property = fc.property(rects, rects, (a, b) => {
      const region = create(a);
      pm.GpiCombineRegion(hps, region, region, create(b), pm[mode]);
      pm.GpiErase(hps);
      pm.GpiPaintRegion(hps, region);
      const each = (test) => Array.from(pixels, (pixel, i) => test(i % 16, i >> 4, pixel));
      const model = each((x, y) => rule(covers(a, x, y), covers(b, x, y)));
      expect(each((_x, _y, pixel) => pixel === BLACK)).toEqual(model);
      expect(each((x, y) => pm.GpiPtInRegion(hps, region, at(x, y)) === pm.PRGN_INSIDE)).toEqual(
        model,
      );
    });
    fc.assert(property, { seed: 7, numRuns: 30 });
  });

  it('list their rectangles in the order that is asked for, and are framed inside', () => {
    const { hps, count } = canvas(16);
    const region = pm.GpiCreateRegion(hps, 2, [rect(0, 0, 4, 4), rect(5, 5, 9, 9)]);
    const [control, list] = [
      new pm.RGNRECT({ ircStart: 1, crc: 9, ulDirection: pm.RECTDIR_LFRT_TOPBOT }),
      [],
    ];
    pm.GpiQueryRegionRects(hps, region, null, control, list);
    pm.GpiFrameRegion(hps, region, new pm.SIZEL({ cx: 1, cy: 1 }));
    expect([list, count()]).toEqual([[rect(5, 5, 9, 9), rect(0, 0, 4, 4)], 24]);
  });

  it('list their rectangles from the first for a start of 0 too', () => {
    const { hps } = canvas(4);
    const control = new pm.RGNRECT({ ircStart: 0, crc: 9, ulDirection: pm.RECTDIR_LFRT_TOPBOT });
    const list = [];
    pm.GpiQueryRegionRects(
      hps,
      pm.GpiCreateRegion(hps, 1, [rect(0, 0, 4, 4)]),
      null,
      control,
      list,
    );
    expect(list).toEqual([rect(0, 0, 4, 4)]);
  });

  it('can be ellipses and polygons', () => {
    const { hps, bounds, pixel } = canvas(40);
    pm.GpiPaintRegion(hps, pm.GpiCreateEllipticRegion(hps, rect(2, 3, 22, 14)));
    expect([bounds(), pixel(3, 4)]).toEqual([[2, 3, 21, 13], WHITE]);
    const star = new pm.POLYGON({ ulPoints: 5, aPointl: points(...STAR) });
    const region = pm.GpiCreatePolygonRegion(hps, 1, star, pm.POLYGON_ALTERNATE);
    expect([20, 30].map((y) => pm.GpiPtInRegion(hps, region, at(20, y)))).toEqual([
      pm.PRGN_OUTSIDE,
      pm.PRGN_INSIDE,
    ]);
  });
});
