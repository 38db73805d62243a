import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { layoutWithin, type StructClass } from '../../../common/abi/struct';
import { placeOf, writeFields } from '../../../common/abi/struct-view';
import { FONTMETRICS } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { decodeText, DEFAULT_CODEPAGE } from '../../../common/base/codepage';
import { OUTLINE_EM } from '../../../common/raster/glyphs';
import { heightOf, type Point } from '../../../common/raster/rect';
import { putNumbers, putStructs } from '../../core/convert';
import { spaces } from '../core/spaces';
import { DOTS_PER_INCH, type Font, fontNamed } from './font';
import { codepageOf, FACES } from './logical-fonts';
import { PrivateFont } from './private-font';
import { typeStyleOf } from './type-style';

// prettier-ignore
const WIDTHS = [
  'lAveCharWidth', 'lMaxCharInc', 'lEmInc', 'lSubscriptXSize', 'lSubscriptXOffset',
  'lSuperscriptXSize', 'lSuperscriptXOffset',
] as const;

// prettier-ignore
const HEIGHTS = [
  'lEmHeight', 'lXHeight', 'lMaxAscender', 'lMaxDescender', 'lLowerCaseAscent', 'lLowerCaseDescent',
  'lInternalLeading', 'lExternalLeading', 'lMaxBaselineExt', 'lSubscriptYSize', 'lSubscriptYOffset',
  'lSuperscriptYSize', 'lSuperscriptYOffset', 'lUnderscoreSize', 'lUnderscorePosition',
  'lStrikeoutSize', 'lStrikeoutPosition',
] as const;

/** A private font has the measures that its file states. */
function statedMetrics({ image, match }: PrivateFont, scale: Point): FONTMETRICS {
  const metrics = new FONTMETRICS({ ...image.metrics, lMatch: match });
  metrics.fsDefn |= os2.FM_DEFN_GENERIC;
  for (const field of WIDTHS) metrics[field] = Math.round(metrics[field] * scale.x);
  for (const field of HEIGHTS) metrics[field] = Math.round(metrics[field] * scale.y);
  return metrics;
}

/** A font's measures in pixels, times `scale`. */
export function metricsOf(
  font: Font,
  isOutline: boolean,
  scale: Point = { x: 1, y: 1 },
): FONTMETRICS {
  if (font instanceof PrivateFont) return statedMetrics(font, scale);
  const { size, bold, italic, family } = font.typeface;
  const [x, d, p] = font.glyphs('xdp');
  const up = (pixels: number) => Math.round(pixels * scale.y);
  const across = (pixels: number) => Math.round(pixels * scale.x);
  const named = FACES.filter(({ name, points }) => name === font.name && isOutline === !points);
  const face = named.find(
    ({ points }) => !points || fontNamed(`${points}.${font.name}`).height === font.height,
  );
  const decipoints =
    10 * (face?.points ?? (isOutline ? 12 : Math.round((size * 72) / DOTS_PER_INCH)));
  return new FONTMETRICS({
    szFamilyname: font.name.replace(/ (bold|italic|oblique)/gi, ''),
    szFacename: font.name,
    usCodePage: DEFAULT_CODEPAGE,
    lEmHeight: up(size),
    lEmInc: across(size),
    lXHeight: up(heightOf(x.rect)),
    lMaxAscender: up(font.ascent),
    lMaxDescender: up(font.descent),
    lMaxBaselineExt: up(font.ascent) + up(font.descent),
    lLowerCaseAscent: up(d.rect.top),
    lLowerCaseDescent: up(-p.rect.bottom),
    lInternalLeading: up(font.height - size),
    lAveCharWidth: across(font.averageWidth),
    lMaxCharInc: across(Math.max(...font.glyphs('W@M%m').map((glyph) => glyph.advance))),
    usWeightClass: bold ? 7 : 5,
    usWidthClass: 5,
    sXDeviceRes: isOutline ? OUTLINE_EM : DOTS_PER_INCH,
    sYDeviceRes: isOutline ? OUTLINE_EM : DOTS_PER_INCH,
    sFirstChar: 1,
    sLastChar: 254,
    sBreakChar: 31,
    sNominalPointSize: decipoints,
    sMinimumPointSize: isOutline ? 10 : decipoints,
    sMaximumPointSize: isOutline ? 10000 : decipoints,
    fsType: family === 'mono' ? os2.FM_TYPE_FIXED : 0,
    fsDefn: os2.FM_DEFN_GENERIC | (isOutline ? os2.FM_DEFN_OUTLINE : 0),
    fsSelection: (italic ? os2.FM_SEL_ITALIC : 0) | (bold ? os2.FM_SEL_BOLD : 0),
    lUnderscoreSize: up(font.ruleWidth),
    lUnderscorePosition: up(font.underlineDepth),
    lStrikeoutSize: up(font.ruleWidth),
    lStrikeoutPosition: up(font.strikeHeight),
    lMatch: face ? FACES.indexOf(face) + 1 : 0,
  });
}

/** An executable that was built with a shorter struct gets `length` bytes of each. */
export function putSized<T extends object>(
  target: T | T[],
  type: StructClass<T>,
  length: number,
  all: T[],
): void {
  const place = placeOf(target);
  if (!place) return putStructs(target, type, all);
  const layout = layoutWithin(type.layout, length);
  all.forEach((each, i) => writeFields(layout, place.space, place.address + i * length, each));
}

/** The measures of the current font, in world coordinates. */
export function GpiQueryFontMetrics(
  hps: HPS,
  lMetricsLength: number,
  pfmMetrics: FONTMETRICS,
): boolean {
  const space = spaces.require(hps);
  const { font, toWorld, isOutline } = typeStyleOf(space);
  putSized(pfmMetrics, FONTMETRICS, lMetricsLength, [metricsOf(font, isOutline, toWorld)]);
  return true;
}

/** The widths of the characters with these codes in the current code page. */
export function GpiQueryWidthTable(
  hps: HPS,
  lFirstChar: number,
  lCount: number,
  alData: number[],
): boolean {
  const space = spaces.require(hps);
  check(lFirstChar >= 0 && lCount >= 0 && lFirstChar + lCount <= 256, os2.PMERR_INV_FIRST_CHAR);
  const { advanceOf, toWorld } = typeStyleOf(space);
  const characters = decodeText(
    Uint8Array.from({ length: lCount }, (_, i) => lFirstChar + i),
    codepageOf(space),
  );
  putNumbers(
    alData,
    Array.from(characters, (character) => Math.round(advanceOf(character) * toWorld.x)),
  );
  return true;
}
