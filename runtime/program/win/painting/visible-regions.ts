// Locking a window's output, and telling windows when the place where they may draw has changed.

import { isDeepStrictEqual } from 'node:util';
import * as os2 from '../../../common/abi/constants';
import type { BOOL, HWND } from '../../../common/abi/types';
import { type Region, translate } from '../../../common/raster/region';
import { originIn, visibleRegion } from '../../../common/state/geometry';
import { call } from '../../core/link';
import { perProgram, table } from '../../core/program';
import {
  isOnThisThread,
  optionalWindow,
  ownWindow,
  requireDesktop,
  requireOwnWindow,
} from '../../core/window';
import { updateLock } from '../../gpi/core/targets';
import { send } from '../sending/send';
import { deferPainting, invalidate } from './update';

interface Watch {
  /** On the screen, as the window last heard of it. */
  region: Region;
  /** It has had WM_VRNDISABLED, and no WM_VRNENABLED since. */
  isSuspended: boolean;
}

const watches = perProgram(() => new Map<HWND, Watch>());

function regionOnScreen(hwnd: HWND): Region {
  const { x, y } = originIn(table, hwnd);
  return translate(visibleRegion(table, hwnd), x, y);
}

/** Tells the watching windows within `ancestor` to stop drawing. */
export function suspendWatchers(ancestor: HWND): void {
  for (const [hwnd, watch] of watches()) {
    if (watch.isSuspended || !table.isWithin(hwnd, ancestor)) continue;
    watch.isSuspended = true;
    send(hwnd, os2.WM_VRNDISABLED);
  }
}

/** Tells those that were suspended, or whose regions have changed, that they may draw. */
export function updateWatchers(): void {
  for (const [hwnd, watch] of watches()) {
    if (!ownWindow(hwnd)) watches().delete(hwnd);
    if (!isOnThisThread(hwnd) || table.isWithin(hwnd, updateLock().hwnd)) continue;
    const region = regionOnScreen(hwnd);
    const hasChanged = !isDeepStrictEqual(region, watch.region);
    if (!hasChanged && !watch.isSuspended) continue;
    Object.assign(watch, { region, isSuspended: false });
    send(hwnd, os2.WM_VRNENABLED, Number(hasChanged));
  }
}

/**
 * Has one of the program's windows get WM_VRNENABLED when its visible region has changed or moved,
 * and WM_VRNDISABLED ahead of being sized or locked. Other top-level windows take nothing from it.
 */
export function WinSetVisibleRegionNotify(hwnd: HWND, fEnable: BOOL): boolean {
  requireOwnWindow(hwnd);
  if (!fEnable) watches().delete(hwnd);
  else if (!watches().has(hwnd))
    watches().set(hwnd, { region: regionOnScreen(hwnd), isSuspended: false });
  return true;
}

/**
 * Holds back drawing on a window and its descendants, except through the screen's presentation
 * space or one with PSF_LOCKWINDOWUPDATE. NULLHANDLE ends that, and what was drawn on is painted.
 * @partial It holds back only the caller's own program, so that none can freeze the desktop.
 */
export function WinLockWindowUpdate(hwndDesktop: HWND, hwndLockUpdate: HWND | null): boolean {
  requireDesktop(hwndDesktop);
  const lock = updateLock();
  const missed = [...lock.missed];
  lock.hwnd = optionalWindow(hwndLockUpdate);
  lock.missed.clear();
  suspendWatchers(lock.hwnd);
  updateWatchers();
  deferPainting(() => missed.forEach((hwnd) => invalidate(hwnd)));
  return true;
}

/**
 * Keeps other programs from moving, sizing, stacking, showing and hiding windows, until each call
 * that locks has been matched by one that unlocks.
 * @partial It holds them up for at most half a second, and does not hold up the caller's own threads.
 */
export function WinLockVisRegions(hwndDesktop: HWND, fLock: BOOL): boolean {
  requireDesktop(hwndDesktop);
  return call('lockRegions', Boolean(fLock));
}
