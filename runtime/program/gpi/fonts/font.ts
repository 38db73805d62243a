import type { Glyph, Typeface } from '../../../common/raster/glyphs';
import { clamp } from '../../../common/raster/rect';
import { call } from '../../core/link';
import { perProgram } from '../../core/program';

export const SYSTEM_FONT = '10.System Proportional';
/** For title bars and menus. */
export const FRAME_FONT = '9.WarpSans Bold';

export const MAX_FONT_SIZE = 512;
export const DOTS_PER_INCH = 96;
/** As parts of the em. */
export const ASCENT = 0.97;
export const DESCENT = 0.24;

/** OS/2's face names, and the typefaces that stand in for them. The last is for any other name. */
const FACES: [names: RegExp, family: Typeface['family'], isBold?: boolean][] = [
  [/^warpsans/i, 'interface'],
  [/^(courier|system monospaced|system vio|monotype sans duospace)/i, 'mono'],
  [/^(tms rmn|times|roman)/i, 'serif'],
  [/^(helv|swiss|arial)/i, 'sans'],
  [/^/, 'sans', true],
];

const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, index) => 0x20 + index);

/** Glyphs come from the host's one FreeType, and are kept here once they have been used. */
const glyphCaches = perProgram(() => new Map<string, Map<number, Glyph>>());

type Measures = Pick<Font, 'ascent' | 'descent' | 'ruleWidth' | 'underlineDepth' | 'strikeHeight'>;

function measuresAt(size: number): Measures {
  const ruleWidth = Math.max(Math.round(size / 16), 1);
  return {
    ascent: Math.round(size * ASCENT),
    descent: Math.round(size * DESCENT),
    ruleWidth,
    underlineDepth: 2 * ruleWidth,
    strikeHeight: Math.round(size / 4),
  };
}

/** A typeface at a size, under an OS/2 name. Measures are in pixels. */
export class Font {
  readonly ascent: number;
  readonly descent: number;
  readonly height: number;
  readonly ruleWidth: number;
  /** From the baseline down to the bottom of an underline. */
  readonly underlineDepth: number;
  readonly strikeHeight: number;
  private readonly cache: Map<number, Glyph>;

  constructor(
    readonly name: string,
    readonly typeface: Typeface,
    readonly lines = { underscore: false, strikeout: false },
    measures = measuresAt(typeface.size),
  ) {
    const { family, bold, italic, size } = typeface;
    this.ascent = measures.ascent;
    this.descent = measures.descent;
    this.height = this.ascent + this.descent;
    this.ruleWidth = measures.ruleWidth;
    this.underlineDepth = measures.underlineDepth;
    this.strikeHeight = measures.strikeHeight;
    const key = `${family} ${bold} ${italic} ${size}`;
    this.cache = glyphCaches().get(key) ?? new Map<number, Glyph>();
    glyphCaches().set(key, this.cache);
  }

  protected glyph(codePoint: number): Glyph {
    const known = this.cache.get(codePoint);
    if (known) return known;
    const isCommon = this.typeface.size <= 32 && PRINTABLE_ASCII.includes(codePoint);
    const wanted = isCommon ? PRINTABLE_ASCII : [codePoint];
    const glyphs = call('glyphs', this.typeface, wanted);
    wanted.forEach((each, index) => this.cache.set(each, glyphs[index]));
    return glyphs[wanted.indexOf(codePoint)];
  }

  glyphs(text: string): Glyph[] {
    return [...text].map((character) => this.glyph(character.codePointAt(0) ?? 0));
  }

  width(text: string): number {
    let width = 0;
    for (const character of text) width += this.glyph(character.codePointAt(0) ?? 0).advance;
    return width;
  }

  /** The same font for a device with another resolution. */
  scaled(factor: number): Font {
    const size = clamp(Math.round(this.typeface.size * factor), 1, MAX_FONT_SIZE);
    return size === this.typeface.size
      ? this
      : new Font(this.name, { ...this.typeface, size }, this.lines);
  }

  get averageWidth(): number {
    const sample = 'the quick brown fox jumps over the lazy dog';
    return Math.round(this.width(sample) / sample.length);
  }
}

const namedFonts = perProgram(() => new Map<string, Font>());

/** The font for a presentation parameter such as `10.Helv`, `8.Tms Rmn Bold` or `12.Courier.Italic`. */
export function fontNamed(nameAndSize: string): Font {
  const known = namedFonts().get(nameAndSize);
  if (known) return known;
  const [, points, name, styles] = /^\s*(\d+)\.([^.]+)(.*)$/.exec(nameAndSize) ?? [];
  if (!points) return fontNamed(SYSTEM_FONT);

  const [, family, isBold = false] = FACES.find(([names]) => names.test(name)) ?? FACES[0];
  const has = (style: string) => new RegExp(`\\b(${style})\\b`, 'i').test(`${name} ${styles}`);
  // WarpSans is drawn smaller than its name says: 9 points are 11 pixels.
  const scale = family === 'interface' ? 11 / 9 : DOTS_PER_INCH / 72;
  const size = clamp(Math.round(Number(points) * scale), 1, MAX_FONT_SIZE);
  const typeface = { family, size, bold: isBold || has('bold'), italic: has('italic|oblique') };
  const font = new Font(name, typeface, {
    underscore: has('underscore'),
    strikeout: has('strikeout'),
  });
  namedFonts().set(nameAndSize, font);
  return font;
}
