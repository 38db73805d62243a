import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { FRAMECDATA, type POINTL, type RECTL, type SWP } from '../../../common/abi/structs';
import type { BOOL, HMODULE, HWND, Nullable, Ref } from '../../../common/abi/types';
import { table } from '../../core/program';
import { requireWindow } from '../../core/window';
import { placeEarly } from '../../win/placement/early-places';
import { setPosition, swpFields } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { requireClass } from '../../win/windows/classes';
import { createWindow, destroyWindow } from '../../win/windows/create';
import { modelOf } from '../core/control';
import { createControls, shellRectIn } from './creation';
import { maximizedRect, minimizedRect } from './min-max';
import { Frame } from './model';

const INITIAL_STATES = os2.WS_VISIBLE | os2.WS_MINIMIZED | os2.WS_MAXIMIZED;

/**
 * Makes a frame with the controls that the FCF_ flags name, and a client of `pszClientClass` in it.
 * The frame has no size until WinSetWindowPos gives it one, unless FCF_SHELLPOSITION is set.
 */
export function WinCreateStdWindow(
  hwndParent: HWND,
  flStyle: number,
  pflCreateFlags: Ref<number>,
  pszClientClass: Nullable<string | number>,
  pszTitle: Nullable<string>,
  styleClient: number,
  hmod: HMODULE | null,
  idResources: number,
  phwndClient: Nullable<Ref<HWND>>,
): HWND {
  const parent = requireWindow(hwndParent);
  if (phwndClient) phwndClient.value = 0;
  if (pszClientClass) requireClass(pszClientClass);
  const flCreateFlags = pflCreateFlags.value >>> 0;
  const frame = createWindow({
    ...{ parent, windowClass: os2.WC_FRAME, text: pszTitle || '', id: idResources },
    style: flStyle & ~INITIAL_STATES,
    controlData: new FRAMECDATA({ flCreateFlags, hmodResources: hmod ?? 0, idResources }),
  });
  if (frame && pszClientClass) {
    const client = createWindow({
      ...{ parent: frame, windowClass: pszClientClass, id: os2.FID_CLIENT },
      ...{ style: styleClient | os2.WS_VISIBLE, insertBehind: os2.HWND_BOTTOM },
    });
    if (phwndClient) phwndClient.value = client;
    if (!client) destroyWindow(frame);
  }
  if (!table.exists(frame)) return 0;

  let fl = flStyle & os2.WS_VISIBLE ? os2.SWP_SHOW | os2.SWP_ACTIVATE : 0;
  if (flStyle & os2.WS_MAXIMIZED) fl |= os2.SWP_MAXIMIZE;
  else if (flStyle & os2.WS_MINIMIZED) fl = (fl & ~os2.SWP_ACTIVATE) | os2.SWP_MINIMIZE;
  // A frame that its client has already sized, during WM_CREATE, stays as it is.
  const isUnplaced = table.hasStyle(frame, os2.FS_SHELLPOSITION) && !table.extent(frame).right;
  if (isUnplaced) fl |= os2.SWP_MOVE | os2.SWP_SIZE;
  const place = () => setPosition(frame, fl, swpFields(shellRectIn(parent)));
  if (isUnplaced && !(flStyle & INITIAL_STATES)) placeEarly(frame, place);
  else place();
  return frame;
}

/** Gives a window the standard controls. WM_UPDATEFRAME then places them. */
export function WinCreateFrameControls(
  hwndFrame: HWND,
  pfcdata: FRAMECDATA,
  pszTitle: Nullable<string>,
): boolean {
  createControls(requireWindow(hwndFrame), pfcdata, pszTitle || '');
  const frame = modelOf(hwndFrame, Frame);
  if (frame) frame.flags |= pfcdata.flCreateFlags;
  return true;
}

/** Turns a frame's rectangle into its client's, with `fClient`, or a client's into its frame's. */
export function WinCalcFrameRect(hwndFrame: HWND, prcl: RECTL, fClient: BOOL): boolean {
  return Boolean(send(requireWindow(hwndFrame), os2.WM_CALCFRAMERECT, prcl, Number(fClient)));
}

/** Starts or stops the flashing of the frame's title bar. */
export function WinFlashWindow(hwndFrame: HWND, fFlash: BOOL): boolean {
  return Boolean(send(requireWindow(hwndFrame), os2.WM_FLASHWINDOW, Number(fFlash)));
}

export function WinGetMaxPosition(hwnd: HWND, pswp: SWP): boolean {
  const frame = modelOf(hwnd, Frame);
  check(frame, os2.PMERR_INVALID_HWND);
  Object.assign(pswp, swpFields(maximizedRect(frame)), { hwnd, fl: os2.SWP_MOVE | os2.SWP_SIZE });
  return true;
}

/**
 * Where the window would be as an icon: at `pptl` if that is given, else in the first free place.
 * @partial It does not look for a free place near `pptl`, and does not reserve the place for the
 * window.
 */
export function WinGetMinPosition(hwnd: HWND, pswp: SWP, pptl: Nullable<POINTL>): boolean {
  const place = {
    ...swpFields(minimizedRect(requireWindow(hwnd))),
    ...(pptl && { x: pptl.x, y: pptl.y }),
  };
  Object.assign(pswp, place, { hwnd, fl: os2.SWP_MOVE | os2.SWP_SIZE });
  return true;
}
