import * as os2 from '../../../common/abi/constants';
import {
  DEFAULT_CODEPAGE,
  encodeText,
  fitsCodepage,
  isKnownCodepage,
} from '../../../common/base/codepage';
import type { ImageFont } from '../../../common/formats/image-font';
import type { Glyph } from '../../../common/raster/glyphs';
import { heightOf, rectAt, widthOf } from '../../../common/raster/rect';
import { Font } from './font';

/** How many rows of a slanted character lie between two steps to the right. */
const ROWS_PER_STEP = 3;

/** The glyph printed `strokes` times side by side, with each row moved right by `shiftAt` its y. */
function restyled(glyph: Glyph, strokes: number, shiftAt: (y: number) => number): Glyph {
  const { left, bottom, top } = glyph.rect;
  const [width, height] = [widthOf(glyph.rect), heightOf(glyph.rect)];
  const least = shiftAt(bottom);
  const wider = width + strokes - 1 + shiftAt(top) - least;
  const bits = new Uint8Array(wider * height);
  glyph.bits.forEach((bit, index) => {
    const row = Math.floor(index / width);
    const at = row * wider + (index % width) + shiftAt(bottom + row) - least;
    if (bit) bits.fill(1, at, at + strokes);
  });
  return {
    rect: rectAt(left + least, bottom, wider, height),
    bits,
    advance: glyph.advance + strokes - 1,
  };
}

/** An image font that the program has brought along, in the styles of some FATTR_SEL_ flags. */
export class PrivateFont extends Font {
  private readonly made = new Map<number, Glyph>();

  constructor(
    readonly image: ImageFont,
    readonly match: number,
    selection = 0,
  ) {
    const { metrics } = image;
    super(
      metrics.szFacename,
      {
        family: metrics.fsType & os2.FM_TYPE_FIXED ? 'mono' : 'sans',
        bold: (selection & os2.FATTR_SEL_BOLD) !== 0,
        italic: (selection & os2.FATTR_SEL_ITALIC) !== 0,
        size: Math.max(metrics.lEmHeight, 1),
      },
      {
        underscore: (selection & os2.FATTR_SEL_UNDERSCORE) !== 0,
        strikeout: (selection & os2.FATTR_SEL_STRIKEOUT) !== 0,
      },
      {
        ascent: metrics.lMaxAscender,
        descent: metrics.lMaxDescender,
        ruleWidth: Math.max(metrics.lUnderscoreSize, 1),
        underlineDepth: metrics.lUnderscorePosition,
        strikeHeight: metrics.lStrikeoutPosition,
      },
    );
  }

  /** The place of a character in the font, or -1. A font of symbols has no code page of its own. */
  private codeOf(character: string): number {
    const { usCodePage } = this.image.metrics;
    const codepage = isKnownCodepage(usCodePage) ? usCodePage : DEFAULT_CODEPAGE;
    return fitsCodepage(character, codepage) ? encodeText(character, codepage)[0] : -1;
  }

  protected override glyph(codePoint: number): Glyph {
    const known = this.made.get(codePoint);
    if (known) return known;
    const { bold, italic } = this.typeface;
    const plain = this.image.glyph(this.codeOf(String.fromCodePoint(codePoint)));
    const glyph = restyled(plain, bold ? 2 : 1, (y) =>
      italic ? Math.floor(y / ROWS_PER_STEP) : 0,
    );
    this.made.set(codePoint, glyph);
    return glyph;
  }

  /** It has the same pixels on every device. */
  override scaled(): Font {
    return this;
  }

  override get averageWidth(): number {
    return this.image.metrics.lAveCharWidth;
  }
}
