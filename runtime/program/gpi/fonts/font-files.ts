// The libraries of fonts that the program has loaded for itself.

import * as os2 from '../../../common/abi/constants';
import { check, fail, PmError } from '../../../common/abi/pm-error';
import type { FATTRS } from '../../../common/abi/structs';
import type { HAB } from '../../../common/abi/types';
import { FormatError } from '../../../common/base/format-error';
import type { HostPath } from '../../../common/base/paths';
import { type ImageFont, readImageFont } from '../../../common/formats/image-font';
import { perProgram } from '../../core/program';
import { closeModule, findModule, type Module, openModule } from '../../modules/modules';
import { spaces } from '../core/spaces';
import { PrivateFont } from './private-font';

/** Match numbers of private fonts lie above those of the desktop's. */
const FIRST_MATCH = 1000;

const state = perProgram(() => ({
  files: new Map<HostPath, PrivateFont[]>(),
  nextMatch: FIRST_MATCH,
  /** The QFA_ kinds of fonts that have changed since GpiQueryFontAction last said so. */
  changed: os2.QFA_PUBLIC | os2.QFA_PRIVATE,
}));

export const privateFonts = (): PrivateFont[] => [...state().files.values()].flat();

/** The private font that the attributes name by its match number, or by its name and size. */
export function privateFontFor(attributes: FATTRS): PrivateFont | undefined {
  const { szFacename, lMatch, lMaxBaselineExt, lAveCharWidth, fsFontUse } = attributes;
  const named = privateFonts().filter(({ name }) => !szFacename || name === szFacename);
  const wantsOutline = fsFontUse & (os2.FATTR_FONTUSE_OUTLINE | os2.FATTR_FONTUSE_TRANSFORMABLE);
  const fits = ({ image: { metrics } }: PrivateFont) =>
    [0, metrics.lMaxBaselineExt].includes(lMaxBaselineExt) &&
    [0, metrics.lAveCharWidth].includes(lAveCharWidth);
  const font =
    named.find(({ match }) => match === lMatch) ??
    (szFacename && !wantsOutline ? named.find(fits) : undefined);
  return font && new PrivateFont(font.image, font.match, attributes.fsSelection);
}

/** What a library holds, or undefined if it cannot be loaded. */
function libraryNamed(name: string): Module | undefined {
  try {
    const handle = openModule(name);
    const module = findModule(handle);
    closeModule(handle);
    return module;
  } catch (error) {
    if (error instanceof PmError) return undefined;
    throw error;
  }
}

function fontsIn({ resources }: Module): ImageFont[] {
  try {
    return resources
      .filter(({ type }) => type === os2.RT_FONT)
      .map(({ data }) => readImageFont(data));
  } catch (error) {
    if (error instanceof FormatError) fail(os2.PMERR_INV_FONT_FILE_DATA);
    throw error;
  }
}

/**
 * Makes the RT_FONT resources of a library private fonts of this program. The library is found as by
 * DosLoadModule.
 * @partial Only image fonts can be loaded.
 */
export function GpiLoadFonts(_hab: HAB, pszFilename: string): boolean {
  const library = libraryNamed(pszFilename) ?? fail(os2.PMERR_INV_FONT_FILE_DATA);
  if (state().files.has(library.path)) return true;
  const fonts = fontsIn(library).map((image) => new PrivateFont(image, state().nextMatch++));
  check(fonts.length, os2.PMERR_INV_FONT_FILE_DATA);
  state().files.set(library.path, fonts);
  state().changed |= os2.QFA_PRIVATE;
  return true;
}

function isInUse({ image }: PrivateFont): boolean {
  return spaces
    .entries()
    .flatMap(([, space]) => [...space.loaded.values()])
    .some((set) => 'font' in set && set.font instanceof PrivateFont && set.font.image === image);
}

/** Takes back what GpiLoadFonts loaded. No local identifier may still stand for one of the fonts. */
export function GpiUnloadFonts(_hab: HAB, pszFilename: string): boolean {
  const { path } = libraryNamed(pszFilename) ?? fail(os2.PMERR_FONT_FILE_NOT_LOADED);
  const fonts = state().files.get(path) ?? fail(os2.PMERR_FONT_FILE_NOT_LOADED);
  check(!fonts.some(isInUse), os2.PMERR_OWN_SET_ID_REFS);
  state().files.delete(path);
  state().changed |= os2.QFA_PRIVATE;
  return true;
}

/** Which of the QFA_ kinds of fonts have changed since the last call. At first, both have. */
export function GpiQueryFontAction(_hab: HAB, options: number): number {
  const changed = state().changed & options;
  state().changed &= ~changed;
  return changed;
}
