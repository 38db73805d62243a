import { FormatError } from '../../base/format-error';
import type { Pixmap } from '../../raster/pixmap';

export type ImageKind = 'bitmap' | 'icon' | 'pointer';
export type Compression = 'none' | 'rle4' | 'rle8' | 'rle24' | 'bitfields';
export type HeaderVersion = 'os2-1.x' | 'os2-2.x' | 'windows';

/** One picture of a file. Only icons and pointers have TRANSPARENT and INVERTING pixels. */
export interface Image extends Pixmap {
  readonly kind: ImageKind;
  /** From the bottom left. */
  readonly hotSpot: { x: number; y: number };
  readonly bitCount: number;
  /** `0xRRGGBB` values; empty above 8 bits a pixel. */
  readonly palette: readonly number[];
  /** The screen that this version was drawn for; undefined if it suits any. */
  readonly display?: { width: number; height: number };
  readonly header: HeaderVersion;
  readonly compression: Compression;
}

export const MAX_SIDE = 32767;
/** Of all the images and masks of a file together. */
export const MAX_PIXELS = 32 * 1024 * 1024;
export const MAX_IMAGES = 256;

/** Counts a file's pixels before room is made for them: a few bytes can claim any size. */
export class PixelBudget {
  private spent = 0;

  spend(width: number, height: number): void {
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
      throw new FormatError(`an image of ${width} x ${height}: a side must be 1 to ${MAX_SIDE}`);
    }
    this.spent += width * height;
    if (this.spent > MAX_PIXELS) {
      throw new FormatError(`the images hold more than the limit of ${MAX_PIXELS} pixels`);
    }
  }
}

export function checkImageCount(count: number): void {
  if (count > MAX_IMAGES) throw new FormatError(`more than the limit of ${MAX_IMAGES} images`);
}

/** Rows are padded to a multiple of four bytes. */
export function rowSize(width: number, bitCount: number): number {
  return Math.ceil((width * bitCount) / 32) * 4;
}
