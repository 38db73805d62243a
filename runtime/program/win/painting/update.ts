// Update regions, and painting that does not wait for the queue.

import * as os2 from '../../../common/abi/constants';
import type { RECTL } from '../../../common/abi/structs';
import type { BOOL, HPS, HRGN, HWND, Nullable } from '../../../common/abi/types';
import type { Rect } from '../../../common/raster/rect';
import { boundsOf, type Region, regionOf, subtract } from '../../../common/raster/region';
import { visibleRegion } from '../../../common/state/geometry';
import { Invalid } from '../../../common/state/window-table';
import { rectOf, toRectl } from '../../core/convert';
import { call } from '../../core/link';
import { perThread, table } from '../../core/program';
import { isOnThisThread, ownWindow, requireWindow } from '../../core/window';
import { complexityOf, regions } from '../../gpi/attributes/regions';
import { spaces } from '../../gpi/core/spaces';
import { send } from '../sending/send';

const synchronous = perThread(() => ({
  waiting: new Set<HWND>(),
  inLine: new Set<HWND>(),
  deferrals: 0,
}));

/** The parent is going to paint over the window, and will then invalidate it again. */
function isUnderInvalid(hwnd: HWND): boolean {
  const parent = table.parent(hwnd);
  return table.invalid(parent) === Invalid.All && !table.hasStyle(parent, os2.WS_CLIPCHILDREN);
}

/** Paints windows with WS_SYNCPAINT that the kernel has reported invalid, parents first. */
export function paintSynchronous(windows: readonly HWND[]): void {
  const state = synchronous();
  // Another thread's windows get WM_PAINT from their queue.
  for (const hwnd of windows) if (isOnThisThread(hwnd)) state.waiting.add(hwnd);
  if (state.deferrals || !state.waiting.size) return;
  const depth = (hwnd: HWND) => table.lineage(hwnd).length;
  // What is in line already waits for its turn, or each sibling would be painted within the last.
  const due = [...state.waiting]
    .filter((hwnd) => !state.inLine.has(hwnd))
    .sort((a, b) => depth(a) - depth(b));
  state.waiting.clear();
  for (const hwnd of due) state.inLine.add(hwnd);
  try {
    for (const hwnd of due) {
      state.inLine.delete(hwnd);
      if (table.invalid(hwnd) && !isUnderInvalid(hwnd)) send(hwnd, os2.WM_PAINT);
    }
  } finally {
    for (const hwnd of due) state.inLine.delete(hwnd);
  }
}

/** Holds synchronous painting back until `work` is done, so that each window is painted once. */
export function deferPainting<T>(work: () => T): T {
  const state = synchronous();
  let result: T;
  state.deferrals++;
  try {
    result = work();
  } finally {
    state.deferrals--;
  }
  paintSynchronous([]);
  return result;
}

export function invalidateRegion(hwnd: HWND, region: Region, withChildren = false): void {
  // Filling a list item by item invalidates it each time; only the first time needs the kernel.
  const isKnown = table.invalid(hwnd) === Invalid.All && !table.hasStyle(hwnd, os2.WS_SYNCPAINT);
  if ((isKnown && !withChildren) || !region.length || !table.isVisible(hwnd)) return;
  paintSynchronous(call('invalidate', hwnd, region, withChildren));
}

export function invalidate(
  hwnd: HWND,
  rect: Rect = table.extent(hwnd),
  withChildren = false,
): void {
  invalidateRegion(hwnd, regionOf(rect), withChildren);
}

/** Paints what is invalid in the window and its descendants now. */
export function updateWindow(hwnd: HWND): void {
  for (const window of table.subtree(hwnd)) {
    if (ownWindow(window) && table.invalid(window)) send(window, os2.WM_PAINT);
  }
}

/** Marks a rectangle, or with NULL the whole window, as needing WM_PAINT. */
export function WinInvalidateRect(
  hwnd: HWND,
  prcl: Nullable<RECTL>,
  fIncludeChildren: BOOL,
): boolean {
  invalidate(requireWindow(hwnd), prcl ? rectOf(prcl) : undefined, !!fIncludeChildren);
  return true;
}

export function WinInvalidateRegion(
  hwnd: HWND,
  hrgn: HRGN | null,
  fIncludeChildren: BOOL,
): boolean {
  if (!hrgn) return WinInvalidateRect(hwnd, null, fIncludeChildren);
  invalidateRegion(requireWindow(hwnd), regions.require(hrgn).region, !!fIncludeChildren);
  return true;
}

/** Takes a rectangle, or with NULL everything, out of the update region. */
export function WinValidateRect(
  hwnd: HWND,
  prcl: Nullable<RECTL>,
  fIncludeChildren: BOOL,
): boolean {
  call('validate', requireWindow(hwnd), prcl ? regionOf(rectOf(prcl)) : null, !!fIncludeChildren);
  return true;
}

export function WinValidateRegion(hwnd: HWND, hrgn: HRGN | null, fIncludeChildren: BOOL): boolean {
  const region = hrgn ? regions.require(hrgn).region : null;
  call('validate', requireWindow(hwnd), region, !!fIncludeChildren);
  return true;
}

/** Sends WM_PAINT now to the window and its descendants, where they are invalid. */
export function WinUpdateWindow(hwnd: HWND): boolean {
  updateWindow(requireWindow(hwnd));
  return true;
}

/** The bounds of the update region. False if the window is wholly valid. */
export function WinQueryUpdateRect(hwnd: HWND, prcl: Nullable<RECTL>): boolean {
  const region = call('updateRegion', requireWindow(hwnd));
  if (prcl) toRectl(boundsOf(region), prcl);
  return region.length > 0;
}

/** Copies the update region into `hrgn`, and returns RGN_NULL, RGN_RECT or RGN_COMPLEX. */
export function WinQueryUpdateRegion(hwnd: HWND, hrgn: HRGN): number {
  return complexityOf((regions.require(hrgn).region = call('updateRegion', requireWindow(hwnd))));
}

/** Copies where the window may draw into `hrgn`. Other top-level windows take nothing from it. */
export function WinQueryVisibleRegion(hwnd: HWND, hrgn: HRGN): number {
  return complexityOf((regions.require(hrgn).region = visibleRegion(table, requireWindow(hwnd))));
}

/** Keeps the presentation space from drawing where the window is going to be painted anyway. */
export function WinExcludeUpdateRegion(hps: HPS, hwnd: HWND): number {
  const space = spaces.require(hps);
  const window = requireWindow(hwnd);
  const allowed = space.paintClip ?? regionOf(table.extent(window));
  space.paintClip = subtract(allowed, call('updateRegion', window));
  return complexityOf(space.paintClip);
}
