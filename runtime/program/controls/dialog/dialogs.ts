import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import type { POINTL, QMSG, RECTL } from '../../../common/abi/structs';
import type {
  BOOL,
  HMODULE,
  HWND,
  MPARAM,
  MRESULT,
  Nullable,
  PFNWP,
  Ref,
} from '../../../common/abi/types';
import { decodeDialog } from '../../../common/formats/res/dialog';
import { scaling } from '../../../common/raster/matrix';
import { Slot } from '../../../common/state/system-state';
import { DESKTOP } from '../../../common/state/window-table';
import { fillBuffer } from '../../core/convert';
import { onThreadOf } from '../../core/errands';
import { shared, table, takesOwnTurns } from '../../core/program';
import { optionalWindow, ownWindow, requireOwnWindow, requireWindow } from '../../core/window';
import { transformPoints } from '../../gpi/attributes/transforms';
import { decodeResource, requireResource, withResourceModule } from '../../modules/resources';
import { dialogCode } from '../../win/input/dialog-keys';
import { itemsOf } from '../../win/input/dialog-order';
import { WinSetCapture } from '../../win/input/input';
import { runModalLoop, WinGetMsg } from '../../win/loops/message-loop';
import { WinEnableWindow } from '../../win/placement/enable';
import { WinSetSysModalWindow } from '../../win/placement/focus';
import { setPosition, WinShowWindow } from '../../win/placement/position';
import { WinPostMsg } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import { destroyWindow } from '../../win/windows/create';
import { WinDefWindowProc } from '../../win/windows/default-procedure';
import {
  WinQueryWindowULong,
  WinSetWindowULong,
  WinSetWindowUShort,
} from '../../win/windows/words';
import { modelOf } from '../core/control';
import { Frame } from '../frame/model';
import { FRAME_CLASS } from '../frame/procedure';
import { endMenuMode } from '../menu/session';
import { createDialog, DIALOG_UNIT, substitute } from './template';

const requireDialog = (hwnd: HWND): Frame => modelOf(hwnd, Frame) ?? fail(os2.PMERR_INVALID_HWND);

/** Makes a dialog from a template's bytes. */
export function WinCreateDlg(
  hwndParent: HWND,
  hwndOwner: HWND | null,
  pfnDlgProc: Nullable<PFNWP>,
  pdlgt: Uint8Array,
  pCreateParams: MPARAM,
): HWND {
  return createDialog(
    requireWindow(hwndParent),
    optionalWindow(hwndOwner),
    pfnDlgProc || WinDefDlgProc,
    decodeResource(pdlgt, decodeDialog),
    pCreateParams ?? 0,
  );
}

/** Makes a dialog from a resource, and returns at once. `pCreateParams` arrives as mp2 of WM_INITDLG. */
export function WinLoadDlg(
  hwndParent: HWND,
  hwndOwner: HWND | null,
  pfnDlgProc: Nullable<PFNWP>,
  hmod: HMODULE | null,
  idDlg: number,
  pCreateParams: MPARAM,
): HWND {
  return withResourceModule(hmod, () =>
    WinCreateDlg(
      hwndParent,
      hwndOwner,
      pfnDlgProc,
      requireResource(hmod, os2.RT_DIALOG, idDlg),
      pCreateParams,
    ),
  );
}

function beginModality(dialog: Frame): void {
  const { hwnd, owner } = dialog;
  if (dialog.is(os2.FF_DLGDISMISSED)) return;
  endMenuMode();
  if (shared.capture) WinSetCapture(os2.HWND_DESKTOP, 0);
  if (!dialog.has(os2.WS_VISIBLE) || !dialog.is(os2.FF_ACTIVE))
    setPosition(hwnd, os2.SWP_SHOW | os2.SWP_ACTIVATE);
  if (dialog.has(os2.FS_SYSMODAL) && table.parent(hwnd) === DESKTOP)
    WinSetSysModalWindow(os2.HWND_DESKTOP, hwnd);
  // A program cannot lock another's window, which would stay so if it crashed.
  if (!ownWindow(owner) || table.hasStyle(owner, os2.WS_DISABLED) || table.isWithin(hwnd, owner))
    return;
  dialog.disabledOwner = owner;
  WinEnableWindow(owner, false);
}

function endModality(dialog: Frame): void {
  const { disabledOwner } = dialog;
  dialog.disabledOwner = 0;
  if (table.exists(disabledOwner)) WinEnableWindow(disabledOwner, true);
  if (shared.get(Slot.SystemModal) === dialog.hwnd) WinSetSysModalWindow(os2.HWND_DESKTOP, 0);
}

const isOver = (dialog: Frame) => !dialog.exists || dialog.is(os2.FF_DLGDISMISSED);

export function runDialog(hwnd: HWND, filterCode: number): number {
  const dialog = requireDialog(hwnd);
  beginModality(dialog);
  try {
    if (!runModalLoop({ isDone: () => isOver(dialog), filterCode }) && dialog.exists)
      WinDismissDlg(hwnd, os2.DID_CANCEL);
  } finally {
    endModality(dialog);
  }
  return dialog.result;
}

/** Shows a dialog, disables its owner, and serves the queue until WinDismissDlg. Returns its result. */
export const WinProcessDlg = (hwndDlg: HWND): number => runDialog(hwndDlg, os2.MSGF_DIALOGBOX);

/** For a program's own modal loop: false once the dialog is dismissed. */
export function WinGetDlgMsg(hwndDlg: HWND, pqmsg: QMSG): boolean {
  const dialog = requireDialog(hwndDlg);
  beginModality(dialog);
  if (isOver(dialog) || WinGetMsg(0, pqmsg, 0, 0, 0)) return !isOver(dialog);
  WinDismissDlg(hwndDlg, os2.DID_CANCEL);
  WinPostMsg(0, os2.WM_QUIT, pqmsg.mp1, pqmsg.mp2);
  return false;
}

/** Loads a dialog, runs it, and destroys it. Returns its result, or DID_ERROR. */
export function WinDlgBox(
  hwndParent: HWND,
  hwndOwner: HWND | null,
  pfnDlgProc: Nullable<PFNWP>,
  hmod: HMODULE | null,
  idDlg: number,
  pCreateParams: MPARAM,
): number {
  const hwnd = WinLoadDlg(hwndParent, hwndOwner, pfnDlgProc, hmod, idDlg, pCreateParams);
  try {
    return WinProcessDlg(hwnd);
  } finally {
    destroyWindow(hwnd);
  }
}

/** Hides a dialog and ends its modal loop with the result. */
export function WinDismissDlg(hwndDlg: HWND, usResult: number): boolean {
  const dialog = requireDialog(hwndDlg);
  // In one piece, or its loop might end before the dialog is hidden, or never learn of the end.
  const { thread: owner } = requireOwnWindow(hwndDlg);
  if (takesOwnTurns(owner))
    return onThreadOf(owner.queue, () => WinDismissDlg(hwndDlg, usResult)) ?? false;
  dialog.result = usResult;
  WinSetWindowUShort(hwndDlg, os2.QWS_RESULT, usResult);
  dialog.setFlag(os2.FF_DLGDISMISSED, true);
  endModality(dialog);
  return WinShowWindow(hwndDlg, false);
}

/** The push button with the focus is the default one for that time. */
function followFocus(dialog: Frame): void {
  const { hwnd } = dialog;
  const buttons = itemsOf(hwnd).filter((item) => dialogCode(item) & os2.DLGC_PUSHBUTTON);
  const isDefault = (button: HWND) => (dialogCode(button) & os2.DLGC_DEFAULT) !== 0;
  const chosenByProgram = buttons.find(
    (button) => isDefault(button) && button !== dialog.shownDefault,
  );
  if (chosenByProgram) WinSetWindowULong(hwnd, os2.QWL_DEFBUTTON, chosenByProgram);
  const usual = WinQueryWindowULong(hwnd, os2.QWL_DEFBUTTON);
  if (!usual) return;
  dialog.shownDefault = buttons.includes(shared.focus) ? shared.focus : usual;
  for (const button of buttons) {
    const isWanted = button === dialog.shownDefault;
    if (isDefault(button) !== isWanted) send(button, os2.BM_SETDEFAULT, Number(isWanted));
  }
}

/** What a dialog does with a message that its procedure has no use for. Any WM_COMMAND dismisses it. */
export function WinDefDlgProc(hwndDlg: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  const dialog = modelOf(hwndDlg, Frame);
  if (!dialog) return WinDefWindowProc(hwndDlg, msg, mp1, mp2);
  if ((msg === os2.WM_COMMAND || msg === os2.WM_CLOSE) && !dialog.client) {
    WinDismissDlg(hwndDlg, msg === os2.WM_CLOSE ? os2.DID_CANCEL : SHORT1FROMMP(mp1));
    return 0;
  }
  if (msg === os2.WM_DESTROY) endModality(dialog);
  if (msg === os2.WM_FOCUSCHANGE && SHORT1FROMMP(mp2)) followFocus(dialog);
  return FRAME_CLASS.procedure(hwndDlg, msg, mp1, mp2);
}

/** Converts points from dialog units to pixels, or back. */
export function WinMapDlgPoints(
  hwndDlg: HWND,
  prgwptl: POINTL | POINTL[] | RECTL,
  cwpt: number,
  fCalcWindowCoords: BOOL,
): boolean {
  requireWindow(hwndDlg);
  const { x, y } = DIALOG_UNIT;
  return transformPoints(fCalcWindowCoords ? scaling(x, y) : scaling(1 / x, 1 / y), cwpt, prgwptl);
}

export function WinSubstituteStrings(
  hwnd: HWND,
  pszSrc: string,
  cchDstMax: number,
  pszDst: Ref<string>,
): number {
  return fillBuffer(pszDst, cchDstMax, substitute(requireWindow(hwnd), pszSrc));
}
