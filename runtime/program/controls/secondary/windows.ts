// The secondary windows of the multimedia library: a frame whose client holds a dialog at its top
// left, and which can go back to the size that fits the dialog.

import * as os2 from '../../../common/abi/constants';
import { LONG, SHORT1FROMMP } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import { MENUITEM, type SWP } from '../../../common/abi/structs';
import type { HMODULE, HWND, MPARAM, MRESULT, Nullable, PFNWP } from '../../../common/abi/types';
import { Reader, Writer } from '../../../common/base/bytes';
import { decodeDialog, type DialogTemplate } from '../../../common/formats/res/dialog';
import { heightOf, type Rect, rectAt, widthOf } from '../../../common/raster/rect';
import { rectOf, toRectl } from '../../core/convert';
import { perProgram, table } from '../../core/program';
import { optionalWindow, requireWindow } from '../../core/window';
import { decodeResource, requireResource, withResourceModule } from '../../modules/resources';
import { isFrame } from '../../win/placement/focus';
import { moveWindow, setPosition, swpFields } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { requireClass } from '../../win/windows/classes';
import { createWindow, destroyWindow, WinDestroyWindow } from '../../win/windows/create';
import { WinDefWindowProc } from '../../win/windows/default-procedure';
import { WinSubclassWindow } from '../../win/windows/words';
import { modelOf } from '../core/control';
import { WinDefDlgProc, WinDismissDlg, WinProcessDlg } from '../dialog/dialogs';
import { createDialog } from '../dialog/template';
import { Frame } from '../frame/model';
import { Menu, submenuOf } from '../menu/model';

const SC_DEFAULTSIZE = 0x7f00;
const SCROLL_BARS = os2.FCF_VERTSCROLL | os2.FCF_HORZSCROLL;
const FOR_THE_DIALOG = [
  os2.WM_COMMAND,
  os2.WM_CLOSE,
  os2.WM_HELP,
  os2.WM_INITMENU,
  os2.WM_MENUSELECT,
  os2.WM_MENUEND,
  os2.WM_MINMAXFRAME,
  os2.WM_ACTIVATE,
];

const frames = perProgram(() => new Set<HWND>());

/** The frame, given it or its dialog. */
const frameOf = (hwnd: HWND): HWND =>
  table.lineage(requireWindow(hwnd)).find((at) => frames().has(at)) ?? fail(os2.PMERR_INVALID_HWND);

const dialogOf = (frame: HWND): HWND =>
  table.children(table.childWithId(frame, os2.FID_CLIENT)).find(isFrame) ?? 0;

function keepAtTopLeft(frame: HWND): void {
  const dialog = dialogOf(frame);
  if (!dialog) return;
  const { right, top } = table.extent(dialog);
  moveWindow(dialog, rectAt(0, table.extent(table.parent(dialog)).top - top, right, top));
}

function clientProcedure(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  const frame = table.parent(hwnd);
  if (msg === os2.WM_SIZE) keepAtTopLeft(frame);
  if (msg === os2.WM_ERASEBACKGROUND) return true;
  const isPassed =
    FOR_THE_DIALOG.includes(msg) ||
    msg >= os2.WM_USER ||
    (msg >= os2.MM_MCINOTIFY && msg <= os2.MM_MCIEVENT);
  return isPassed && dialogOf(frame)
    ? send(dialogOf(frame), msg, mp1, mp2)
    : WinDefWindowProc(hwnd, msg, mp1, mp2);
}

function frameProcedure(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  if (msg === os2.WM_SYSCOMMAND && SHORT1FROMMP(mp1) === SC_DEFAULTSIZE)
    return WinDefaultSize(hwnd);
  if (msg >= os2.MM_MCINOTIFY && msg <= os2.MM_MCIEVENT) return send(dialogOf(hwnd), msg, mp1, mp2);
  const result = WinDefDlgProc(hwnd, msg, mp1, mp2);
  if (msg === os2.WM_DESTROY) frames().delete(hwnd);
  return result;
}

function createFrameFor(
  { codepage, items: [root] }: DialogTemplate,
  parent: HWND,
  owner: HWND,
): HWND {
  const flags = root.controlData?.length ? new Reader(root.controlData, 'dialog').long() : 0;
  const item = {
    ...root,
    children: [],
    style: root.style & ~os2.WS_VISIBLE,
    controlData: new Writer().long(flags & ~SCROLL_BARS).finish(),
  };
  const frame = createDialog(parent, owner, frameProcedure, { codepage, items: [item] }, 0);
  frames().add(frame);
  const client = createWindow({
    parent: frame,
    windowClass: os2.WC_STATIC,
    id: os2.FID_CLIENT,
    style: os2.WS_VISIBLE,
    insertBehind: os2.HWND_BOTTOM,
  });
  WinSubclassWindow(client, clientProcedure);
  send(frame, os2.WM_UPDATEFRAME);
  return frame;
}

/**
 * Returns the frame. The procedure is the dialog's.
 * @partial A window that is made smaller than its dialog gets no scroll bars.
 */
export function WinLoadSecondaryWindow(
  hwndParent: HWND,
  hwndOwner: HWND | null,
  pfnDlgProc: Nullable<PFNWP>,
  hmod: HMODULE | null,
  idDlg: number,
  pCreateParams: MPARAM,
): HWND {
  return withResourceModule(hmod, () => {
    const template = decodeResource(requireResource(hmod, os2.RT_DIALOG, idDlg), decodeDialog);
    const [root] = template.items;
    const frame = createFrameFor(template, requireWindow(hwndParent), optionalWindow(hwndOwner));
    const inner = { ...root, x: 0, y: 0, style: os2.WS_VISIBLE, controlData: undefined };
    const client = table.childWithId(frame, os2.FID_CLIENT);
    const dialog = createDialog(
      client,
      0,
      pfnDlgProc || WinDefSecondaryWindowProc,
      { ...template, items: [inner] },
      pCreateParams ?? 0,
    );
    const model = modelOf(frame, Frame);
    if (!model) return 0;
    model.savedFocus = modelOf(dialog, Frame)?.savedFocus ?? 0;
    if (root.style & os2.WS_VISIBLE && !model.is(os2.FF_DLGDISMISSED))
      setPosition(frame, os2.SWP_SHOW | os2.SWP_ACTIVATE);
    return frame;
  });
}

export const WinProcessSecondaryWindow = (hwndSW: HWND): number => WinProcessDlg(frameOf(hwndSW));
export const WinDismissSecondaryWindow = (hwndDlg: HWND, ulResult: number): boolean =>
  WinDismissDlg(frameOf(hwndDlg), ulResult);
export const WinDestroySecondaryWindow = (hwnd: HWND): boolean => WinDestroyWindow(frameOf(hwnd));

export function WinSecondaryWindow(
  hwndParent: HWND,
  hwndOwner: HWND | null,
  pfnDlgProc: Nullable<PFNWP>,
  hmod: HMODULE | null,
  idDlg: number,
  pCreateParams: MPARAM,
): number {
  const hwnd = WinLoadSecondaryWindow(
    hwndParent,
    hwndOwner,
    pfnDlgProc,
    hmod,
    idDlg,
    pCreateParams,
  );
  try {
    return WinProcessDlg(hwnd);
  } finally {
    destroyWindow(hwnd);
  }
}

export const WinQuerySecondaryFrame = (hwnd: HWND): HWND => frameOf(hwnd);
export const WinQuerySecondaryDialog = (hwnd: HWND): HWND => dialogOf(frameOf(hwnd));
export const WinQuerySecondaryHWND = (hwnd: HWND, ulFlag: number): HWND =>
  ulFlag === os2.QS_DIALOG ? WinQuerySecondaryDialog(hwnd) : frameOf(hwnd);

/** Where the frame would be if it just held its dialog, with its top left corner where it is. */
function defaultRect(frame: HWND): Rect {
  const rectl = toRectl(table.extent(dialogOf(frame) || frame));
  send(frame, os2.WM_CALCFRAMERECT, rectl, 0);
  const [{ left, top }, whole] = [table.rect(frame), rectOf(rectl)];
  return rectAt(left, top - heightOf(whole), widthOf(whole), heightOf(whole));
}

/** Fits the frame to its dialog. */
export function WinDefaultSize(hwnd: HWND): boolean {
  const frame = frameOf(hwnd);
  moveWindow(frame, defaultRect(frame));
  keepAtTopLeft(frame);
  return true;
}

/** The place and size that WinDefaultSize would give. */
export function WinQueryDefaultSize(hwnd: HWND, pswp: SWP): boolean {
  Object.assign(pswp, swpFields(defaultRect(frameOf(hwnd))));
  return true;
}

/** Adds an item for WinDefaultSize to the system menu. */
export function WinInsertDefaultSize(hwnd: HWND, pszDefaultSize: string): boolean {
  const menu = submenuOf(
    modelOf(table.childWithId(frameOf(hwnd), os2.FID_SYSMENU), Menu)?.items[0],
  );
  const item = new MENUITEM({
    iPosition: 5,
    afStyle: os2.MIS_TEXT | os2.MIS_SYSCOMMAND,
    id: SC_DEFAULTSIZE,
  });
  return menu !== undefined && LONG(send(menu.hwnd, os2.MM_INSERTITEM, item, pszDefaultSize)) >= 0;
}

/** Like WinDefDlgProc, but what dismisses the dialog dismisses its frame. */
export function WinDefSecondaryWindowProc(
  hwnd: HWND,
  msg: number,
  mp1: MPARAM,
  mp2: MPARAM,
): MRESULT {
  if (msg !== os2.WM_COMMAND && msg !== os2.WM_CLOSE) return WinDefDlgProc(hwnd, msg, mp1, mp2);
  WinDismissSecondaryWindow(hwnd, msg === os2.WM_CLOSE ? os2.DID_CANCEL : SHORT1FROMMP(mp1));
  return 0;
}

/** Whether WC_GRAPHICBUTTON can be used. It is registered from the start. */
export const WinRegisterGraphicButton = (): boolean => !!requireClass(os2.WC_GRAPHICBUTTON);

/** Whether WC_CIRCULARSLIDER can be used. It is registered from the start. */
export const WinRegisterCircularSlider = (): boolean => !!requireClass(os2.WC_CIRCULARSLIDER);
