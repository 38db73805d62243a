// Finding what is drawn at a point, and how far drawing reaches.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { type POINTL, type RECTL, SIZEL } from '../../../common/abi/structs';
import type { HPS, Nullable, Ref } from '../../../common/abi/types';
import { inverse } from '../../../common/raster/matrix';
import { isEmpty, NO_RECT } from '../../../common/raster/rect';
import { pointOf, putNumbers, toRectl } from '../../core/convert';
import { worldBounds } from '../attributes/clipping';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import { modelToDevice } from '../core/view';
import { DEFAULT_APERTURE, retainedOf, type Segment } from '../spaces/retained';
import { chainOf } from './segments';

const setTag = defineOrder('tag', (space, tag: number) => space.change({ tag }));

/** Marks what is drawn next. Only what has a tag other than 0 can be found. */
export function GpiSetTag(hps: HPS, lTag: number): boolean {
  setTag(hps, lTag);
  return true;
}

export function GpiQueryTag(hps: HPS, plTag: Ref<number>): boolean {
  plTag.value = spaces.require(hps).attributes.tag;
  return true;
}

export function GpiSetPickAperturePosition(hps: HPS, pptlPick: POINTL): boolean {
  Object.assign(retainedOf(hps).aperture, pointOf(pptlPick));
  return true;
}

export function GpiQueryPickAperturePosition(hps: HPS, pptlPoint: POINTL): boolean {
  Object.assign(pptlPoint, pointOf(retainedOf(hps).aperture));
  return true;
}

/** With PICKAP_REC the size is on the page. With PICKAP_DEFAULT it is 8 × 8 pixels. */
export function GpiSetPickApertureSize(
  hps: HPS,
  lOptions: number,
  psizlSize: Nullable<SIZEL>,
): boolean {
  const { cx, cy } = (lOptions === os2.PICKAP_REC && psizlSize) || new SIZEL();
  Object.assign(retainedOf(hps).aperture, { cx, cy });
  return true;
}

export function GpiQueryPickApertureSize(hps: HPS, psizlSize: SIZEL): boolean {
  const { cx, cy } = retainedOf(hps).aperture;
  const usual = Math.round(DEFAULT_APERTURE / Math.abs(spaces.require(hps).view.device[0]));
  Object.assign(psizlSize, cx || cy ? { cx, cy } : { cx: usual, cy: usual });
  return true;
}

/**
 * Each hit is `depth` pairs of a segment and a tag, innermost first. The last drawn comes first.
 * Returns how many there are, even if that is more than `maxHits`.
 */
function correlate(
  hps: HPS,
  segments: Segment[],
  type: number,
  at: POINTL,
  maxHits: number,
  depth: number,
  target: number[],
): number {
  const [space, store] = [spaces.require(hps), retainedOf(hps)];
  check(maxHits >= 0 && depth >= 0 && depth <= 0x100, os2.PMERR_INV_MAX_HITS);
  const hits = new Map<string, number[]>();
  GpiSetPickAperturePosition(hps, at);
  store.onHit = () => {
    const pairs = store.callers
      .map(({ segment }, i) => [segment.id, store.callers[i + 1]?.tag ?? space.attributes.tag])
      .reverse()
      .flat();
    const isEligible = type === os2.PICKSEL_ALL || (store.isDetectable && store.isVisible);
    if (isEligible && space.attributes.tag)
      hits.set(
        pairs.join(),
        Array.from({ length: 2 * depth }, (_, i) => pairs[i] ?? 0),
      );
  };
  try {
    store.draw(segments.filter(({ id }) => id));
  } finally {
    store.onHit = undefined;
  }
  putNumbers(target, [...hits.values()].reverse().slice(0, maxHits).flat());
  return hits.size;
}

/**
 * Counts the tags that are drawn within the pick aperture, and lists up to `lMaxHits`, the topmost
 * first. Each is `lMaxDepth` pairs of a segment and a tag, from the one that drew to its callers.
 */
export function GpiCorrelateChain(
  hps: HPS,
  lType: number,
  pptlPick: POINTL,
  lMaxHits: number,
  lMaxDepth: number,
  alSegTag: number[],
): number {
  return correlate(hps, chainOf(hps), lType, pptlPick, lMaxHits, lMaxDepth, alSegTag);
}

export function GpiCorrelateFrom(
  hps: HPS,
  lFirstSegment: number,
  lLastSegment: number,
  lType: number,
  pptlPick: POINTL,
  lMaxHits: number,
  lMaxDepth: number,
  alSegTag: number[],
): number {
  return correlate(
    hps,
    chainOf(hps, lFirstSegment, lLastSegment),
    lType,
    pptlPick,
    lMaxHits,
    lMaxDepth,
    alSegTag,
  );
}

export function GpiCorrelateSegment(
  hps: HPS,
  lSegment: number,
  lType: number,
  pptlPick: POINTL,
  lMaxHits: number,
  lMaxDepth: number,
  alSegTag: number[],
): number {
  return correlate(
    hps,
    [retainedOf(hps).find(lSegment)],
    lType,
    pptlPick,
    lMaxHits,
    lMaxDepth,
    alSegTag,
  );
}

export function GpiResetBoundaryData(hps: HPS): boolean {
  retainedOf(hps).boundary = NO_RECT;
  return true;
}

/** The bounds, in model space, of what was drawn with DCTL_BOUNDARY on. With nothing, left exceeds right. */
export function GpiQueryBoundaryData(hps: HPS, prclBoundary: RECTL): boolean {
  const { boundary } = retainedOf(hps);
  const toModel =
    inverse(modelToDevice(spaces.require(hps).view)) ?? fail(os2.PMERR_MATRIX_OVERFLOW);
  const nothing = { left: 0x7ffffff, bottom: 0x7ffffff, right: -0x8000000, top: -0x8000000 };
  toRectl(isEmpty(boundary) ? nothing : worldBounds(toModel, boundary), prclBoundary);
  return true;
}
