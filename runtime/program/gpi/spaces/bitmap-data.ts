// A bitmap's pixels as programs give and take them: padded rows of 1, 4, 8 or 24 bits.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { typeOf } from '../../../common/abi/struct';
import { arrayView, placeOf, structView } from '../../../common/abi/struct-view';
import {
  type BITMAPINFO,
  type BITMAPINFO2,
  BITMAPINFOHEADER,
  BITMAPINFOHEADER2,
  RGB,
  RGB2,
} from '../../../common/abi/structs';
import { Reader } from '../../../common/base/bytes';
import { FormatError } from '../../../common/base/format-error';
import type { Header } from '../../../common/formats/bitmap/header';
import { type Compression, PixelBudget, rowSize } from '../../../common/formats/bitmap/image';
import { readValues, toColors } from '../../../common/formats/bitmap/pixels';
import { BLACK, type Pixmap, WHITE } from '../../../common/raster/pixmap';
import { bytesIn, putStructs } from '../../core/convert';
import { type ColorTable, nearestIndex } from '../core/colors';

export type BitmapInfo = BITMAPINFOHEADER | BITMAPINFOHEADER2 | BITMAPINFO | BITMAPINFO2;

/** The device's own format comes first. */
export const BIT_COUNTS = [24, 8, 4, 1];

const COMPRESSIONS: Record<number, Compression | undefined> = {
  [os2.BCA_UNCOMP]: 'none',
  [os2.BCA_RLE4]: 'rle4',
  [os2.BCA_RLE8]: 'rle8',
  [os2.BCA_RLE24]: 'rle24',
};

const isOld = ({ cbFix }: BitmapInfo) => cbFix === BITMAPINFOHEADER.layout.size;

/** In an executable's memory it is `cbFix` that says which of the two headers lies there. */
export function headerOf(info: BitmapInfo): BitmapInfo {
  const place = placeOf(info);
  return place
    ? structView<BitmapInfo>(
        isOld(info) ? BITMAPINFOHEADER : BITMAPINFOHEADER2,
        place.space,
        place.address,
      )
    : info;
}

function colorTableOf(info: BitmapInfo): RGB[] {
  const place = placeOf(info);
  if (!place) return ((info as BITMAPINFO).argbColor ??= []);
  return arrayView(
    typeOf(isOld(info) ? RGB : RGB2),
    0,
    place.space,
    place.address + info.cbFix,
  ) as RGB[];
}

/** A field that a shortened header lacks is 0. */
function optionalField(
  info: BitmapInfo,
  name: 'ulCompression' | 'cclrUsed' | 'ulColorEncoding',
): number {
  const offset = BITMAPINFOHEADER2.layout.fields.find((field) => field.name === name)?.offset ?? 0;
  return info.cbFix > offset ? ((info as BITMAPINFOHEADER2)[name] ?? 0) : 0;
}

export function bitCountOf(info: BitmapInfo): number {
  const { cPlanes, cBitCount } = headerOf(info);
  const bitCount = cBitCount * (cPlanes || 1);
  check([...BIT_COUNTS, 32].includes(bitCount), os2.PMERR_INV_INFO_TABLE);
  return bitCount;
}

/** The selected palette, if the header's BCE_PALETTE or the blit's options make the table indexes into it. */
export function paletteBehind(
  info: BitmapInfo,
  { palette }: ColorTable,
  blitOptions = 0,
): number[] | undefined {
  const isIndexed =
    blitOptions & os2.BBO_PAL_COLORS ||
    (optionalField(headerOf(info), 'ulColorEncoding') | 0) === os2.BCE_PALETTE;
  return isIndexed ? palette?.entries.map((entry) => entry & WHITE) : undefined;
}

/**
 * Decodes `height` rows. For a bitmap of one bit a pixel, bits of that depth stay as they are. With
 * `indexed`, the colour table holds indexes into that.
 */
export function decodeRows(
  bytes: Uint8Array,
  given: BitmapInfo,
  width: number,
  height: number,
  isMono: boolean,
  indexed?: number[],
): Pixmap {
  const info = headerOf(given);
  const bitCount = bitCountOf(info);
  const compression =
    COMPRESSIONS[optionalField(info, 'ulCompression')] ?? fail(os2.PMERR_INV_INFO_TABLE);
  const count =
    bitCount > 8 ? 0 : Math.min(optionalField(info, 'cclrUsed') || Infinity, 1 << bitCount);
  const table = colorTableOf(info)
    .slice(0, count)
    .map(({ bRed, bGreen, bBlue }) => (bRed << 16) | (bGreen << 8) | bBlue)
    .map((entry) => (indexed ? (indexed[entry] ?? BLACK) : entry));
  const palette = bitCount === 1 && (isMono || !table.length) ? [BLACK, WHITE] : table;
  const header = {
    version: 'os2-2.x',
    width,
    height,
    topDown: false,
    bitCount,
    compression,
    palette,
    channelMasks: [0xff0000, 0xff00, 0xff],
  } satisfies Header;
  try {
    const pixels = toColors(
      readValues(new Reader(bytesIn(bytes), 'bitmap'), header, new PixelBudget()),
      header,
    );
    return {
      width,
      height,
      pixels:
        isMono && bitCount > 1 ? pixels.map((pixel) => (pixel === BLACK ? BLACK : WHITE)) : pixels,
    };
  } catch (error) {
    if (error instanceof FormatError) fail(os2.PMERR_INV_BITMAP_DATA);
    throw error;
  }
}

/** The picture's own colours if they fit; else an even spread. */
function paletteFor({ pixels }: Pixmap, bitCount: number): number[] {
  if (bitCount === 1) return [BLACK, WHITE];
  const size = 1 << bitCount;
  const own = [...new Set(pixels)].sort((a, b) => a - b);
  if (own.length <= size) return [...own, ...new Array<number>(size - own.length).fill(BLACK)];
  const levels = bitCount === 8 ? [8, 8, 4] : [2, 4, 2];
  const level = (index: number, channel: number) =>
    Math.round((255 * (index % levels[channel])) / (levels[channel] - 1));
  return Array.from(
    { length: size },
    (_, i) =>
      (level(i, 0) << 16) |
      (level(Math.floor(i / levels[0]), 1) << 8) |
      level(Math.floor(i / levels[0] / levels[1]), 2),
  );
}

/** Writes `height` rows from `first` on, and the colour table, which is the same for any rows. */
export function encodeRows(
  picture: Pixmap,
  first: number,
  height: number,
  bytes: Uint8Array | null,
  info: BitmapInfo,
  indexed?: number[],
): void {
  const bitCount = bitCountOf(info);
  const palette =
    bitCount > 8 ? [] : (indexed?.slice(0, 1 << bitCount) ?? paletteFor(picture, bitCount));
  const table = indexed ? [...palette.keys()] : palette;
  putStructs(
    colorTableOf(headerOf(info)),
    isOld(info) ? RGB : RGB2,
    table.map((rgb) => ({ bRed: rgb >> 16, bGreen: (rgb >> 8) & 0xff, bBlue: rgb & 0xff })),
  );
  if (!bytes) return;
  const { width, pixels } = picture;
  const stride = rowSize(width, bitCount);
  check(bytesIn(bytes).length >= stride * height, os2.PMERR_INV_LENGTH_OR_COUNT);
  bytes.fill(0, 0, stride * height);
  const indexes = new Map<number, number>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = pixels[(first + y) * width + x];
      const at = y * stride + ((x * bitCount) >> 3);
      if (bitCount > 8) {
        bytes.set([pixel, pixel >> 8, pixel >> 16], at);
        continue;
      }
      const index = indexes.get(pixel) ?? nearestIndex(palette, pixel);
      indexes.set(pixel, index);
      bytes[at] |= index << (8 - bitCount - ((x * bitCount) & 7));
    }
  }
}
