// Making, drawing and ordering segments.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { MATRIXLF } from '../../../common/abi/structs';
import type { HPS, Nullable } from '../../../common/abi/types';
import { chain, IDENTITY, type Matrix } from '../../../common/raster/matrix';
import { putNumbers } from '../../core/convert';
import { combined, matrixIn, putMatrix } from '../attributes/transforms';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import { GpiErase } from '../drawing/lines';
import {
  checkNotStopped,
  isChained,
  isDynamic,
  type Retained,
  retainedOf,
  type Segment,
} from '../spaces/retained';
import { resetAttributes } from '../spaces/space-calls';

function storeOf(hps: HPS): Retained {
  check(spaces.require(hps).kind === 'normal', os2.PMERR_INV_MICROPS_FUNCTION);
  return retainedOf(hps);
}

/** The chained segments from one to another, or all of them. */
export function chainOf(hps: HPS, first?: number, last?: number): Segment[] {
  const store = storeOf(hps);
  const chained = store.segments.filter(isChained);
  if (first === undefined) return chained;
  const start = chained.indexOf(store.find(first));
  check(start >= 0, os2.PMERR_SEG_NOT_CHAINED);
  const end = chained.findIndex(({ id }) => id === last);
  return chained.slice(start, end < start ? undefined : end + 1);
}

function toggle(set: Set<number>, member: number, value: number, highest: number): true {
  check(member >= 1 && member <= highest, os2.PMERR_INV_SEG_ATTR);
  check(value === 0 || value === 1, os2.PMERR_INV_SEG_ATTR_VALUE);
  if (value) set.add(member);
  else set.delete(member);
  return true;
}

/** DM_DRAW draws at once, DM_RETAIN keeps what is drawn in the open segment, DM_DRAWANDRETAIN does both. */
export function GpiSetDrawingMode(hps: HPS, lMode: number): boolean {
  check(lMode >= os2.DM_DRAW && lMode <= os2.DM_DRAWANDRETAIN, os2.PMERR_INV_DRAW_VALUE);
  check(!storeOf(hps).open, os2.PMERR_INV_IN_SEG);
  storeOf(hps).mode = lMode;
  return true;
}

export const GpiQueryDrawingMode = (hps: HPS): number => storeOf(hps).mode;

export const GpiSetDrawControl = (hps: HPS, lControl: number, lValue: number): boolean =>
  toggle(retainedOf(hps).controls, lControl, lValue, os2.DCTL_CORRELATE);

export const GpiQueryDrawControl = (hps: HPS, lControl: number): number =>
  Number(retainedOf(hps).controls.has(lControl));

/** While this is SDW_ON, the calls that draw segments, metafiles and buffers of orders fail. */
export function GpiSetStopDraw(hps: HPS, lValue: number): boolean {
  check(lValue === os2.SDW_ON || lValue === os2.SDW_OFF, os2.PMERR_INV_STOP_DRAW_VALUE);
  retainedOf(hps).isStopped = lValue === os2.SDW_ON;
  return true;
}

export const GpiQueryStopDraw = (hps: HPS): number => Number(retainedOf(hps).isStopped);

/** Starts a segment, or opens one again with its element pointer at 0. Segment 0 has no name. */
export function GpiOpenSegment(hps: HPS, lSegment: number): boolean {
  const [space, store] = [spaces.require(hps), storeOf(hps)];
  check(!store.open, os2.PMERR_ALREADY_IN_SEG);
  check(lSegment >= 0, os2.PMERR_INV_SEG_NAME);
  const old = lSegment ? store.segments.find(({ id }) => id === lSegment) : undefined;
  check(!old || store.mode === os2.DM_RETAIN || !isChained(old), os2.PMERR_INV_MODE_FOR_REOPEN_SEG);
  const segment = old ?? {
    id: lSegment,
    elements: [],
    attributes: new Set(store.initialAttributes),
    matrix: IDENTITY,
    viewing: store.viewing,
  };
  if (!old && (store.mode !== os2.DM_DRAW || !isChained(segment) || isDynamic(segment)))
    store.segments.push(segment);
  store.open = { segment, pointer: 0 };
  store.element = undefined;
  resetAttributes(space);
  space.view = { ...space.view, viewing: segment.viewing };
  return true;
}

export function GpiCloseSegment(hps: HPS): boolean {
  const store = storeOf(hps);
  check(store.open, os2.PMERR_NOT_IN_SEG);
  store.close();
  return true;
}

/** Deletes the segments with these names and all between. If one is open, it is closed. */
export function GpiDeleteSegments(hps: HPS, lFirstSegment: number, lLastSegment: number): boolean {
  const store = storeOf(hps);
  check(lFirstSegment > 0, os2.PMERR_INV_SEG_NAME);
  const last = Math.max(lFirstSegment, lLastSegment);
  const deleted = new Set(store.segments.filter(({ id }) => id >= lFirstSegment && id <= last));
  store.segments = store.segments.filter((segment) => !deleted.has(segment));
  if (store.open && deleted.has(store.open.segment)) store.close();
  return true;
}

export const GpiDeleteSegment = (hps: HPS, lSegid: number): boolean =>
  GpiDeleteSegments(hps, lSegid, lSegid);

/**
 * Draws the dynamic segments that were removed, or else all of them. They are drawn with XOR, so
 * that removing them leaves the rest of the picture whole.
 */
export function GpiDrawDynamics(hps: HPS): boolean {
  const store = storeOf(hps);
  checkNotStopped(hps);
  store.draw(
    chainOf(hps).filter(
      (each) => isDynamic(each) && (store.removedDynamics?.includes(each) ?? true),
    ),
  );
  store.removedDynamics = undefined;
  store.hasShownDynamics = true;
  return true;
}

export function GpiRemoveDynamics(hps: HPS, lFirstSegid: number, lLastSegid: number): boolean {
  const store = storeOf(hps);
  store.removedDynamics = chainOf(hps, lFirstSegid, lLastSegid).filter(isDynamic);
  store.draw(store.removedDynamics);
  return true;
}

/** With DCTL_DYNAMIC, the dynamic segments are taken away meanwhile. Otherwise they are left out. */
function draw(hps: HPS, segments: Segment[]): true {
  const store = storeOf(hps);
  checkNotStopped(hps);
  const hasDynamics = store.controls.has(os2.DCTL_DYNAMIC);
  if (hasDynamics && store.hasShownDynamics && !store.removedDynamics)
    store.draw(chainOf(hps).filter(isDynamic));
  if (store.controls.has(os2.DCTL_ERASE)) GpiErase(hps);
  store.draw(segments.filter((segment) => !isDynamic(segment)));
  if (hasDynamics) GpiDrawDynamics(hps);
  return true;
}

export const GpiDrawChain = (hps: HPS): boolean => draw(hps, chainOf(hps));
export const GpiDrawFrom = (hps: HPS, lFirstSegment: number, lLastSegment: number): boolean =>
  draw(hps, chainOf(hps, lFirstSegment, lLastSegment));
export const GpiDrawSegment = (hps: HPS, lSegment: number): boolean =>
  draw(hps, [storeOf(hps).find(lSegment)]);

const callSegment = defineOrder('call', (space, id: number, matrix: Matrix, mode: number) => {
  const store = retainedOf(space.handle);
  store.run(
    store.find(id),
    chain(combined(space.attributes.model, matrix, mode), space.view.instance),
  );
});

/** Draws another segment, with the matrix applied to the model transform for that time. */
export function GpiCallSegmentMatrix(
  hps: HPS,
  lSegment: number,
  lCount: number,
  pmatlfArray: Nullable<MATRIXLF>,
  lOptions: number,
): number {
  storeOf(hps);
  return callSegment(hps, lSegment, matrixIn(pmatlfArray, lCount), lOptions);
}

export function GpiSetSegmentTransformMatrix(
  hps: HPS,
  lSegid: number,
  lCount: number,
  pmatlfArray: Nullable<MATRIXLF>,
  lOptions: number,
): boolean {
  const segment = storeOf(hps).find(lSegid);
  segment.matrix = combined(segment.matrix, matrixIn(pmatlfArray, lCount), lOptions);
  return true;
}

export const GpiQuerySegmentTransformMatrix = (
  hps: HPS,
  lSegid: number,
  lCount: number,
  pmatlfArray: MATRIXLF,
): boolean => putMatrix(pmatlfArray, storeOf(hps).find(lSegid).matrix, lCount);

/** Turns an ATTR_ value on or off. A segment that becomes chained goes to the end of the chain. */
export function GpiSetSegmentAttrs(
  hps: HPS,
  lSegid: number,
  lAttribute: number,
  lValue: number,
): boolean {
  const segment = storeOf(hps).find(lSegid);
  const wasChained = isChained(segment);
  toggle(segment.attributes, lAttribute, lValue, os2.ATTR_PROP_VISIBLE);
  if (!wasChained && isChained(segment)) GpiSetSegmentPriority(hps, lSegid, 0, os2.LOWER_PRI);
  return true;
}

export const GpiQuerySegmentAttrs = (hps: HPS, lSegid: number, lAttribute: number): number =>
  Number(storeOf(hps).find(lSegid).attributes.has(lAttribute));

export const GpiSetInitialSegmentAttrs = (hps: HPS, lAttribute: number, lValue: number): boolean =>
  toggle(storeOf(hps).initialAttributes, lAttribute, lValue, os2.ATTR_PROP_VISIBLE);
export const GpiQueryInitialSegmentAttrs = (hps: HPS, lAttribute: number): number =>
  Number(storeOf(hps).initialAttributes.has(lAttribute));

/** Chains a segment just after (HIGHER_PRI) or before another. Beside segment 0, it goes to the other end. */
export function GpiSetSegmentPriority(
  hps: HPS,
  lSegid: number,
  lRefSegid: number,
  lOrder: number,
): boolean {
  const store = storeOf(hps);
  check(lSegid !== lRefSegid, os2.PMERR_SEG_AND_REFSEG_ARE_SAME);
  const segment = store.find(lSegid);
  const others = store.segments.filter((other) => other !== segment);
  const isAfter = lOrder === os2.HIGHER_PRI;
  others.splice(
    lRefSegid
      ? others.indexOf(store.find(lRefSegid)) + Number(isAfter)
      : isAfter
        ? 0
        : others.length,
    0,
    segment,
  );
  store.segments = others;
  segment.attributes.add(os2.ATTR_CHAINED);
  return true;
}

/** The next named segment of the chain, or 0 for none. Beside segment 0, the highest or the lowest. */
export function GpiQuerySegmentPriority(hps: HPS, lRefSegid: number, lOrder: number): number {
  const ids = chainOf(hps)
    .map(({ id }) => id)
    .filter(Boolean);
  if (!lRefSegid) return ids.at(lOrder === os2.HIGHER_PRI ? -1 : 0) ?? 0;
  return (
    ids[ids.indexOf(storeOf(hps).find(lRefSegid).id) + (lOrder === os2.HIGHER_PRI ? 1 : -1)] ?? 0
  );
}

export function GpiQuerySegmentNames(
  hps: HPS,
  lFirstSegid: number,
  lLastSegid: number,
  lMax: number,
  alSegids: number[],
): number {
  const ids = storeOf(hps)
    .segments.map(({ id }) => id)
    .filter((id) => id >= lFirstSegid && id <= lLastSegid)
    .sort((a, b) => a - b)
    .slice(0, lMax);
  putNumbers(alSegids, ids);
  return ids.length;
}
