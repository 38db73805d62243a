// Shorthands for a dialog's items and for list boxes.

import * as os2 from '../../../common/abi/constants';
import { LONG, MPFROM2SHORT, SHORT, ULONG, USHORT } from '../../../common/abi/macros';
import type { BOOL, HWND, MPARAM, MRESULT, Nullable, Ref } from '../../../common/abi/types';
import { requireWindow } from '../../core/window';
import { WinEnableWindow, WinIsWindowEnabled } from '../../win/placement/enable';
import { WinShowWindow } from '../../win/placement/position';
import { WinWindowFromID } from '../../win/placement/relations';
import { send, WinSendMsg } from '../../win/sending/send';
import {
  textOf,
  WinQueryWindowText,
  WinQueryWindowTextLength,
  WinSetWindowText,
} from '../../win/windows/text';

const itemOf = (hwndDlg: HWND, id: number): HWND => requireWindow(WinWindowFromID(hwndDlg, id));

export const WinSendDlgItemMsg = (
  hwndDlg: HWND,
  idItem: number,
  msg: number,
  mp1: MPARAM,
  mp2: MPARAM,
): MRESULT => send(itemOf(hwndDlg, idItem), msg, mp1, mp2);

export const WinSetDlgItemText = (
  hwndDlg: HWND,
  idItem: number,
  pszText: Nullable<string>,
): boolean => WinSetWindowText(itemOf(hwndDlg, idItem), pszText);

export const WinQueryDlgItemText = (
  hwndDlg: HWND,
  idItem: number,
  cchBufferMax: number,
  pchBuffer: Ref<string>,
): number => WinQueryWindowText(itemOf(hwndDlg, idItem), cchBufferMax, pchBuffer);

export const WinQueryDlgItemTextLength = (hwndDlg: HWND, idItem: number): number =>
  WinQueryWindowTextLength(itemOf(hwndDlg, idItem));

export const WinSetDlgItemShort = (
  hwndDlg: HWND,
  idItem: number,
  usValue: number,
  fSigned: BOOL,
): boolean =>
  WinSetDlgItemText(hwndDlg, idItem, String(fSigned ? SHORT(usValue) : USHORT(usValue)));

/** False unless the item's text is a number that fits in 16 bits. */
export function WinQueryDlgItemShort(
  hwndDlg: HWND,
  idItem: number,
  pResult: Ref<number>,
  fSigned: BOOL,
): boolean {
  const text = textOf(itemOf(hwndDlg, idItem));
  const value = /^\s*[-+]?\d+\s*$/.test(text) ? Number(text) : NaN;
  if (value !== (fSigned ? SHORT(value) : USHORT(value))) return false;
  pResult.value = value;
  return true;
}

/** Returns the state that the button had. */
export const WinCheckButton = (hwndDlg: HWND, id: number, usCheckState: BOOL): number =>
  ULONG(WinSendDlgItemMsg(hwndDlg, id, os2.BM_SETCHECK, Number(usCheckState), 0));
export const WinQueryButtonCheckstate = (hwndDlg: HWND, id: number): number =>
  ULONG(WinSendDlgItemMsg(hwndDlg, id, os2.BM_QUERYCHECK, 0, 0));
export const WinEnableControl = (hwndDlg: HWND, id: number, fEnable: BOOL): boolean =>
  WinEnableWindow(itemOf(hwndDlg, id), fEnable);
export const WinIsControlEnabled = (hwndDlg: HWND, id: number): boolean =>
  WinIsWindowEnabled(itemOf(hwndDlg, id));
export const WinShowControl = (hwndDlg: HWND, id: number, fShow: BOOL): boolean =>
  WinShowWindow(itemOf(hwndDlg, id), fShow);

export const WinInsertLboxItem = (hwndLbox: HWND, index: number, psz: string): number =>
  LONG(WinSendMsg(hwndLbox, os2.LM_INSERTITEM, index, psz));
export const WinDeleteLboxItem = (hwndLbox: HWND, index: number): number =>
  LONG(WinSendMsg(hwndLbox, os2.LM_DELETEITEM, index, 0));
export const WinQueryLboxCount = (hwndLbox: HWND): number =>
  LONG(WinSendMsg(hwndLbox, os2.LM_QUERYITEMCOUNT, 0, 0));
export const WinQueryLboxSelectedItem = (hwndLbox: HWND): number =>
  LONG(WinSendMsg(hwndLbox, os2.LM_QUERYSELECTION, os2.LIT_FIRST, 0));
export const WinSetLboxItemText = (hwndLbox: HWND, index: number, psz: string): boolean =>
  Boolean(WinSendMsg(hwndLbox, os2.LM_SETITEMTEXT, index, psz));
export const WinQueryLboxItemText = (
  hwndLbox: HWND,
  index: number,
  psz: Ref<string>,
  cchMax: number,
): number =>
  LONG(
    WinSendMsg(hwndLbox, os2.LM_QUERYITEMTEXT, MPFROM2SHORT(index, Math.min(cchMax, 0x7fff)), psz),
  );
export const WinQueryLboxItemTextLength = (hwndLbox: HWND, index: number): number =>
  LONG(WinSendMsg(hwndLbox, os2.LM_QUERYITEMTEXTLENGTH, index, 0));
