import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeMet, encodeMet } from '../../../runtime/common/formats/met';
import { damaged, refusal } from '../../formats/damage';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  BLACK,
  BLUE,
  canvas,
  fixed,
  matrix,
  outlineFont,
  path,
  points,
  polyline,
  rect,
  RED,
  spaceOn,
  WHITE,
} from '../../support/drawing';

const desk = useDesktop();

const DRAWINGS = {
  lines(hps) {
    pm.GpiSetColor(hps, pm.CLR_RED);
    pm.GpiSetLineType(hps, pm.LINETYPE_DOT);
    polyline(hps, 3, 3, 70, 20, 9, 60);
    pm.GpiPolySpline(hps, 3, points(20, 90, 50, 0, 70, 70));
    pm.GpiPolyFilletSharp(hps, 2, points(0, 0, 70, 9), [fixed(2)]);
    pm.GpiMarker(hps, at(40, 40));
  },
  areas(hps) {
    pm.GpiSetPattern(hps, pm.PATSYM_DIAG1);
    pm.GpiSetPatternRefPoint(hps, at(3, 0));
    pm.GpiBeginArea(hps, pm.BA_BOUNDARY);
    pm.GpiSetColor(hps, pm.CLR_BLUE);
    pm.GpiMove(hps, at(40, 40));
    pm.GpiPartialArc(hps, at(40, 40), fixed(30), fixed(30), fixed(200));
    pm.GpiEndArea(hps);
    pm.GpiSetMix(hps, pm.FM_INVERT);
    pm.GpiBox(hps, pm.DRO_OUTLINEFILL, at(70, 5), 9, 9);
  },
  polygons(hps) {
    const outlines = [points(30, 5, 20, 30), points(40, 40, 70, 40, 50, 70)];
    pm.GpiMove(hps, at(5, 5));
    pm.GpiPolygons(
      hps,
      2,
      outlines.map((aPointl) => ({ ulPoints: aPointl.length, aPointl })),
      0,
      0,
    );
  },
  paths(hps) {
    pm.GpiSetModelTransformMatrix(hps, 9, matrix(2, 0.5, 0, 1, 4, 4), pm.TRANSFORM_REPLACE);
    pm.GpiSetLineWidthGeom(hps, 7);
    pm.GpiSetLineJoin(hps, pm.LINEJOIN_ROUND);
    path(hps, () => polyline(hps, 3, 3, 30, 20, 9, 50));
    pm.GpiStrokePath(hps, 1, 0);
  },
  text(hps) {
    pm.GpiCreateLogFont(hps, null, 2, new pm.FATTRS({ szFacename: 'Helv', lMaxBaselineExt: 22 }));
    pm.GpiSetCharSet(hps, 2);
    pm.GpiCharStringAt(hps, at(3, 60), 4, 'Café');
    outlineFont(hps, 'Times New Roman Bold Italic', 22);
    pm.GpiSetCharAngle(hps, at(3, 1));
    pm.GpiSetCharExtra(hps, fixed(3));
    pm.GpiSetTextAlignment(hps, pm.TA_CENTER, pm.TA_HALF);
    pm.GpiCharStringAt(hps, at(40, 25), 4, 'Warp');
  },
  pixels(hps) {
    const source = canvas(3, 2);
    source.pixels.set([RED, BLUE, 1, 2, 0x30405, 4]);
    pm.GpiWCBitBlt(hps, source.hbm, 4, points(5, 5, 34, 24, 0, 0, 3, 2), pm.ROP_SRCCOPY, 0);
    pm.GpiBitBlt(hps, source.hps, 3, points(50, 5, 53, 7, 0, 0), pm.ROP_NOTSRCCOPY, 0);
    pm.GpiMove(hps, at(9, 70));
    pm.GpiImage(hps, 0, new pm.SIZEL({ cx: 9, cy: 2 }), 4, Uint8Array.of(0xa5, 0x80, 0x3c, 0));
    pm.GpiPaintRegion(hps, pm.GpiCreateRegion(hps, 1, rect(60, 60, 70, 66)));
    pm.GpiSetPel(hps, at(77, 77));
  },
};

function record(...drawings) {
  const { hdc, hps } = spaceOn(pm.OD_METAFILE);
  for (const draw of drawings) draw(hps);
  pm.GpiDestroyPS(hps);
  return pm.DevCloseDC(hdc);
}
const play = (hps, hmf, options = []) =>
  pm.GpiPlayMetaFile(hps, hmf, options.length, options, null, 0, null);
const file = () => join(desk.folder(), 'picture.met');
function load(bytes) {
  writeFileSync(file(), bytes);
  return pm.GpiLoadMetaFile(desk.hab, file());
}
function saved(...drawings) {
  pm.GpiSaveMetaFile(record(...drawings), file());
  return readFileSync(file());
}
function pixelsOf(draw) {
  const { hps, pixels } = canvas(80);
  draw(hps);
  return pixels.join();
}
/** A file with one segment for each list of orders. Only the first is chained. */
const fileWith = (...lists) =>
  encodeMet({
    ...{ unitsPerInch: 0, width: 80, height: 80, fonts: [], bitmaps: new Map() },
    segments: lists.map((orders, id) => ({
      id,
      isChained: id === 0,
      orders: orders.map(([code, ...data]) => ({ code, data: Uint8Array.from(data) })),
    })),
  });

describe.each(Object.entries(DRAWINGS))('a metafile of %s', (_name, draw) => {
  it('plays as it was drawn: from memory, from a file, and as a segment', () => {
    const direct = pixelsOf(draw);
    const loaded = load(saved(draw));
    const retained = (hps) =>
      pm.GpiSetDrawingMode(hps, pm.DM_RETAIN) && play(hps, loaded) && pm.GpiDrawChain(hps);
    const ways = [
      () => undefined,
      (hps) => play(hps, record(draw)),
      (hps) => play(hps, loaded),
      retained,
    ];
    expect(ways.map((way) => pixelsOf(way) === direct)).toEqual([false, true, true, true]);
  });
});

describe('playing a metafile', () => {
  it('leaves attributes, colours and fonts alone, unless it is asked to load them', () => {
    const [{ hps }, hmf] = [canvas(80), load(saved(DRAWINGS.text))];
    const state = () => [
      pm.GpiQueryColor(hps),
      pm.GpiQueryRGBColor(hps, 0, pm.CLR_RED),
      pm.GpiQueryNumberSetIds(hps),
    ];
    pm.GpiSetColor(hps, pm.CLR_GREEN);
    play(hps, hmf);
    expect(state()).toEqual([pm.CLR_GREEN, RED, 0]);
    play(
      hps,
      hmf,
      Object.assign([], { [pm.PMF_LCIDS]: pm.LC_LOADDISC, [pm.PMF_COLORTABLES]: pm.CTAB_REPLACE }),
    );
    expect(state()).toEqual([pm.CLR_GREEN, pm.CLR_RED, 2]);
  });

  it('takes the viewing transform, or with RES_RESET its own page', () => {
    const [{ hps, bounds }, size] = [canvas(80), new pm.SIZEL()];
    const hmf = load(fileWith([[0xc1, ...new Uint8Array(Int32Array.of(1, 2, 10, 20).buffer)]]));
    pm.GpiSetViewingTransformMatrix(hps, 9, matrix(2, 0, 0, 2), pm.TRANSFORM_REPLACE);
    play(hps, hmf);
    play(
      hps,
      hmf,
      Object.assign([], { [pm.PMF_RESET]: pm.RES_RESET, [pm.PMF_SUPPRESS]: pm.SUP_SUPPRESS }),
    );
    expect([bounds(), pm.GpiQueryPS(hps, size) & 0xfc, size.cx]).toEqual([
      [2, 4, 20, 40],
      pm.PU_ARBITRARY,
      80,
    ]);
  });

  it.each([
    [0x0008, BLACK],
    [0x0002, RED],
    [0xff01, BLUE],
    [0xff08, WHITE],
  ])('reads the extended colour %d', (code, color) => {
    const { hps, pixels } = canvas(1);
    pixels[0] = 1;
    const bytes = Buffer.from(
      fileWith([
        [0x26, code, code >> 8],
        [0x81, ...Array(8).fill(0)],
      ]),
    );
    // Without its colour table, the file's colours are indexes.
    bytes.write('d3eeee', bytes.indexOf('d3b077', 0, 'hex'), 'hex');
    play(hps, load(bytes));
    expect(pixels[0]).toBe(color);
  });

  it('gives up on a segment that calls itself', () => {
    const call = [0x07, 0, 0, 1, 0, 0, 0];
    expect([play(canvas(1).hps, load(fileWith([call], [call, call]))), desk.lastError()]).toEqual([
      pm.GPI_ERROR,
      'PMERR_INV_METAFILE',
    ]);
  });
});

describe('a damaged metafile', () => {
  it('is refused with its cause', () => {
    expect(refusal(() => decodeMet(Buffer.from('Not a picture'))).message).toBe(
      'damaged metafile: no structured field at offset 0',
    );
    expect([load(saved(DRAWINGS.lines).subarray(0, 300)), desk.lastError()]).toEqual([
      0,
      'PMERR_INV_METAFILE',
    ]);
  });

  it('is refused or played, and never ends the program', () => {
    const { hps } = canvas(80);
    const outcomes = new Set();
    const property = fc.property(damaged(saved(...Object.values(DRAWINGS))), (bytes) => {
      const hmf = load(bytes);
      outcomes.add(hmf ? play(hps, hmf) : desk.lastError());
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
    expect(outcomes).toEqual(new Set([pm.GPI_OK, 'PMERR_INV_METAFILE']));
  });
});

describe("a metafile's handle", () => {
  function bitsOf(hmf) {
    const bytes = new Uint8Array(pm.GpiQueryMetaFileLength(hmf));
    pm.GpiQueryMetaFileBits(hmf, 0, 100, bytes);
    pm.GpiQueryMetaFileBits(hmf, 100, bytes.length - 100, bytes.subarray(100));
    return bytes;
  }

  it('gives the bytes of its file, which make the same picture in another', () => {
    const [bytes, other] = [bitsOf(record(DRAWINGS.lines)), record()];
    expect(Buffer.from(bytes)).toEqual(saved(DRAWINGS.lines));
    pm.GpiSetMetaFileBits(other, 0, bytes.length, bytes);
    expect(pixelsOf((hps) => play(hps, other))).toBe(pixelsOf(DRAWINGS.lines));
  });

  it('keeps the bytes beyond those that are set', () => {
    const hmf = record(DRAWINGS.lines);
    const before = bitsOf(hmf);
    pm.GpiSetMetaFileBits(hmf, 10, 1, Uint8Array.of(0xaa));
    expect(bitsOf(hmf)).toEqual(before.with(10, 0xaa));
  });

  it('has a copy that outlives it', () => {
    const hmf = record(DRAWINGS.lines);
    const copy = pm.GpiCopyMetaFile(hmf);
    pm.GpiDeleteMetaFile(hmf);
    expect([play(canvas(1).hps, hmf), desk.lastError()]).toEqual([pm.GPI_ERROR, 'PMERR_INV_HMF']);
    expect(pixelsOf((hps) => play(hps, copy))).toBe(pixelsOf(DRAWINGS.lines));
  });
});
