// The desktop's glyphs. Loading a font takes FreeType a tenth of a second, so the build renders what
// nearly every program needs, and FreeType starts only when something else is asked for.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Glyph, Outline, Typeface } from '../runtime/common/raster/glyphs';
import { fileOf, GlyphRenderer } from './freetype';
import { outlineIn } from './outlines';
import { DIST } from './paths';

/** With the ellipsis. */
const LATIN_1 = [...Array(0x100).keys(), 0x2026];

export const USUAL_GLYPHS: [Typeface, codePoints: number[]][] = [
  // The system font, and those of title bars, menus and icons.
  [{ family: 'sans', size: 13, bold: true, italic: false }, LATIN_1],
  [{ family: 'interface', size: 11, bold: true, italic: false }, LATIN_1],
  [{ family: 'interface', size: 11, bold: false, italic: false }, LATIN_1],
  // The launcher's.
  [{ family: 'sans', size: 12, bold: false, italic: false }, LATIN_1],
  [{ family: 'sans', size: 19, bold: true, italic: false }, LATIN_1],
  [{ family: 'serif', size: 84, bold: true, italic: true }, [...Buffer.from('pmdesk')]],
];

const USUAL_FILE = join(DIST, 'fonts', 'usual-glyphs.json');

/** Programs mostly ask for the same small glyphs, so this many of those are kept. */
const MAX_KEPT = 4096;
const MAX_KEPT_SIZE = 32;

type StoredGlyphs = Record<string, (Omit<Glyph, 'bits'> & { bits: string }) | undefined>;

const keyOf = ({ family, size, bold, italic }: Typeface, codePoint: number) =>
  `${family} ${size} ${bold} ${italic} ${codePoint}`;

/** A step of the build. */
export function storeUsualGlyphs(): void {
  const renderer = new GlyphRenderer();
  const stored: StoredGlyphs = {};
  for (const [typeface, codePoints] of USUAL_GLYPHS) {
    for (const codePoint of codePoints) {
      const glyph = renderer.glyph(typeface, codePoint);
      stored[keyOf(typeface, codePoint)] = { ...glyph, bits: glyph.bits.join('') };
    }
  }
  writeFileSync(USUAL_FILE, JSON.stringify(stored));
}

export class Fonts {
  private readonly usual = JSON.parse(readFileSync(USUAL_FILE, 'utf8')) as StoredGlyphs;
  private readonly kept = new Map<string, Glyph>();
  private renderer?: GlyphRenderer;

  outline(typeface: Typeface, codePoint: number): Outline {
    return outlineIn(fileOf(typeface), codePoint);
  }

  private glyph(typeface: Typeface, codePoint: number): Glyph {
    const stored = this.usual[keyOf(typeface, codePoint)];
    if (stored) return { ...stored, bits: Uint8Array.from(stored.bits, Number) };
    return (this.renderer ??= new GlyphRenderer()).glyph(typeface, codePoint);
  }

  /** Hinted one-bit glyphs. */
  glyphs(typeface: Typeface, codePoints: number[]): Glyph[] {
    return codePoints.map((codePoint) => {
      const key = keyOf(typeface, codePoint);
      const glyph = this.kept.get(key) ?? this.glyph(typeface, codePoint);
      if (this.kept.size >= MAX_KEPT) this.kept.clear();
      if (typeface.size <= MAX_KEPT_SIZE) this.kept.set(key, glyph);
      return glyph;
    });
  }
}
