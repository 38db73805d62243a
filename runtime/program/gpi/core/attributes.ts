import * as os2 from '../../../common/abi/constants';
import {
  AREABUNDLE,
  CHARBUNDLE,
  IMAGEBUNDLE,
  LINEBUNDLE,
  MARKERBUNDLE,
} from '../../../common/abi/structs';
import type { Ellipse } from '../../../common/raster/ellipse';
import { HALFTONE, type Pattern } from '../../../common/raster/ink';
import { IDENTITY } from '../../../common/raster/matrix';
import type { Point, Rect } from '../../../common/raster/rect';

/** 1 as a FIXED. */
export const ONE = 0x10000;

/** A marker's width and height in pixels, until the marker box is set. */
export const MARKER_SIZE = 9;

const COLORS = { lColor: os2.CLR_DEFAULT, lBackColor: os2.CLR_DEFAULT };

/** Values are replaced and never changed, so a saved set can share them. Zero means the default. */
export const DEFAULT_ATTRIBUTES = {
  line: { ...new LINEBUNDLE(COLORS) },
  char: { ...new CHARBUNDLE(COLORS) },
  marker: { ...new MARKERBUNDLE(COLORS) },
  area: { ...new AREABUNDLE(COLORS) },
  image: { ...new IMAGEBUNDLE(COLORS) },
  /** In world coordinates. */
  position: { x: 0, y: 0 } as Point,
  /** The last primitive ended at `position`, so the next line leaves that pixel alone. */
  isJoined: false,
  arc: { p: 1, q: 1, r: 0, s: 0 } as Ellipse,
  tag: 0,
  model: IDENTITY,
  /** The viewing limits, edges included, in model space. */
  limits: null as Rect | null,
};

export type Attributes = typeof DEFAULT_ATTRIBUTES;

/** In the order of their PRIM_ values. */
export const BUNDLES = ['line', 'char', 'marker', 'area', 'image'] as const;
export type BundleName = (typeof BUNDLES)[number];
export type BundleFields = Partial<LINEBUNDLE & CHARBUNDLE & MARKERBUNDLE & AREABUNDLE>;

const dashes = (picture: string) =>
  parseInt([...picture.replaceAll('.', '0').replaceAll('#', '1')].reverse().join(''), 2);

/** By LINETYPE_. A solid line has no entry. */
export const DASHES: Record<number, number | undefined> = {
  [os2.LINETYPE_DOT]: dashes('##..'.repeat(6)),
  [os2.LINETYPE_SHORTDASH]: dashes('#####...'.repeat(3)),
  [os2.LINETYPE_DASHDOT]: dashes('######..##..'.repeat(2)),
  [os2.LINETYPE_DOUBLEDOT]: dashes('##..##......'.repeat(2)),
  [os2.LINETYPE_LONGDASH]: dashes('#########...'.repeat(2)),
  [os2.LINETYPE_DASHDOUBLEDOT]: dashes('###########...##...##...'),
  [os2.LINETYPE_INVISIBLE]: 0,
  [os2.LINETYPE_ALTERNATE]: dashes('#.'.repeat(12)),
};

export function patternOf(isSet: (x: number, y: number) => boolean): Pattern {
  const eight = [0, 1, 2, 3, 4, 5, 6, 7];
  return eight.map((y) => eight.reduce((row, x) => (row << 1) | Number(isSet(x, y)), 0));
}

/** An ordered dither with `level` of each 16 pixels set. */
function shade(level: number): Pattern {
  const order = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
  return patternOf((x, y) => order[(y % 4) * 4 + (x % 4)] < level);
}

const rising = (x: number, y: number) => x === y;
const falling = (x: number, y: number) => x === 7 - y;

/** By PATSYM_. A solid fill has no entry. */
export const PATTERNS: Record<number, Pattern | undefined> = {
  ...Object.fromEntries(
    [15, 14, 12, 10, 6, 4, 2, 1].map((level, i) => [os2.PATSYM_DENSE1 + i, shade(level)]),
  ),
  [os2.PATSYM_VERT]: patternOf((x) => x === 0),
  [os2.PATSYM_HORIZ]: patternOf((_x, y) => y === 0),
  [os2.PATSYM_DIAG1]: patternOf(rising),
  [os2.PATSYM_DIAG2]: patternOf((x, y) => x >> 1 === y % 4),
  [os2.PATSYM_DIAG3]: patternOf(falling),
  [os2.PATSYM_DIAG4]: patternOf((x, y) => x >> 1 === 3 - (y % 4)),
  [os2.PATSYM_NOSHADE]: shade(0),
  [os2.PATSYM_HALFTONE]: HALFTONE,
  [os2.PATSYM_HATCH]: patternOf((x, y) => x === 0 || y === 0),
  [os2.PATSYM_DIAGHATCH]: patternOf((x, y) => rising(x, y) || falling(x, y)),
  [os2.PATSYM_BLANK]: shade(0),
};
