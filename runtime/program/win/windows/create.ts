import * as os2 from '../../../common/abi/constants';
import { check, PmError } from '../../../common/abi/pm-error';
import { CREATESTRUCT, type PARAM, type PRESPARAMS, SWP } from '../../../common/abi/structs';
import type { HWND, MPARAM, Nullable } from '../../../common/abi/types';
import { NO_RECT, type Rect, rectAt } from '../../../common/raster/rect';
import { remote } from '../../core/errands';
import { call, flush } from '../../core/link';
import { requireQueue, table } from '../../core/program';
import {
  optionalWindow,
  ownWindow,
  ownWindows,
  requireOwnWindow,
  requireWindow,
  Window,
} from '../../core/window';
import { storeParams } from '../painting/presentation';
import { deferPainting, paintSynchronous } from '../painting/update';
import { withdrawFocus } from '../placement/focus';
import { placeNewWindow, swpFields } from '../placement/position';
import { runHooks } from '../sending/hooks';
import { send } from '../sending/send';
import { requireClass } from './classes';

/** These class styles are also the window styles with the same bits. */
const INHERITED_STYLES =
  os2.CS_CLIPCHILDREN |
  os2.CS_CLIPSIBLINGS |
  os2.CS_PARENTCLIP |
  os2.CS_SAVEBITS |
  os2.CS_SYNCPAINT;

export interface WindowOptions {
  parent: HWND;
  /** A name or a WC_ constant. */
  windowClass: string | number;
  text?: string | null;
  style?: number;
  rect?: Rect;
  owner?: HWND;
  insertBehind?: HWND;
  id?: number;
  controlData?: MPARAM;
  params?: PRESPARAMS | PARAM[] | null;
}

/** Returns 0 if the window's procedure refuses WM_CREATE, or destroys the window. */
export function createWindow(options: WindowOptions): HWND {
  const { parent, text = null, rect = NO_RECT, owner = 0, id = 0 } = options;
  const { insertBehind = os2.HWND_TOP, controlData = null, params = null } = options;
  const windowClass = requireClass(options.windowClass);
  const style = ((options.style ?? 0) | (windowClass.style & INHERITED_STYLES)) >>> 0;
  const presentation = storeParams(params);
  const { name: className, style: classStyle } = windowClass;
  const made = {
    parent,
    owner,
    insertBehind,
    rect,
    style,
    id,
    classStyle,
    className,
    text: text ?? '',
  };
  const hwnd = call('createWindow', requireQueue(), made);
  const window = new Window(hwnd, windowClass);
  presentation.forEach((value, key) => window.presentation.set(key, value));
  ownWindows().set(hwnd, window);

  const { x, y, cx, cy } = swpFields(rect);
  // prettier-ignore
  const creation = new CREATESTRUCT({
    x, y, cx, cy, id, flStyle: style, pszText: text, pszClass: options.windowClass,
    hwndParent: parent, hwndOwner: owner, hwndInsertBehind: insertBehind,
    pCtlData: controlData, pPresParams: params,
  });
  if (send(hwnd, os2.WM_CREATE, controlData ?? 0, creation)) destroyWindow(hwnd);
  if (!table.exists(hwnd)) return 0;

  const show = style & os2.WS_VISIBLE ? os2.SWP_SHOW : 0;
  const fl = os2.SWP_SIZE | os2.SWP_MOVE | os2.SWP_ZORDER | show;
  try {
    deferPainting(() => {
      placeNewWindow(new SWP({ x, y, cx, cy, hwnd, hwndInsertBehind: insertBehind, fl }));
      if (table.exists(hwnd)) window.model?.created?.();
    });
  } catch (error) {
    // The caller gets no handle with which to destroy it.
    if (error instanceof PmError) destroyWindow(hwnd);
    throw error;
  }
  return table.exists(hwnd) ? hwnd : 0;
}

/** Tells the window, then its children, that they are being destroyed. */
function announceDestruction(hwnd: HWND, doomed: Window[]): void {
  const window = ownWindow(hwnd);
  if (!window) return destroyElsewhere.notify(table.queue(hwnd), hwnd);
  if (window.isBeingDestroyed) return;
  window.isBeingDestroyed = true;
  doomed.push(window);
  for (const farewell of window.beforeDestruction) farewell(hwnd);
  send(hwnd, os2.WM_DESTROY);
  for (const child of table.children(hwnd)) announceDestruction(child, doomed);
  runHooks(os2.HK_DESTROYWINDOW, [hwnd, 0]);
}

function forget(window: Window): void {
  ownWindows().delete(window.hwnd);
  for (const cleanup of [...window.cleanups]) cleanup();
}

/** A child in another program learns of its end afterwards, so that it cannot hold this one up. */
const destroyElsewhere = remote('windowLost', (hwnd: HWND) => {
  for (const window of [...ownWindows().values()]) {
    if (table.exists(window.hwnd) && window.hwnd !== hwnd) continue;
    window.procedure(window.hwnd, os2.WM_DESTROY, 0, 0);
    forget(window);
  }
});

export function destroyWindow(hwnd: HWND): void {
  if (ownWindow(hwnd)?.isBeingDestroyed ?? true) return;
  deferPainting(() => {
    if (table.hasStyle(hwnd, os2.WS_VISIBLE)) {
      paintSynchronous(call('place', [{ hwnd, visible: false, redraw: true }]));
    }
    withdrawFocus(hwnd);
    const doomed: Window[] = [];
    announceDestruction(hwnd, doomed);
    if (table.exists(hwnd)) paintSynchronous(call('destroyWindow', hwnd));
    doomed.forEach(forget);
    flush();
  });
}

/**
 * Makes a window of a registered class or a WC_ one. `pCtlData` arrives as mp1 of WM_CREATE.
 * `pPresParams` is a PRESPARAMS, or just the array of its PARAMs.
 */
export function WinCreateWindow(
  hwndParent: HWND,
  pszClass: string | number,
  pszName: Nullable<string>,
  flStyle: number,
  x: number,
  y: number,
  cx: number,
  cy: number,
  hwndOwner: HWND | null,
  hwndInsertBehind: HWND | null,
  id: number,
  pCtlData: MPARAM,
  pPresParams: Nullable<PRESPARAMS | PARAM[]>,
): HWND {
  const parent = requireWindow(hwndParent);
  const insertBehind = hwndInsertBehind || os2.HWND_TOP;
  const isEnd = insertBehind === os2.HWND_TOP || insertBehind === os2.HWND_BOTTOM;
  check(isEnd || table.parent(insertBehind) === parent, os2.PMERR_INVALID_HWND);
  return createWindow({
    parent,
    windowClass: pszClass,
    text: pszName === 0 ? null : pszName,
    style: flStyle,
    rect: rectAt(x, y, cx, cy),
    owner: optionalWindow(hwndOwner),
    insertBehind,
    id,
    controlData: pCtlData,
    params: pPresParams || null,
  });
}

/** Destroys one of the program's own windows. WM_DESTROY goes to it first, then to its children. */
export function WinDestroyWindow(hwnd: HWND): boolean {
  destroyWindow(requireOwnWindow(hwnd).hwnd);
  return true;
}
