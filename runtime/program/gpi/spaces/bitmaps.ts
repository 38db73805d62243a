import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { BITMAPINFOHEADER, SIZEL } from '../../../common/abi/structs';
import type { HBITMAP, HMODULE, HPS, Nullable } from '../../../common/abi/types';
import { chooseImage } from '../../../common/formats/bitmap/choose';
import { decodeImages } from '../../../common/formats/bitmap/decode';
import { MAX_SIDE } from '../../../common/formats/bitmap/image';
import { mapPixels, stretch } from '../../../common/raster/blit';
import { BLACK, createPixmap, type Pixmap, WHITE } from '../../../common/raster/pixmap';
import { clamp } from '../../../common/raster/rect';
import { putNumbers } from '../../core/convert';
import { Handles } from '../../core/handles';
import { perProgram } from '../../core/program';
import { decodeResource, requireResource } from '../../modules/resources';
import { patternOf } from '../core/attributes';
import { spaces } from '../core/spaces';
import { MemoryTarget } from '../core/targets';
import { checkLocalId, loadSet } from '../fonts/logical-fonts';
import {
  BIT_COUNTS,
  bitCountOf,
  type BitmapInfo,
  decodeRows,
  encodeRows,
  headerOf,
  paletteBehind,
} from './bitmap-data';
import { type DeviceContext, devices } from './devices';

/** All of a program's bitmaps together. Each pixel takes four bytes. */
export const MAX_BITMAP_PIXELS = 128 << 20;

export interface Bitmap extends Pixmap {
  /** With 1, the pixels are black for 0 and white for 1. Any other depth keeps true colour. */
  readonly bitCount: number;
  dimension?: SIZEL;
}

export const bitmaps = new Handles<Bitmap>(os2.PMERR_INV_HBITMAP);

const held = perProgram(() => ({ pixels: 0 }));

function checkRoom(width: number, height: number): void {
  check(
    width > 0 && height > 0 && Math.max(width, height) <= MAX_SIDE,
    os2.PMERR_INV_BITMAP_DIMENSION,
  );
  check(held().pixels + width * height <= MAX_BITMAP_PIXELS, os2.PMERR_INSUFFICIENT_MEMORY);
}

export function addBitmap({ width, height, pixels }: Pixmap, bitCount = 24): HBITMAP {
  checkRoom(width, height);
  const handle = bitmaps.add({ width, height, pixels, bitCount });
  held().pixels += pixels.length;
  return handle;
}

/** The device that the bitmap is selected into. */
export const holderOf = (hbm: HBITMAP): DeviceContext | undefined =>
  devices.entries().find(([, device]) => device.bitmap === hbm && device.space)?.[1];

function selectedIn(hps: HPS): Bitmap {
  return (
    bitmaps.find(spaces.require(hps).device?.bitmap ?? 0) ?? fail(os2.PMERR_NO_BITMAP_SELECTED)
  );
}

/** Makes a bitmap, with CBM_INIT from rows of pixels that `pbmiInfoTable` describes. */
export function GpiCreateBitmap(
  hps: HPS,
  pbmpNew: BitmapInfo,
  flOptions: number,
  pbInitData: Nullable<Uint8Array>,
  pbmiInfoTable: Nullable<BitmapInfo>,
): HBITMAP {
  const { colors } = spaces.require(hps);
  const { cx, cy } = headerOf(pbmpNew);
  const bitCount = Math.min(bitCountOf(pbmpNew), 24);
  checkRoom(cx, cy);
  if (!(flOptions & os2.CBM_INIT)) return addBitmap(createPixmap(cx, cy), bitCount);
  check(pbInitData && pbmiInfoTable, os2.PMERR_INV_INFO_TABLE);
  const palette = paletteBehind(pbmiInfoTable, colors);
  return addBitmap(
    decodeRows(pbInitData, pbmiInfoTable, cx, cy, bitCount === 1, palette),
    bitCount,
  );
}

export function loadBitmap(hmod: HMODULE | null, id: number, width = 0, height = 0): HBITMAP {
  const image = chooseImage(decodeResource(requireResource(hmod, os2.RT_BITMAP, id), decodeImages));
  const isMono =
    image.bitCount === 1 && [BLACK, WHITE].every((color) => image.palette.includes(color));
  const bits =
    isMono && image.palette[0] === WHITE ? mapPixels(image, (pixel) => pixel ^ WHITE) : image;
  checkRoom(width || image.width, height || image.height);
  return addBitmap(
    stretch(bits, width || image.width, height || image.height),
    isMono ? 1 : clamp(image.bitCount, 4, 24),
  );
}

/** Loads a BITMAP resource, stretched unless the sizes are 0. */
export function GpiLoadBitmap(
  hps: HPS,
  hmod: HMODULE | null,
  idBitmap: number,
  lWidth: number,
  lHeight: number,
): HBITMAP {
  spaces.require(hps);
  return loadBitmap(hmod, idBitmap, lWidth, lHeight);
}

export function GpiDeleteBitmap(hbm: HBITMAP): boolean {
  bitmaps.require(hbm);
  check(!holderOf(hbm), os2.PMERR_BITMAP_IS_SELECTED);
  held().pixels -= bitmaps.remove(hbm).pixels.length;
  return true;
}

/** Has a space on a memory device draw into the bitmap. Returns the one that it had. */
export function GpiSetBitmap(hps: HPS, hbm: HBITMAP | null): HBITMAP {
  const space = spaces.require(hps);
  const { device } = space;
  check(device?.type === os2.OD_MEMORY, os2.PMERR_INV_DC_TYPE);
  const bitmap = hbm ? bitmaps.require(hbm) : undefined;
  check(!hbm || (holderOf(hbm) ?? device) === device, os2.PMERR_BITMAP_IN_USE);
  const old = device.bitmap ?? 0;
  device.bitmap = hbm ?? 0;
  space.target = device.target = bitmap ? new MemoryTarget(bitmap, bitmap.bitCount === 1) : null;
  return old;
}

function rowsFrom({ height }: Bitmap, start: number, count: number): number {
  check(start >= 0 && start <= height, os2.PMERR_INV_SCAN_START);
  check(count >= 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  return Math.min(count, height - start);
}

/** Sets rows of the selected bitmap, counted from the bottom, and returns how many. */
export function GpiSetBitmapBits(
  hps: HPS,
  lScanStart: number,
  lScans: number,
  pbBuffer: Uint8Array,
  pbmiInfoTable: BitmapInfo,
): number {
  const bitmap = selectedIn(hps);
  const rows = rowsFrom(bitmap, lScanStart, lScans);
  const palette = paletteBehind(pbmiInfoTable, spaces.require(hps).colors);
  if (rows)
    bitmap.pixels.set(
      decodeRows(pbBuffer, pbmiInfoTable, bitmap.width, rows, bitmap.bitCount === 1, palette)
        .pixels,
      lScanStart * bitmap.width,
    );
  return rows;
}

/**
 * Reads rows of the selected bitmap at the depth that the table asks for, and fills in the table.
 * @partial The rows are never compressed, whatever `ulCompression` asks for.
 */
export function GpiQueryBitmapBits(
  hps: HPS,
  lScanStart: number,
  lScans: number,
  pbBuffer: Nullable<Uint8Array>,
  pbmiInfoTable: BitmapInfo,
): number {
  const bitmap = selectedIn(hps);
  const rows = rowsFrom(bitmap, lScanStart, lScans);
  const palette = paletteBehind(pbmiInfoTable, spaces.require(hps).colors);
  encodeRows(bitmap, lScanStart, rows, pbBuffer || null, pbmiInfoTable, palette);
  Object.assign(headerOf(pbmiInfoTable), { cx: bitmap.width, cy: bitmap.height });
  return rows;
}

export function GpiQueryBitmapInfoHeader(hbm: HBITMAP, pbmpData: BitmapInfo): boolean {
  const { width, height, bitCount } = bitmaps.require(hbm);
  Object.assign(headerOf(pbmpData), { cx: width, cy: height, cPlanes: 1, cBitCount: bitCount });
  return true;
}

export function GpiQueryBitmapParameters(hbm: HBITMAP, pbmpData: BITMAPINFOHEADER): boolean {
  pbmpData.cbFix = BITMAPINFOHEADER.layout.size;
  return GpiQueryBitmapInfoHeader(hbm, pbmpData);
}

/** Keeps a size in tenths of a millimetre with the bitmap. */
export function GpiSetBitmapDimension(hbm: HBITMAP, { cx, cy }: SIZEL): boolean {
  bitmaps.require(hbm).dimension = { cx, cy };
  return true;
}

export function GpiQueryBitmapDimension(hbm: HBITMAP, psizl: SIZEL): boolean {
  Object.assign(psizl, bitmaps.require(hbm).dimension ?? new SIZEL());
  return true;
}

/** Pairs of planes and bits a pixel. */
export function GpiQueryDeviceBitmapFormats(hps: HPS, lCount: number, alArray: number[]): boolean {
  spaces.require(hps);
  putNumbers(alArray, BIT_COUNTS.flatMap((bitCount) => [1, bitCount]).slice(0, lCount));
  return true;
}

/**
 * Makes the bitmap's bottom left 8 × 8 pixels a pattern for GpiSetPatternSet.
 * @partial A bitmap in colour becomes a pattern of its pixels that are not white.
 */
export function GpiSetBitmapId(hps: HPS, hbm: HBITMAP, lLcid: number): boolean {
  const { pixels, width, height, bitCount } = bitmaps.require(hbm);
  const pattern = patternOf(
    (x, y) => (pixels[(y % height) * width + (x % width)] === WHITE) === (bitCount === 1),
  );
  checkLocalId(lLcid);
  loadSet(hps, lLcid, { bitmap: hbm, pattern });
  return true;
}

export function GpiQueryBitmapHandle(hps: HPS, lLcid: number): HBITMAP {
  const set = spaces.require(hps).loaded.get(lLcid);
  return set && 'bitmap' in set ? set.bitmap : fail(os2.PMERR_ID_HAS_NO_BITMAP);
}
