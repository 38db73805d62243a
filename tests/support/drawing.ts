// Presentation spaces on memory, for tests of what GPI draws.

import { bitmaps } from '../../runtime/program/gpi/spaces/bitmaps';
import { pm } from './desktop';

export const [BLACK, WHITE, RED, BLUE] = [0x000000, 0xffffff, 0xff0000, 0x0000ff];

export const at = (x, y) => new pm.POINTL({ x, y });
/** Points from a run of x and y values. */
export const points = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : at(x, xy[i + 1])));
export const rect = (xLeft, yBottom, xRight, yTop) =>
  new pm.RECTL({ xLeft, yBottom, xRight, yTop });
export const fixed = (value) => Math.round(value * 0x10000);

export function spaceOn(type, { units = pm.PU_PELS, cx = 0, cy = 0 } = {}) {
  const hdc = pm.DevOpenDC(0, type, '*', 0, null, 0);
  return { hdc, hps: pm.GpiCreatePS(0, hdc, new pm.SIZEL({ cx, cy }), units | pm.GPIA_ASSOC) };
}

/** A normal space with an erased bitmap in it. */
export function canvas(cx, cy = cx, { bitCount = 24, ...page } = {}) {
  const { hdc, hps } = spaceOn(pm.OD_MEMORY, page);
  const hbm = pm.GpiCreateBitmap(
    hps,
    new pm.BITMAPINFOHEADER2({ cx, cy, cPlanes: 1, cBitCount: bitCount }),
    0,
    null,
    null,
  );
  pm.GpiSetBitmap(hps, hbm);
  pm.GpiErase(hps);
  const { pixels } = bitmaps.require(hbm);
  const inked = () =>
    [...pixels].flatMap((pixel, i) => (pixel === WHITE ? [] : at(i % cx, Math.floor(i / cx))));
  return {
    hdc,
    hps,
    hbm,
    pixels,
    pixel: (x, y) => pixels[y * cx + x],
    count: (color = BLACK) => pixels.filter((pixel) => pixel === color).length,
    /** Top first: `#` for the colour and `.` for any other. */
    rows: (color = BLACK) =>
      Array.from({ length: cy }, (_, y) =>
        Array.from(pixels.subarray((cy - 1 - y) * cx, (cy - y) * cx), (pixel) =>
          pixel === color ? '#' : '.',
        ).join(''),
      ),
    /** Left, bottom, right and top of what is not white, edges included. */
    bounds: () =>
      [Math.min, Math.max].flatMap((most) =>
        ['x', 'y'].map((axis) =>
          inked()
            .map((point) => point[axis])
            .reduce((a, b) => most(a, b)),
        ),
      ),
  };
}

export function box(hps, left, bottom, right, top, control = pm.DRO_FILL) {
  pm.GpiMove(hps, at(left, bottom));
  return pm.GpiBox(hps, control, at(right, top), 0, 0);
}

export function polyline(hps, ...xy) {
  const [first, ...rest] = points(...xy);
  pm.GpiMove(hps, first);
  return pm.GpiPolyLine(hps, rest.length, rest);
}

export function path(hps, draw) {
  pm.GpiBeginPath(hps, 1);
  draw();
  pm.GpiEndPath(hps);
}

/** Selects an outline font with an em of that size. */
export function outlineFont(hps, szFacename, em, id = 1) {
  const attributes = new pm.FATTRS({ szFacename, fsFontUse: pm.FATTR_FONTUSE_OUTLINE });
  const result = pm.GpiCreateLogFont(hps, null, id, attributes);
  pm.GpiSetCharSet(hps, id);
  pm.GpiSetCharBox(hps, new pm.SIZEF({ cx: fixed(em), cy: fixed(em) }));
  return result;
}

export const matrix = (a, b, c, d, lM31 = 0, lM32 = 0) =>
  new pm.MATRIXLF({
    fxM11: fixed(a),
    fxM12: fixed(b),
    fxM21: fixed(c),
    fxM22: fixed(d),
    lM31,
    lM32,
    lM33: 1,
  });

/** What a query puts into `target`. Its other arguments come first. */
export function filled(target, query, ...args) {
  query(...args, target);
  return target;
}

export function segment(hps, id, draw) {
  pm.GpiOpenSegment(hps, id);
  draw();
  pm.GpiCloseSegment(hps);
}

export const size = (cx, cy) => new pm.SIZEL({ cx, cy });
