// Pickup and drop, in which the user goes on working between the two; and which drag is under way.

import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { DRAGIMAGE, DRAGINFO, POINTL } from '../../common/abi/structs';
import type { HWND, Nullable } from '../../common/abi/types';
import { pointOf } from '../core/convert';
import { remote } from '../core/errands';
import { call } from '../core/link';
import { table } from '../core/program';
import { ownWindow, requireWindow } from '../core/window';
import { post } from '../win/sending/post';
import { openParcel, parcelOf, tellTarget } from './copies';
import { dragInfoWithSerial } from './info';

/** DGS_DRAGINPROGRESS, DGS_LAZYDRAGINPROGRESS or 0, whichever program drags. */
export const DrgQueryDragStatus = (): number => call('currentDrag')?.status ?? 0;

/** The DRAGINFO of the drag that is under way, or NULL. */
export function DrgQueryDraginfoPtr(_pRsvd: Nullable<DRAGINFO>): DRAGINFO | null {
  const drag = call('currentDrag');
  return drag ? openParcel(drag.parcel) : null;
}

export function DrgQueryDraginfoPtrFromHwnd(hwndSource: HWND): DRAGINFO | null {
  const info = DrgQueryDraginfoPtr(null);
  return info?.hwndSource === hwndSource ? info : null;
}

/**
 * Picks objects up. The source calls it again when it has added more.
 * @partial The pointer does not show that objects are held.
 */
export function DrgLazyDrag(
  hwndSource: HWND,
  pdinfo: DRAGINFO,
  _pdimg: DRAGIMAGE | DRAGIMAGE[],
  _cdimg: number,
  _pRsvd: unknown,
): boolean {
  const status = os2.DGS_LAZYDRAGINPROGRESS;
  const drag = call('currentDrag');
  check(
    !drag || (drag.status === status && ownWindow(drag.parcel.head.hwndSource)),
    os2.PMERR_INVALID_PARAMETERS,
  );
  pdinfo.hwndSource = requireWindow(hwndSource);
  call('setCurrentDrag', { status, parcel: parcelOf(pdinfo) });
  return true;
}

function notifyHere(source: HWND, serial: number, target: HWND): void {
  const info = dragInfoWithSerial(serial);
  if (info) post(source, os2.DM_DROPNOTIFY, info, target);
}

const notifyElsewhere = remote('dropNotify', notifyHere);

function notifySource({ hwndSource, usReserved }: DRAGINFO, target: HWND): true {
  if (ownWindow(hwndSource)) notifyHere(hwndSource, usReserved, target);
  else if (table.queue(hwndSource))
    notifyElsewhere.notify(table.queue(hwndSource), hwndSource, usReserved, target);
  return true;
}

function endLazyDrag(): DRAGINFO {
  const drag = call('currentDrag');
  check(drag?.status === os2.DGS_LAZYDRAGINPROGRESS, os2.PMERR_INVALID_PARAMETERS);
  call('setCurrentDrag', undefined);
  return openParcel(drag.parcel);
}

/** Sends DM_DROP to the target, and then posts DM_DROPNOTIFY to the source. */
export function DrgLazyDrop(hwndTarget: HWND, ulOperation: number, pptlDrop: POINTL): boolean {
  const [target, { x, y }] = [requireWindow(hwndTarget), pointOf(pptlDrop)];
  const info = Object.assign(endLazyDrag(), { usOperation: ulOperation, xDrop: x, yDrop: y });
  tellTarget(target, os2.DM_DROP, info, true);
  return notifySource(info, target);
}

/** The source gets DM_DROPNOTIFY with no target. */
export const DrgCancelLazyDrag = (): boolean => notifySource(endLazyDrag(), 0);
