import type { Stencil } from './blit';
import {
  enclose,
  heightOf,
  isEmpty,
  NO_RECT,
  offset,
  overlap,
  type Point,
  type Rect,
  widthOf,
} from './rect';

/** One of the typefaces that ship with pmdesk, at a size. */
export interface Typeface {
  readonly family: 'sans' | 'serif' | 'mono' | 'interface';
  readonly bold: boolean;
  readonly italic: boolean;
  /** The em, in pixels. */
  readonly size: number;
}

/** A character's pixels, placed for a pen at 0, 0 on the baseline. */
export interface Glyph extends Stencil {
  readonly advance: number;
}

/** Sets glyphs side by side from x, y, keeping only what lies in `visible`. */
export function typeset(glyphs: Glyph[], x: number, y: number, visible: Rect): Stencil | null {
  const placed: Stencil[] = [];
  for (const { rect, bits, advance } of glyphs) {
    const at = offset(rect, x, y);
    if (!isEmpty(overlap(at, visible))) placed.push({ rect: at, bits });
    x += advance;
  }
  if (!placed.length) return null;

  const rect = placed.reduce((all, glyph) => enclose(all, glyph.rect), NO_RECT);
  const width = widthOf(rect);
  const bits = new Uint8Array(width * heightOf(rect));
  for (const glyph of placed) {
    const { left, bottom, right, top } = offset(glyph.rect, -rect.left, -rect.bottom);
    for (let row = bottom, from = 0; row < top; row++) {
      for (let column = left; column < right; column++) {
        bits[row * width + column] |= glyph.bits[from++];
      }
    }
  }
  return { rect, bits };
}

/** The em of an outline. */
export const OUTLINE_EM = 1000;

/** A character's shape, filled by the winding rule. */
export interface Outline {
  readonly advance: number;
  readonly contours: readonly Point[][];
}
