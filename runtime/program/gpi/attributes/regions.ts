import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import {
  type POINTL,
  type POLYGON,
  RECTL,
  type RGNRECT,
  type SIZEL,
} from '../../../common/abi/structs';
import type { HPS, HRGN, Nullable } from '../../../common/abi/types';
import { arcPoints } from '../../../common/raster/ellipse';
import { cornersOf } from '../../../common/raster/matrix';
import { regionOfPolygon } from '../../../common/raster/polygon';
import {
  heightOf,
  holds,
  inset,
  isEmpty,
  type Point,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import {
  boundsOf,
  exclusiveOr,
  intersect,
  type Region,
  regionOf,
  regionOfAll,
  subtract,
  translate,
  union,
} from '../../../common/raster/region';
import { elementsOf, pointOf, pointsOf, putStructs, rectOf, toRectl } from '../../core/convert';
import { Handles } from '../../core/handles';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';

export const regions = new Handles<{ region: Region }>(os2.PMERR_INV_HRGN);

/** Figures are turned into regions within this much of the device. */
export const REGION_LIMIT = rectAt(-0x2000, -0x2000, 0x4000, 0x4000);

export function complexityOf({ length }: Region): number {
  return length === 0 ? os2.RGN_NULL : length === 1 ? os2.RGN_RECT : os2.RGN_COMPLEX;
}

function entry(hps: HPS, hrgn: HRGN): { region: Region } {
  spaces.require(hps);
  return regions.require(hrgn);
}

const regionFrom = (count: number, rects: Nullable<RECTL | RECTL[]>) =>
  regionOfAll(elementsOf(rects || [], count).map(rectOf));

/** The union of rectangles, each without its right and top edges. */
export function GpiCreateRegion(
  hps: HPS,
  lCount: number,
  arclRectangles: Nullable<RECTL | RECTL[]>,
): HRGN {
  spaces.require(hps);
  return regions.add({ region: regionFrom(lCount, arclRectangles) });
}

function addFigures(hps: HPS, figures: Point[][], winding: boolean): HRGN {
  spaces.require(hps);
  return regions.add({
    region: regionOfPolygon({ figures, winding, inclusive: true }, REGION_LIMIT),
  });
}

/** The ellipse that fills a rectangle. */
export function GpiCreateEllipticRegion(hps: HPS, prclRect: RECTL): HRGN {
  const rect = rectOf(prclRect);
  const [p, q] = [widthOf(rect), heightOf(rect)].map((side) => (side - 1) >> 1);
  // Where a side is even, the middle is two pixels wide.
  const quarters = cornersOf({
    left: rect.left + p,
    bottom: rect.bottom + q,
    right: rect.right - 1 - p,
    top: rect.top - 1 - q,
  }).flatMap((center, i) => arcPoints(center, { p, q, r: 0, s: 0 }, 180 + 90 * i, 90));
  return addFigures(hps, isEmpty(rect) ? [] : [quarters], false);
}

export function GpiCreatePolygonRegion(
  hps: HPS,
  ulCount: number,
  paplgn: POLYGON | POLYGON[],
  flOptions: number,
): HRGN {
  const figures = elementsOf(paplgn, ulCount).map(({ ulPoints, aPointl }) =>
    pointsOf(aPointl ?? [], ulPoints),
  );
  return addFigures(hps, figures, (flOptions & os2.POLYGON_WINDING) !== 0);
}

export function GpiSetRegion(
  hps: HPS,
  hrgn: HRGN,
  lCount: number,
  arclRectangles: Nullable<RECTL | RECTL[]>,
): boolean {
  entry(hps, hrgn).region = regionFrom(lCount, arclRectangles);
  return true;
}

export function GpiDestroyRegion(hps: HPS, hrgn: HRGN): boolean {
  spaces.require(hps);
  regions.remove(hrgn);
  return true;
}

const COMBINATIONS: Record<number, ((a: Region, b: Region) => Region) | undefined> = {
  [os2.CRGN_OR]: union,
  [os2.CRGN_COPY]: (first) => first,
  [os2.CRGN_XOR]: exclusiveOr,
  [os2.CRGN_AND]: intersect,
  [os2.CRGN_DIFF]: subtract,
};

/** Returns RGN_NULL, RGN_RECT or RGN_COMPLEX for the result. */
export function GpiCombineRegion(
  hps: HPS,
  hrgnDest: HRGN,
  hrgnSrc1: HRGN,
  hrgnSrc2: HRGN | null,
  lMode: number,
): number {
  const combine = COMBINATIONS[lMode] ?? fail(os2.PMERR_INV_REGION_MIX_MODE);
  const second = lMode === os2.CRGN_COPY ? [] : regions.require(hrgnSrc2).region;
  const result = entry(hps, hrgnDest);
  result.region = combine(entry(hps, hrgnSrc1).region, second);
  return complexityOf(result.region);
}

export function GpiQueryRegionBox(hps: HPS, hrgn: HRGN, prclBound: RECTL): number {
  const { region } = entry(hps, hrgn);
  toRectl(boundsOf(region), prclBound);
  return complexityOf(region);
}

export function GpiPtInRegion(hps: HPS, hrgn: HRGN, pptlPoint: POINTL): number {
  const isInside = entry(hps, hrgn).region.some((rect) => holds(rect, pointOf(pptlPoint)));
  return isInside ? os2.PRGN_INSIDE : os2.PRGN_OUTSIDE;
}

const paintRegion = defineOrder('region', (space, region: Region) => {
  const brush = space.brush();
  for (const rect of region) space.draw({ op: 'fill', rect, brush });
});

/** Fills the region with the current pattern and colours. */
export function GpiPaintRegion(hps: HPS, hrgn: HRGN): number {
  return paintRegion(hps, regions.require(hrgn).region);
}

/** Fills a border just inside the region. */
export function GpiFrameRegion(hps: HPS, hrgn: HRGN, { cx, cy }: SIZEL): number {
  const { region } = regions.require(hrgn);
  const outside = subtract(regionOf(inset(boundsOf(region), -1)), region);
  return paintRegion(
    hps,
    intersect(region, regionOfAll(outside.map((rect) => inset(rect, -cx, -cy)))),
  );
}

export function GpiOffsetRegion(hps: HPS, hrgn: HRGN, { x, y }: POINTL): boolean {
  entry(hps, hrgn).region = translate(entry(hps, hrgn).region, x | 0, y | 0);
  return true;
}

export function GpiEqualRegion(hps: HPS, hrgnSrc1: HRGN, hrgnSrc2: HRGN): number {
  return exclusiveOr(entry(hps, hrgnSrc1).region, entry(hps, hrgnSrc2).region).length
    ? os2.EQRGN_NOTEQUAL
    : os2.EQRGN_EQUAL;
}

/** How much of `part` lies in `whole`, as an RRGN_ value. The RVIS_ values are the same. */
export function coverage(part: Region, whole: Region): number {
  if (!intersect(part, whole).length) return os2.RRGN_OUTSIDE;
  return subtract(part, whole).length ? os2.RRGN_PARTIAL : os2.RRGN_INSIDE;
}

export function GpiRectInRegion(hps: HPS, hrgn: HRGN, prclRect: RECTL): number {
  return coverage(regionOf(rectOf(prclRect)), entry(hps, hrgn).region);
}

/** Lists the region's rectangles within `prclBound`. Without an array, it only counts them. */
export function GpiQueryRegionRects(
  hps: HPS,
  hrgn: HRGN,
  prclBound: Nullable<RECTL>,
  prgnrcControl: RGNRECT,
  prclRect: Nullable<RECTL | RECTL[]>,
): boolean {
  const { ircStart, crc, ulDirection } = prgnrcControl;
  // The first is number 1, but IBM's own samples ask for it as 0.
  const first = Math.max(ircStart - 1, 0);
  check(ulDirection >= 1 && ulDirection <= 4, os2.PMERR_INV_REGION_CONTROL);
  const { region } = entry(hps, hrgn);
  const [up, across] = [ulDirection >= os2.RECTDIR_LFRT_BOTTOP ? 1 : -1, ulDirection % 2 ? 1 : -1];
  const all = [...(prclBound ? intersect(region, regionOf(rectOf(prclBound))) : region)];
  const rects = all
    .sort((a, b) => up * (a.bottom - b.bottom) || across * (a.left - b.left))
    .slice(first, prclRect ? first + crc : undefined);
  if (prclRect)
    putStructs(
      prclRect,
      RECTL,
      rects.map((rect) => toRectl(rect)),
    );
  prgnrcControl.crcReturned = rects.length;
  return true;
}
