// The fonts that programs can list and choose, and the local identifiers that stand for them.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { type FACENAMEDESC, FATTRS, FONTMETRICS } from '../../../common/abi/structs';
import type { HPS, Nullable, Ref } from '../../../common/abi/types';
import { DEFAULT_CODEPAGE, isKnownCodepage } from '../../../common/base/codepage';
import { fillBuffer, putNumbers } from '../../core/convert';
import { defineImmediateOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import type { Loaded, PresentationSpace } from '../spaces/presentation-space';
import { DOTS_PER_INCH, type Font, fontNamed } from './font';
import { privateFontFor, privateFonts } from './font-files';
import { nameIn, putNames } from './font-names';
import { metricsOf, putSized } from './metrics';

export const MAX_LOCAL_ID = 254;

/** A font that the desktop offers: an image font at one size, or an outline font for any. */
export interface Face {
  family: string;
  name: string;
  points?: number;
}

export interface LogicalFont {
  name: string;
  /** For an outline font, only its typeface and lines count. */
  font: Font;
  isOutline: boolean;
  isHollow: boolean;
  attributes: FATTRS;
}

const SIZES = [8, 10, 12, 14, 18, 24];
const STYLES = ['', ' Bold', ' Italic', ' Bold Italic'];
const imageFaces = (family: string, sizes: number[], name = family): Face[] =>
  sizes.map((points) => ({ family, name, points }));

/** A face's match number is its place here, from 1. */
export const FACES: Face[] = [
  ...imageFaces('System Proportional', [10, 12]),
  ...imageFaces('System Monospaced', [10]),
  ...imageFaces('System VIO', [8, 10, 12]),
  ...imageFaces('WarpSans', [9]),
  ...imageFaces('WarpSans', [9], 'WarpSans Bold'),
  ...imageFaces('Courier', [8, 10, 12]),
  ...imageFaces('Helv', SIZES),
  ...imageFaces('Tms Rmn', SIZES),
  ...['Courier', 'Helvetica', 'Times New Roman'].flatMap((family) =>
    STYLES.map((style) => ({ family, name: family + style })),
  ),
];

const fontOfFace = ({ name, points = 12 }: Face, styles = '') =>
  fontNamed(`${points}.${name}${styles}`);

const SELECTIONS = {
  Bold: os2.FATTR_SEL_BOLD,
  Italic: os2.FATTR_SEL_ITALIC,
  Underscore: os2.FATTR_SEL_UNDERSCORE,
  Strikeout: os2.FATTR_SEL_STRIKEOUT,
};

const stylesOf = ({ fsSelection }: FATTRS) =>
  Object.entries(SELECTIONS)
    .map(([name, bit]) => (fsSelection & bit ? `.${name}` : ''))
    .join('');

/** The face that the attributes ask for: an image font of that very size, or else an outline font. */
function match({ lMatch, szFacename, lMaxBaselineExt, fsFontUse }: FATTRS): Face | undefined {
  const named = FACES.filter(({ name }) => name.toLowerCase() === szFacename.toLowerCase());
  if (named.includes(FACES[lMatch - 1]) || (lMatch && !szFacename)) return FACES[lMatch - 1];
  const scalable = szFacename
    .replace(/^helv\b/i, 'Helvetica')
    .replace(/^tms rmn/i, 'Times New Roman');
  const outline = FACES.find(
    ({ name, points }) => !points && name.toLowerCase() === scalable.toLowerCase(),
  );
  if (fsFontUse & (os2.FATTR_FONTUSE_OUTLINE | os2.FATTR_FONTUSE_TRANSFORMABLE) || !lMaxBaselineExt)
    return outline ?? named[0];
  // Programs name the heights of OS/2's own fonts, which differ a little from those of our stand-ins.
  const misfit = (face: Face) => Math.abs(fontOfFace(face).height - lMaxBaselineExt);
  return named.filter(({ points }) => points).sort((a, b) => misfit(a) - misfit(b))[0] ?? outline;
}

export const checkLocalId = (id: number): void =>
  check(id >= 1 && id <= MAX_LOCAL_ID, os2.PMERR_INV_SETID);

/** Fonts and patterns belong to the space, not to the segment that may be open. */
export const loadSet = defineImmediateOrder('loadSet', (space, id: number, set: Loaded) => {
  space.loaded.set(id, set);
});

/**
 * Gives `lLcid` to the font that fits best; LCID_DEFAULT changes the default font. FONT_DEFAULT means
 * that none fitted, and the system font stands in. `pName` is null or a ref to 8 characters.
 * @partial A public image font is chosen by its name and height, whatever `lAveCharWidth` says.
 */
export function GpiCreateLogFont(
  hps: HPS,
  pName: unknown,
  lLcid: number,
  pfatAttrs: FATTRS,
): number {
  const space = spaces.require(hps);
  if (lLcid !== os2.LCID_DEFAULT) checkLocalId(lLcid);
  const attributes = new FATTRS({ ...pfatAttrs });
  const { fsSelection, fsFontUse } = attributes;
  const own = privateFontFor(attributes);
  const face = match(attributes);

  const font = (own ?? fontOfFace(face ?? FACES[0], stylesOf(attributes))).scaled(
    (space.device?.medium.dpi ?? DOTS_PER_INCH) / DOTS_PER_INCH,
  );
  const isOutline = !own && (face ? !face.points : (fsFontUse & os2.FATTR_FONTUSE_OUTLINE) !== 0);
  const isHollow = (fsSelection & os2.FATTR_SEL_OUTLINE) !== 0;
  loadSet(hps, lLcid, { name: nameIn(pName), font, isOutline, isHollow, attributes });
  return own || face ? os2.FONT_MATCH : os2.FONT_DEFAULT;
}

/** Frees a local identifier, or with LCID_ALL every one. LCID_DEFAULT brings the default font back. */
export function GpiDeleteSetId(hps: HPS, lLcid: number): boolean {
  const { loaded, attributes } = spaces.require(hps);
  check(lLcid === os2.LCID_ALL || loaded.has(lLcid), os2.PMERR_SETID_NOT_FOUND);
  const inUse = [attributes.char, attributes.area, attributes.marker].map(({ usSet }) => usSet);
  check(lLcid === os2.LCID_DEFAULT || !inUse.includes(lLcid), os2.PMERR_SETID_IN_USE);
  if (lLcid === os2.LCID_ALL) loaded.clear();
  else loaded.delete(lLcid);
  return true;
}

export function GpiQueryNumberSetIds(hps: HPS): number {
  return spaces.require(hps).loaded.size;
}

/** Lists the kinds, names and numbers of `lCount` local identifiers, with zeros for those that lack. */
export function GpiQuerySetIds(
  hps: HPS,
  lCount: number,
  alTypes: number[],
  aNames: unknown,
  allcids: number[],
): boolean {
  const sets = [...spaces.require(hps).loaded];
  const listed = Array.from({ length: Math.min(lCount, MAX_LOCAL_ID + 1) }, (_, i) => {
    if (i >= sets.length) return { id: 0, type: 0, name: '' };
    const [id, set] = sets[i];
    return 'font' in set
      ? { id, type: os2.LCIDT_FONT, name: set.name }
      : { id, type: os2.LCIDT_BITMAP, name: '' };
  });
  putNumbers(
    alTypes,
    listed.map(({ type }) => type),
  );
  putNames(
    aNames,
    listed.map(({ name }) => name),
  );
  putNumbers(
    allcids,
    listed.map(({ id }) => id),
  );
  return true;
}

export function logicalFontOf(
  { loaded, attributes }: PresentationSpace,
  id = attributes.char.usSet,
): LogicalFont | undefined {
  const set = loaded.get(id);
  return set && 'font' in set ? set : undefined;
}

function describeDefault({
  defaultFont,
}: PresentationSpace): Pick<LogicalFont, 'name' | 'attributes'> {
  const { szFacename, lMatch, lMaxBaselineExt, lAveCharWidth } = metricsOf(defaultFont, false);
  const usRecordLength = FATTRS.layout.size;
  return {
    name: '',
    attributes: new FATTRS({ usRecordLength, szFacename, lMatch, lMaxBaselineExt, lAveCharWidth }),
  };
}

/** Gives what GpiCreateLogFont was given, or for LCID_DEFAULT what would choose the default font. */
export function GpiQueryLogicalFont(
  hps: HPS,
  lcid: number,
  name: unknown,
  attrs: FATTRS,
  length: number,
): boolean {
  const space = spaces.require(hps);
  const font =
    logicalFontOf(space, lcid) ?? (lcid ? fail(os2.PMERR_SETID_NOT_FOUND) : describeDefault(space));
  putNames(name, [font.name]);
  putSized(attrs, FATTRS, length, [font.attributes]);
  return true;
}

/** Lists up to `plReqFonts` fonts of a name, or of any, and returns how many more there are. */
export function GpiQueryFonts(
  hps: HPS,
  flOptions: number,
  pszFacename: Nullable<string>,
  plReqFonts: Ref<number>,
  lMetricsLength: number,
  afmMetrics: Nullable<FONTMETRICS | FONTMETRICS[]>,
): number {
  spaces.require(hps);
  const offered = [
    ...(flOptions & os2.QF_PRIVATE ? privateFonts() : []),
    ...(flOptions & os2.QF_PUBLIC ? FACES : []),
  ];
  // No font belongs to a device.
  const found =
    flOptions & os2.QF_NO_GENERIC
      ? []
      : offered.filter(({ name }) => !pszFacename || name === pszFacename);
  const listed = afmMetrics ? found.slice(0, plReqFonts.value) : [];
  if (afmMetrics)
    putSized(
      afmMetrics,
      FONTMETRICS,
      lMetricsLength,
      listed.map((each) =>
        'image' in each ? metricsOf(each, false) : metricsOf(fontOfFace(each), !each.points),
      ),
    );
  plReqFonts.value = listed.length;
  return found.length - listed.length;
}

/** Names the face of a family with a weight and a slant. Returns the size that the name needs. */
export function GpiQueryFaceString(
  hps: HPS,
  FamilyName: string,
  { usWeightClass, flOptions }: FACENAMEDESC,
  length: number,
  CompoundFaceName: Nullable<Ref<string>>,
): number {
  spaces.require(hps);
  const isBold = usWeightClass >= os2.FWEIGHT_SEMI_BOLD;
  const isItalic = (flOptions & (os2.FTYPE_ITALIC | os2.FTYPE_OBLIQUE)) !== 0;
  const name = FamilyName + STYLES[Number(isBold) + 2 * Number(isItalic)];
  if (CompoundFaceName) fillBuffer(CompoundFaceName, length, name);
  return name.length + 1;
}

/** No font here has any, as FONTMETRICS says. */
export function GpiQueryKerningPairs(hps: HPS, lCount: number, _akrnprData: unknown): number {
  spaces.require(hps);
  check(lCount >= 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  return 0;
}

/** The code page of an executable's text, where the font names none. A port's text is Unicode. */
export function GpiSetCp(hps: HPS, ulCodePage: number): boolean {
  check(isKnownCodepage(ulCodePage), os2.PMERR_INV_CODEPAGE);
  spaces.require(hps).codepage = ulCodePage || DEFAULT_CODEPAGE;
  return true;
}

export function GpiQueryCp(hps: HPS): number {
  return spaces.require(hps).codepage;
}

export function codepageOf(space: PresentationSpace): number {
  const own = logicalFontOf(space)?.attributes.usCodePage;
  return own && isKnownCodepage(own) ? own : space.codepage;
}

/** For controls, which have no character box: an outline font is as high as the attributes say. */
export function fontFor(attributes: FATTRS): Font {
  const own = privateFontFor(attributes);
  if (own) return own;
  const face = match(attributes) ?? FACES[0];
  const font = fontOfFace(face, stylesOf(attributes));
  return face.points || attributes.lMaxBaselineExt <= 0
    ? font
    : font.scaled(attributes.lMaxBaselineExt / font.height);
}
