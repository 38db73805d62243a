import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { POINTL, RECTL, SIZEL } from '../../../common/abi/structs';
import type { HBITMAP, HPS, Nullable } from '../../../common/abi/types';
import { crop, mapPixels, shrink, stretch } from '../../../common/raster/blit';
import { type Brush, HALFTONE, inkOf, solid } from '../../../common/raster/ink';
import { BLACK, createPixmap, type Pixmap, TRANSPARENT } from '../../../common/raster/pixmap';
import {
  clamp,
  heightOf,
  holds,
  isEmpty,
  NO_RECT,
  offset,
  overlap,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { boundsOf } from '../../../common/raster/region';
import { bytesIn, pointOf, pointsOf, rectOf } from '../../core/convert';
import { GpiQueryColorIndex } from '../attributes/color-calls';
import { defineImmediateOrder, defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import {
  bitCountOf,
  type BitmapInfo,
  decodeRows,
  headerOf,
  paletteBehind,
} from '../spaces/bitmap-data';
import { bitmaps } from '../spaces/bitmaps';
import type { PresentationSpace } from '../spaces/presentation-space';

/** Pixels on their way to a target. `background` is the colour that stands for 0 in a colour source. */
export interface Source {
  pixmap: Pixmap;
  isMono: boolean;
  background?: number;
  /** The BBO_ option, for one bit a pixel. Colour pixels that find no room are left out. */
  compression?: number;
}

const NO_SOURCE: Source = { pixmap: createPixmap(1, 1), isMono: false };

const uses = (rop: number, mask: number, shift: number) => ((rop >> shift) & mask) !== (rop & mask);
const usesSource = (rop: number) => uses(rop, 0x33, 2);
const usesPattern = (rop: number) => uses(rop, 0x0f, 4);

function normalized({ left, bottom, right, top }: Rect): Rect {
  return {
    left: Math.min(left, right),
    bottom: Math.min(bottom, top),
    right: Math.max(left, right),
    top: Math.max(bottom, top),
  };
}

/** Between one bit a pixel and colour, the image attributes say which colour is 1 and which is 0. */
export function inTargetColors(
  space: PresentationSpace,
  { pixmap, isMono, background = BLACK }: Source,
): Pixmap {
  if (isMono === Boolean(space.target?.isMono)) return pixmap;
  const [fore, back] = space.pixelsOf(space.attributes.image);
  return mapPixels(pixmap, (pixel) => (pixel === (isMono ? BLACK : background) ? back : fore));
}

const MERGES: Record<number, ((a: number, b: number) => number) | undefined> = {
  [os2.BBO_OR]: (a, b) => a | b,
  [os2.BBO_AND]: (a, b) => a & b,
};

function compressed(source: Source, to: Rect): Source {
  const { pixmap, isMono, compression = os2.BBO_IGNORE } = source;
  const merge = isMono && MERGES[compression & 3];
  const width = Math.min(pixmap.width, Math.abs(widthOf(to)));
  const height = Math.min(pixmap.height, Math.abs(heightOf(to)));
  if (!merge || width * height === pixmap.pixels.length) return source;
  return { ...source, pixmap: shrink(pixmap, width, height, merge) };
}

/** Of a source that is not stretched, only what shows need be converted and carried. */
function visiblePart(space: PresentationSpace, source: Source, to: Rect): [Source, Rect] {
  const { pixmap } = source;
  const isStretched = widthOf(to) !== pixmap.width || heightOf(to) !== pixmap.height;
  if (isStretched || space.retained?.isObserving) return [source, to];
  const shown = overlap(to, boundsOf(space.clip));
  if (isEmpty(shown)) return [source, NO_RECT];
  if (widthOf(shown) * heightOf(shown) === pixmap.pixels.length) return [source, to];
  return [{ ...source, pixmap: crop(pixmap, offset(shown, -to.left, -to.bottom)) }, shown];
}

/** A raster operation takes the area's two colours as they are, whatever their mixes. */
function patternOf(space: PresentationSpace): Brush {
  const [fore, back] = space.pixelsOf(space.attributes.area).map((color) => inkOf(color));
  return { fore, back, pattern: space.brush().pattern };
}

/** `wanted` is on the device. Where its edges are the wrong way round, the source is mirrored. */
export function blitTo(space: PresentationSpace, whole: Source, wanted: Rect, rop: number): void {
  const [source, to] = visiblePart(space, whole, wanted);
  if (!widthOf(to) || !heightOf(to) || !source.pixmap.pixels.length) return;
  let pixmap = inTargetColors(space, compressed(source, to));
  const [across, up] = [widthOf(to), heightOf(to)].map(Math.sign);
  if (across < 0 || up < 0) pixmap = stretch(pixmap, across * pixmap.width, up * pixmap.height);

  const { image } = space.attributes;
  const keyFor = (mix: number) =>
    image.usBackMixMode === mix ? space.backgroundOf(image) : undefined;
  const [key, onlyOver] = [os2.BM_SRCTRANSPARENT, os2.BM_DESTTRANSPARENT].map(keyFor);
  const isKeyed = key !== undefined;
  if (isKeyed) pixmap = mapPixels(pixmap, (pixel) => (pixel === key ? TRANSPARENT : pixel));
  const brush = usesPattern(rop) ? patternOf(space) : undefined;
  space.draw({
    op: 'blit',
    blit: { source: pixmap, to: normalized(to), rop, brush, isOpaque: !isKeyed, onlyOver },
  });
}

const deviceBlit = defineImmediateOrder('blit', blitTo);

const worldBlit = defineOrder(
  'worldBlit',
  (space, source: Source, from: Point, to: Point, rop: number) => {
    const [a, b] = [space.toDevice(from), space.toDevice(to)];
    const [left, right] = a.x <= b.x ? [a.x, b.x + 1] : [a.x + 1, b.x];
    const [bottom, top] = a.y <= b.y ? [a.y, b.y + 1] : [a.y + 1, b.y];
    blitTo(space, source, { left, bottom, right, top }, rop);
  },
);

const drawImage = defineOrder('image', (space, width: number, height: number, rows: Uint8Array) => {
  const { x, y } = space.toDevice(space.attributes.position);
  const rect = rectAt(x, y - height + 1, width, height);
  const bits = Uint8Array.from({ length: width * height }, (_, i) => {
    const [column, row] = [i % width, height - 1 - Math.floor(i / width)];
    return (rows[row * Math.ceil(width / 8) + (column >> 3)] >> (7 - (column & 7))) & 1;
  });
  const { fore, back } = space.inks(space.attributes.image);
  space.draw({ op: 'stencil', stencil: { rect, bits }, brush: { fore } });
  if (back)
    space.draw({
      op: 'stencil',
      stencil: { rect, bits: bits.map((bit) => bit ^ 1) },
      brush: { fore: back },
    });
});

const between = (from: Point, to: Point): Rect => ({
  left: from.x,
  bottom: from.y,
  right: to.x,
  top: to.y,
});
const checkRop = (rop: number) => check(rop >= 0 && rop <= 0xff, os2.PMERR_INV_BITBLT_MIX);

/** Cuts `from` down to `available`, and `to` by the same share. */
function trim(from: Rect, to: Rect, available: Rect): [from: Rect, to: Rect] {
  const kept = overlap(from, available);
  const x = (at: number) => to.left + Math.round(((at - from.left) * widthOf(to)) / widthOf(from));
  const y = (at: number) =>
    to.bottom + Math.round(((at - from.bottom) * heightOf(to)) / heightOf(from));
  return [
    kept,
    { left: x(kept.left), bottom: y(kept.bottom), right: x(kept.right), top: y(kept.top) },
  ];
}

/**
 * Combines pixels of two spaces under a raster operation. The points are the target's corners and
 * the source's, in device coordinates and without the right and top edges. With three, nothing is
 * stretched; with two, there is no source.
 * @partial BBO_OR and BBO_AND apply only to a source of one bit a pixel.
 */
export function GpiBitBlt(
  hpsTarget: HPS,
  hpsSource: HPS | null,
  lCount: number,
  aptlPoints: POINTL[],
  lRop: number,
  flOptions: number,
): number {
  checkRop(lRop);
  const needed = usesSource(lRop) ? clamp(lCount, 3, 4) : 2;
  check(lCount >= needed, os2.PMERR_INV_LENGTH_OR_COUNT);
  const [low, high, start, end] = pointsOf(aptlPoints, needed);
  const wanted = between(low, high);
  if (!start) return deviceBlit(hpsTarget, NO_SOURCE, wanted, lRop);
  const space = spaces.require(hpsSource);
  const { target } = space;
  check(target, os2.PMERR_NO_BITMAP_SELECTED);
  const whole = end
    ? between(start, end)
    : rectAt(start.x, start.y, Math.abs(widthOf(wanted)), Math.abs(heightOf(wanted)));
  const [from, to] = trim(normalized(whole), wanted, boundsOf(target.visible));
  spaces.require(hpsTarget);
  if (isEmpty(from)) return os2.GPI_OK;
  const background = space.backgroundOf(space.attributes.image);
  return deviceBlit(
    hpsTarget,
    {
      pixmap: target.read(from),
      isMono: Boolean(target.isMono),
      background,
      compression: flOptions,
    },
    to,
    lRop,
  );
}

/** The points are the target's corners in world coordinates, and then the source's. */
export function blitPart(
  hps: HPS,
  source: Source,
  count: number,
  points: POINTL[],
  rop: number,
): number {
  checkRop(rop);
  check(count >= 4, os2.PMERR_INV_LENGTH_OR_COUNT);
  const { pixmap } = source;
  const [low, high, start, end] = pointsOf(points, 4);
  const from = overlap(between(start, end), rectAt(0, 0, pixmap.width, pixmap.height));
  check(!isEmpty(from), os2.PMERR_INV_RECT);
  return worldBlit(hps, { ...source, pixmap: crop(pixmap, from) }, low, high, rop);
}

/**
 * Draws part of a bitmap under a raster operation. The points are the target's corners, in world
 * coordinates and with all edges, and then the source's, without the right and top edges.
 * @partial BBO_OR and BBO_AND apply only to a source of one bit a pixel.
 */
export function GpiWCBitBlt(
  hpsTarget: HPS,
  hbmSource: HBITMAP,
  lCount: number,
  aptlPoints: POINTL[],
  lRop: number,
  flOptions: number,
): number {
  const bitmap = bitmaps.require(hbmSource);
  const source = { pixmap: bitmap, isMono: bitmap.bitCount === 1, compression: flOptions };
  return blitPart(hpsTarget, source, lCount, aptlPoints, lRop);
}

/**
 * Draws rows of pixels under a raster operation. The points are the target's corners, in world
 * coordinates and with all edges, and then the source's, without the right and top edges.
 * @partial BBO_OR and BBO_AND apply only to a source of one bit a pixel.
 */
export function GpiDrawBits(
  hps: HPS,
  pBits: Uint8Array,
  pbmiInfoTable: BitmapInfo,
  lCount: number,
  aptlPoints: POINTL[],
  lRop: number,
  flOptions: number,
): number {
  const { cx, cy } = headerOf(pbmiInfoTable);
  const isMono = bitCountOf(pbmiInfoTable) === 1;
  check(cx > 0 && cy > 0, os2.PMERR_INV_BITMAP_DIMENSION);
  const palette = paletteBehind(pbmiInfoTable, spaces.require(hps).colors, flOptions);
  const pixmap = decodeRows(pBits, pbmiInfoTable, cx, cy, isMono, palette);
  return blitPart(hps, { pixmap, isMono, compression: flOptions }, lCount, aptlPoints, lRop);
}

/** Draws rows of bits, top row first, with their top left corner at the current position. */
export function GpiImage(
  hps: HPS,
  lFormat: number,
  { cx, cy }: SIZEL,
  lLength: number,
  pbData: Uint8Array,
): number {
  check(lFormat === 0, os2.PMERR_INV_IMAGE_FORMAT);
  check(cx > 0 && cy > 0 && cx <= 2040, os2.PMERR_INV_IMAGE_DIMENSION);
  const size = Math.ceil(cx / 8) * cy;
  check(Math.min(lLength, bytesIn(pbData).length) >= size, os2.PMERR_INV_IMAGE_DATA_LENGTH);
  return drawImage(hps, cx, cy, pbData.slice(0, size));
}

/** The index of the pixel's colour, or in RGB mode the colour. */
export function GpiQueryPel(hps: HPS, pptlPoint: POINTL): number {
  const space = spaces.require(hps);
  const { x, y } = space.toDevice(pointOf(pptlPoint));
  check(space.target && space.clip.some((rect) => holds(rect, { x, y })), os2.PMERR_PEL_IS_CLIPPED);
  const [pixel] = space.target.read(rectAt(x, y, 1, 1)).pixels;
  return GpiQueryColorIndex(hps, 0, space.target.isMono ? pixel ^ space.colors.reset : pixel);
}

/**
 * Draws a bitmap, or a part of it, at a point; or with DBM_STRETCH into a RECTL. One with one bit a
 * pixel has `clrFore` for 1 and `clrBack` for 0.
 */
export function WinDrawBitmap(
  hpsDst: HPS,
  hbm: HBITMAP,
  pwrcSrc: Nullable<RECTL>,
  pptlDst: POINTL | RECTL,
  clrFore: number,
  clrBack: number,
  fl: number,
): boolean {
  const space = spaces.require(hpsDst);
  const bitmap = bitmaps.require(hbm);
  const whole = rectAt(0, 0, bitmap.width, bitmap.height);
  const from = pwrcSrc ? overlap(rectOf(pwrcSrc), whole) : whole;
  if (isEmpty(from)) return true;
  const { x, y } = 'x' in pptlDst ? pptlDst : { x: pptlDst.xLeft, y: pptlDst.yBottom };
  const to =
    fl & os2.DBM_STRETCH
      ? rectOf(pptlDst as RECTL)
      : rectAt(x | 0, y | 0, widthOf(from), heightOf(from));
  const { image } = space.attributes;
  const colors =
    fl & os2.DBM_IMAGEATTRS || (bitmap.bitCount > 1 && !(fl & os2.DBM_HALFTONE))
      ? image
      : { ...image, lColor: clrFore, lBackColor: clrBack };
  const rop =
    fl & os2.DBM_XOR
      ? os2.ROP_SRCINVERT
      : fl & os2.DBM_INVERT
        ? os2.ROP_NOTSRCCOPY
        : os2.ROP_SRCCOPY;
  try {
    space.attributes.image = colors;
    blitTo(space, { pixmap: crop(bitmap, from), isMono: bitmap.bitCount === 1 }, to, rop);
  } finally {
    space.attributes.image = image;
  }
  if (fl & os2.DBM_HALFTONE)
    space.draw({
      op: 'fill',
      rect: to,
      brush: { ...solid(space.pixelsOf(colors)[1]), pattern: HALFTONE },
    });
  return true;
}
