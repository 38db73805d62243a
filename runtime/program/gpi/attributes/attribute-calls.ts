// The calls that set or query one attribute.

import * as os2 from '../../../common/abi/constants';
import type { GRADIENTL, POINTL, SIZEF, SIZEL } from '../../../common/abi/structs';
import type { FIXED, HPS, Ref } from '../../../common/abi/types';
import { roundPoint } from '../../../common/raster/matrix';
import { pointOf } from '../../core/convert';
import { type BundleFields, BUNDLES, MARKER_SIZE, ONE } from '../core/attributes';
import { spaces } from '../core/spaces';
import { characterBox, defaultCharacterBox } from '../fonts/type-style';
import { setFields } from './bundles';

const now = (hps: HPS) => spaces.require(hps).attributes;
const setLine = (hps: HPS, fields: BundleFields) => setFields(hps, ['line'], fields);
const setChar = (hps: HPS, fields: BundleFields) => setFields(hps, ['char'], fields);

function give<T extends object>(target: T, value: T): true {
  Object.assign(target, value);
  return true;
}

/** A CLR_ or SYSCLR_ index; or an RGB value, once the colour table is in RGB mode. */
export const GpiSetColor = (hps: HPS, lColor: number): boolean =>
  setFields(hps, BUNDLES, { lColor });
export const GpiQueryColor = (hps: HPS): number => now(hps).char.lColor;

/** The colour behind text and in a pattern's gaps. It shows only with a background mix. */
export const GpiSetBackColor = (hps: HPS, lBackColor: number): boolean =>
  setFields(hps, BUNDLES, { lBackColor });
export const GpiQueryBackColor = (hps: HPS): number => now(hps).char.lBackColor;

/** How colours combine with what is there. Drawing twice with FM_XOR or FM_INVERT leaves no trace. */
export const GpiSetMix = (hps: HPS, usMixMode: number): boolean =>
  setFields(hps, BUNDLES, { usMixMode });
export const GpiQueryMix = (hps: HPS): number => now(hps).char.usMixMode;

export const GpiSetBackMix = (hps: HPS, usBackMixMode: number): boolean =>
  setFields(hps, BUNDLES, { usBackMixMode });
export const GpiQueryBackMix = (hps: HPS): number => now(hps).char.usBackMixMode;

export const GpiSetLineType = (hps: HPS, usType: number): boolean => setLine(hps, { usType });
export const GpiQueryLineType = (hps: HPS): number => now(hps).line.usType;

/**
 * A multiple of one pixel, whatever the transforms.
 * @partial Dashed and dotted lines are always one pixel wide.
 */
export const GpiSetLineWidth = (hps: HPS, fxWidth: FIXED): boolean => setLine(hps, { fxWidth });
export const GpiQueryLineWidth = (hps: HPS): FIXED => now(hps).line.fxWidth;

/** The width of stroked paths, in world coordinates. */
export const GpiSetLineWidthGeom = (hps: HPS, lGeomWidth: number): boolean =>
  setLine(hps, { lGeomWidth });
export const GpiQueryLineWidthGeom = (hps: HPS): number => now(hps).line.lGeomWidth;

export const GpiSetLineEnd = (hps: HPS, usEnd: number): boolean => setLine(hps, { usEnd });
export const GpiQueryLineEnd = (hps: HPS): number => now(hps).line.usEnd;

export const GpiSetLineJoin = (hps: HPS, usJoin: number): boolean => setLine(hps, { usJoin });
export const GpiQueryLineJoin = (hps: HPS): number => now(hps).line.usJoin;

export const GpiSetPattern = (hps: HPS, usSymbol: number): boolean =>
  setFields(hps, ['area'], { usSymbol });
export const GpiQueryPattern = (hps: HPS): number => now(hps).area.usSymbol;

/**
 * Fills with the bitmap that GpiSetBitmapId gave this id, or with LCID_DEFAULT the usual patterns.
 * @partial With a font's id, it fills with the usual patterns and not with a character.
 */
export const GpiSetPatternSet = (hps: HPS, usSet: number): boolean =>
  setFields(hps, ['area'], { usSet });
export const GpiQueryPatternSet = (hps: HPS): number => now(hps).area.usSet;

export const GpiSetPatternRefPoint = (hps: HPS, point: POINTL): boolean =>
  setFields(hps, ['area'], { ptlRefPoint: pointOf(point) });
export const GpiQueryPatternRefPoint = (hps: HPS, point: POINTL): boolean =>
  give(point, now(hps).area.ptlRefPoint);

export const GpiSetMarker = (hps: HPS, usSymbol: number): boolean =>
  setFields(hps, ['marker'], { usSymbol });
export const GpiQueryMarker = (hps: HPS): number => now(hps).marker.usSymbol;

/** Makes markers the characters of a logical font, or with LCID_DEFAULT the MARKSYM_ symbols. */
export const GpiSetMarkerSet = (hps: HPS, usSet: number): boolean =>
  setFields(hps, ['marker'], { usSet });
export const GpiQueryMarkerSet = (hps: HPS): number => now(hps).marker.usSet;

/** The size of the usual markers and of an outline font's, in world coordinates. */
export const GpiSetMarkerBox = (hps: HPS, { cx, cy }: SIZEF): boolean =>
  setFields(hps, ['marker'], { sizfxCell: { cx, cy } });

export function GpiQueryMarkerBox(hps: HPS, size: SIZEF): boolean {
  const { attributes, view } = spaces.require(hps);
  const { cx, cy } = attributes.marker.sizfxCell;
  const usual = (scale: number) => Math.round((MARKER_SIZE * ONE) / Math.abs(scale)) | 0;
  return give(
    size,
    cx || cy ? { cx, cy } : { cx: usual(view.device[0]), cy: usual(view.device[3]) },
  );
}

/** Draws text in the font that GpiCreateLogFont gave this id, or with LCID_DEFAULT the window's. */
export const GpiSetCharSet = (hps: HPS, usSet: number): boolean => setChar(hps, { usSet });
export const GpiQueryCharSet = (hps: HPS): number => now(hps).char.usSet;

/** The em of outline fonts, in world coordinates. */
export const GpiSetCharBox = (hps: HPS, { cx, cy }: SIZEF): boolean =>
  setChar(hps, { sizfxCell: { cx: cx | 0, cy: cy | 0 } });

export function GpiQueryCharBox(hps: HPS, size: SIZEF): boolean {
  const { x, y } = characterBox(spaces.require(hps));
  return give(size, { cx: Math.round(x * ONE), cy: Math.round(y * ONE) });
}

export function GpiQueryDefCharBox(hps: HPS, size: SIZEL): boolean {
  const { x, y } = roundPoint(defaultCharacterBox(spaces.require(hps)));
  return give(size, { cx: x, cy: y });
}

/** The direction of an outline font's baseline. */
export const GpiSetCharAngle = (hps: HPS, angle: GRADIENTL): boolean =>
  setChar(hps, { ptlAngle: pointOf(angle) });
export const GpiQueryCharAngle = (hps: HPS, angle: GRADIENTL): boolean =>
  give(angle, now(hps).char.ptlAngle);

/** The direction of an outline font's upright strokes. */
export const GpiSetCharShear = (hps: HPS, shear: POINTL): boolean =>
  setChar(hps, { ptlShear: pointOf(shear) });
export const GpiQueryCharShear = (hps: HPS, shear: POINTL): boolean =>
  give(shear, now(hps).char.ptlShear);

/**
 * In CM_MODE2, the character box, angle and shear place an image font's characters too. In CM_MODE3,
 * where PM refuses an image font, it is drawn as in CM_MODE1.
 */
export const GpiSetCharMode = (hps: HPS, usPrecision: number): boolean =>
  setChar(hps, { usPrecision });
export const GpiQueryCharMode = (hps: HPS): number => now(hps).char.usPrecision;

export const GpiSetCharDirection = (hps: HPS, usDirection: number): boolean =>
  setChar(hps, { usDirection });
export const GpiQueryCharDirection = (hps: HPS): number => now(hps).char.usDirection;

/** Space to add after each character. */
export const GpiSetCharExtra = (hps: HPS, fxExtra: FIXED): boolean => setChar(hps, { fxExtra });
export const GpiQueryCharExtra = (hps: HPS, extra: Ref<FIXED>): boolean =>
  give(extra, { value: now(hps).char.fxExtra });

/** Space to add after each blank. */
export const GpiSetCharBreakExtra = (hps: HPS, fxBreakExtra: FIXED): boolean =>
  setChar(hps, { fxBreakExtra });
export const GpiQueryCharBreakExtra = (hps: HPS, extra: Ref<FIXED>): boolean =>
  give(extra, { value: now(hps).char.fxBreakExtra });

/** Which point of a string lies at the current position. */
export const GpiSetTextAlignment = (hps: HPS, lHoriz: number, lVert: number): boolean =>
  setChar(hps, { usTextAlign: (lHoriz & 0xff) | (lVert & 0xff00) });

export function GpiQueryTextAlignment(
  hps: HPS,
  plHoriz: Ref<number>,
  plVert: Ref<number>,
): boolean {
  const { usTextAlign } = now(hps).char;
  plHoriz.value = usTextAlign & 0xff || os2.TA_NORMAL_HORIZ;
  plVert.value = usTextAlign & 0xff00 || os2.TA_NORMAL_VERT;
  return true;
}
