import { type Brush, inkAt } from './ink';
import type { Painter } from './painter';
import { createPixmap, INVERTING, type Pixmap, TRANSPARENT, WHITE } from './pixmap';
import { heightOf, overlap, type Rect, rectAt, widthOf } from './rect';

/** One byte for each pixel of `rect`, from the bottom row up; those that are not 0 are painted. */
export interface Stencil {
  readonly rect: Rect;
  readonly bits: Uint8Array;
}

export function drawStencil(painter: Painter, { rect, bits }: Stencil, brush: Brush): void {
  const { left, bottom, right, top } = overlap(rect, painter.clip);
  for (let y = bottom; y < top; y++) {
    const row = (y - rect.bottom) * widthOf(rect) - rect.left;
    for (let x = left; x < right; x++) {
      const ink = bits[row + x] && inkAt(brush, x, y);
      if (ink) painter.plot(x, y, ink);
    }
  }
}

export const SOURCE_COPY = 0xcc;

/** A raster operation is the truth table of pattern, source and target, in that order of weight. */
export function applyRop(rop: number, pattern: number, source: number, target: number): number {
  let result = 0;
  for (let row = 0; row < 8; row++) {
    if (!((rop >> row) & 1)) continue;
    result |=
      (row & 4 ? pattern : ~pattern) & (row & 2 ? source : ~source) & (row & 1 ? target : ~target);
  }
  return result & WHITE;
}

export interface Blit {
  readonly source: Pixmap;
  /** The source is stretched to fill this. */
  readonly to: Rect;
  /** A ROP_ value; a plain copy without it. */
  readonly rop?: number;
  /** The raster operation's pattern. Pixels for which it has no ink are left alone. */
  readonly brush?: Brush;
  /** The source is known to have no transparent or inverting pixel. */
  readonly isOpaque?: boolean;
  /** Only target pixels of this colour change. */
  readonly onlyOver?: number;
}

export function drawBlit(
  painter: Painter,
  { source, to, rop = SOURCE_COPY, brush, isOpaque, onlyOver }: Blit,
): void {
  const { left, bottom, right, top } = overlap(to, painter.clip);
  const { pixels } = painter;
  const [width, height] = [widthOf(to), heightOf(to)];
  const isPlain =
    isOpaque && rop === SOURCE_COPY && !brush && onlyOver === undefined && width === source.width;
  for (let y = bottom; y < top; y++) {
    const sourceRow = Math.floor(((y - to.bottom) * source.height) / height) * source.width;
    const row = painter.indexOf(0, y);
    // Whole rows go at once where no pixel needs a look of its own.
    if (isPlain && left < right) {
      pixels.set(
        source.pixels.subarray(sourceRow + left - to.left, sourceRow + right - to.left),
        row + left,
      );
      continue;
    }
    for (let x = left; x < right; x++) {
      const column = width === source.width ? x - to.left : ((x - to.left) * source.width) / width;
      const pixel = source.pixels[sourceRow + Math.floor(column)];
      const pattern = brush ? inkAt(brush, x, y)?.flip : 0;
      if (pixel === TRANSPARENT || pattern === undefined) continue;
      if (onlyOver !== undefined && pixels[row + x] !== onlyOver) continue;
      if (pixel === INVERTING) pixels[row + x] = ~pixels[row + x] & WHITE;
      else if (rop === SOURCE_COPY) pixels[row + x] = pixel;
      else pixels[row + x] = applyRop(rop, pattern, pixel, pixels[row + x]);
    }
  }
}

/** A copy of `rect`. Whatever of it lies outside the source is `background`. */
export function crop(source: Pixmap, rect: Rect, background = TRANSPARENT): Pixmap {
  const copy = createPixmap(widthOf(rect), heightOf(rect), background);
  const { left, bottom, right, top } = overlap(rect, rectAt(0, 0, source.width, source.height));
  for (let y = bottom; y < top && left < right; y++) {
    const row = source.pixels.subarray(y * source.width + left, y * source.width + right);
    copy.pixels.set(row, (y - rect.bottom) * copy.width + left - rect.left);
  }
  return copy;
}

export function mapPixels(source: Pixmap, change: (pixel: number) => number): Pixmap {
  return { width: source.width, height: source.height, pixels: source.pixels.map(change) };
}

/** A copy at another size. A negative side mirrors it. */
export function stretch(source: Pixmap, width: number, height: number): Pixmap {
  const copy = createPixmap(Math.abs(width), Math.abs(height));
  const pick = (at: number, size: number, from: number) =>
    Math.floor(((size < 0 ? -size - 1 - at : at) * from) / Math.abs(size));
  for (let y = 0, index = 0; y < copy.height; y++) {
    const row = pick(y, height, source.height) * source.width;
    for (let x = 0; x < copy.width; x++)
      copy.pixels[index++] = source.pixels[row + pick(x, width, source.width)];
  }
  return copy;
}

/** A smaller copy, in which each pixel is `merge` of all that it stands for. */
export function shrink(
  source: Pixmap,
  width: number,
  height: number,
  merge: (a: number, b: number) => number,
): Pixmap {
  const copy = stretch(source, width, height);
  const place = (at: number, size: number, from: number) => Math.ceil(((at + 1) * size) / from) - 1;
  source.pixels.forEach((pixel, index) => {
    const [x, y] = [index % source.width, Math.floor(index / source.width)];
    const to = place(y, height, source.height) * width + place(x, width, source.width);
    copy.pixels[to] = merge(copy.pixels[to], pixel);
  });
  return copy;
}
