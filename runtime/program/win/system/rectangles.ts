// Arithmetic on RECTL. A rectangle holds its left and bottom edges, and not its right and top.

import type { POINTL, RECTL } from '../../../common/abi/structs';
import type { HAB } from '../../../common/abi/types';
import {
  enclose,
  holds,
  inset,
  isEmpty,
  NO_RECT,
  offset,
  overlap,
  type Rect,
  sameRect,
} from '../../../common/raster/rect';
import { boundsOf, regionOf, subtract } from '../../../common/raster/region';
import { pointOf, rectOf, toRectl } from '../../core/convert';

function set(target: RECTL, rect: Rect): true {
  toRectl(rect, target);
  return true;
}

/** Stores a result, all zeros if it is empty, and says whether it is not. */
function setResult(target: RECTL, rect: Rect): boolean {
  toRectl(isEmpty(rect) ? NO_RECT : rect, target);
  return !isEmpty(rect);
}

export function WinSetRect(
  _hab: HAB,
  prcl: RECTL,
  left: number,
  bottom: number,
  right: number,
  top: number,
): boolean {
  return set(prcl, { left, bottom, right, top });
}

export function WinSetRectEmpty(_hab: HAB, prcl: RECTL): boolean {
  return set(prcl, NO_RECT);
}

export function WinCopyRect(_hab: HAB, prclDst: RECTL, prclSrc: RECTL): boolean {
  return set(prclDst, rectOf(prclSrc));
}

export function WinIsRectEmpty(_hab: HAB, prcl: RECTL): boolean {
  return isEmpty(rectOf(prcl));
}

/** Two empty rectangles are equal wherever they lie. */
export function WinEqualRect(_hab: HAB, prcl1: RECTL, prcl2: RECTL): boolean {
  const [a, b] = [rectOf(prcl1), rectOf(prcl2)];
  return sameRect(a, b) || (isEmpty(a) && isEmpty(b));
}

export function WinOffsetRect(_hab: HAB, prcl: RECTL, cx: number, cy: number): boolean {
  return set(prcl, offset(rectOf(prcl), cx, cy));
}

export function WinInflateRect(_hab: HAB, prcl: RECTL, cx: number, cy: number): boolean {
  return set(prcl, inset(rectOf(prcl), -cx, -cy));
}

export function WinPtInRect(_hab: HAB, prcl: RECTL, pptl: POINTL): boolean {
  return holds(rectOf(prcl), pointOf(pptl));
}

/** False, and an empty result, if the two do not overlap. */
export function WinIntersectRect(
  _hab: HAB,
  prclDst: RECTL,
  prclSrc1: RECTL,
  prclSrc2: RECTL,
): boolean {
  return setResult(prclDst, overlap(rectOf(prclSrc1), rectOf(prclSrc2)));
}

/** The smallest rectangle around both. False if both are empty. */
export function WinUnionRect(_hab: HAB, prclDst: RECTL, prclSrc1: RECTL, prclSrc2: RECTL): boolean {
  return setResult(prclDst, enclose(rectOf(prclSrc1), rectOf(prclSrc2)));
}

/** The smallest rectangle around what the second leaves of the first. False if nothing is left. */
export function WinSubtractRect(
  _hab: HAB,
  prclDst: RECTL,
  prclSrc1: RECTL,
  prclSrc2: RECTL,
): boolean {
  const rest = subtract(regionOf(rectOf(prclSrc1)), regionOf(rectOf(prclSrc2)));
  return setResult(prclDst, boundsOf(rest));
}
