/**
 * A rectangle of 32-bit pixels, `0x00RRGGBB`, row by row from the bottom as in all of PM. The top
 * byte is 0 except in the two special values below.
 */
export interface Pixmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array;
}

/** A pixel that lets what is under it show: in an icon, or in a surface that nobody has painted. */
export const TRANSPARENT = 0xff000000;

/** A pixel of an icon or pointer that inverts what is under it. */
export const INVERTING = 0x80000000;

export const WHITE = 0xffffff;
export const BLACK = 0x000000;

export function createPixmap(width: number, height: number, color = BLACK): Pixmap {
  return { width, height, pixels: new Uint32Array(width * height).fill(color) };
}

/** Red, green, blue and alpha bytes from the top row down, as canvases and PNG files want them. */
export function toRgba({ width, height, pixels }: Pixmap): Uint8ClampedArray<ArrayBuffer> {
  const rgba = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const from = y * width;
    const to = (height - 1 - y) * width;
    for (let x = 0; x < width; x++) {
      const pixel = pixels[from + x];
      const alpha = pixel === TRANSPARENT ? 0 : 0xff000000;
      rgba[to + x] = alpha | ((pixel & 0xff) << 16) | (pixel & 0xff00) | ((pixel >> 16) & 0xff);
    }
  }
  return new Uint8ClampedArray(rgba.buffer);
}
