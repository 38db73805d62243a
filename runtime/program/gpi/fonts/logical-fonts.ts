// The fonts that programs can list and choose, and the local identifiers that stand for them.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { type FACENAMEDESC, FATTRS, type FONTMETRICS } from '../../../common/abi/structs';
import type { HAB, HPS, Nullable, Ref } from '../../../common/abi/types';
import { DEFAULT_CODEPAGE, isKnownCodepage } from '../../../common/base/codepage';
import { fillBuffer, putNumbers } from '../../core/convert';
import { perProgram } from '../../core/program';
import { defineOrder, execute } from '../core/orders';
import { spaces } from '../core/spaces';
import type { Loaded, PresentationSpace } from '../spaces/presentation-space';
import { DOTS_PER_INCH, type Font, fontNamed } from './font';
import { metricsOf, putMetrics } from './metrics';

export const MAX_LOCAL_ID = 254;

/** A font that the desktop offers: an image font at one size, or an outline font for any. */
export interface Face {
  family: string;
  name: string;
  points?: number;
}

export interface LogicalFont {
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

export const loadSet = defineOrder(
  'loadSet',
  (space, id: number, set: Loaded) => void space.loaded.set(id, set),
);

/** Gives `lLcid` to the font that fits best. FONT_DEFAULT means that none did, and the system font stands in. */
export function GpiCreateLogFont(
  hps: HPS,
  _pName: unknown,
  lLcid: number,
  pfatAttrs: FATTRS,
): number {
  const space = spaces.require(hps);
  checkLocalId(lLcid);
  const attributes = new FATTRS({ ...pfatAttrs });
  const { fsSelection, fsFontUse } = attributes;
  const face = match(attributes);

  const font = fontOfFace(face ?? FACES[0], stylesOf(attributes)).scaled(
    (space.device?.medium.dpi ?? DOTS_PER_INCH) / DOTS_PER_INCH,
  );
  const isOutline = face ? !face.points : (fsFontUse & os2.FATTR_FONTUSE_OUTLINE) !== 0;
  // Fonts belong to the space, not to the segment that may be open.
  execute(space, [
    'loadSet',
    lLcid,
    {
      font,
      isOutline,
      isHollow: (fsSelection & os2.FATTR_SEL_OUTLINE) !== 0,
      attributes,
    } satisfies LogicalFont,
  ]);
  return face ? os2.FONT_MATCH : os2.FONT_DEFAULT;
}

/** Frees a local identifier, or with LCID_ALL every one. */
export function GpiDeleteSetId(hps: HPS, lLcid: number): boolean {
  const { loaded, attributes } = spaces.require(hps);
  check(lLcid === os2.LCID_ALL || loaded.has(lLcid), os2.PMERR_SETID_NOT_FOUND);
  check(lLcid !== attributes.char.usSet && lLcid !== attributes.area.usSet, os2.PMERR_SETID_IN_USE);
  if (lLcid === os2.LCID_ALL) loaded.clear();
  else loaded.delete(lLcid);
  return true;
}

export function GpiQueryNumberSetIds(hps: HPS): number {
  return spaces.require(hps).loaded.size;
}

/** @partial The names are not kept. */
export function GpiQuerySetIds(
  hps: HPS,
  lCount: number,
  alTypes: number[],
  _aNames: unknown,
  allcids: number[],
): boolean {
  const sets = [...spaces.require(hps).loaded].slice(0, lCount);
  putNumbers(
    alTypes,
    sets.map(([, set]) => ('font' in set ? os2.LCIDT_FONT : os2.LCIDT_BITMAP)),
  );
  putNumbers(
    allcids,
    sets.map(([id]) => id),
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

export function GpiQueryLogicalFont(
  hps: HPS,
  lcid: number,
  _name: unknown,
  attrs: FATTRS,
  _length: number,
): boolean {
  Object.assign(
    attrs,
    logicalFontOf(spaces.require(hps), lcid)?.attributes ?? fail(os2.PMERR_SETID_NOT_FOUND),
  );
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
  const found =
    flOptions & os2.QF_PUBLIC
      ? FACES.filter(({ name }) => !pszFacename || name === pszFacename)
      : [];
  const listed = afmMetrics ? found.slice(0, plReqFonts.value) : [];
  if (afmMetrics)
    putMetrics(
      afmMetrics,
      lMetricsLength,
      listed.map((face) => metricsOf(fontOfFace(face), !face.points)),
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

const askedForChanges = perProgram(() => ({ options: 0 }));

/** The fonts never change, so only the first call reports any of the QFA_ kinds. */
export function GpiQueryFontAction(_hab: HAB, options: number): number {
  const fresh = options & (os2.QFA_PUBLIC | os2.QFA_PRIVATE) & ~askedForChanges().options;
  askedForChanges().options |= fresh;
  return fresh;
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
  const face = match(attributes) ?? FACES[0];
  const font = fontOfFace(face, stylesOf(attributes));
  return face.points || attributes.lMaxBaselineExt <= 0
    ? font
    : font.scaled(attributes.lMaxBaselineExt / font.height);
}
