// Window text. PM keeps none itself: a window has text only if its procedure keeps it.

import * as os2 from '../../../common/abi/constants';
import { WNDPARAMS } from '../../../common/abi/structs';
import type { HWND, Nullable, Ref } from '../../../common/abi/types';
import { fillBuffer } from '../../core/convert';
import { tell } from '../../core/link';
import { requireWindow } from '../../core/window';
import { send } from '../sending/send';

/** The dump and scripts see this much of a window's text. */
const MAX_DESCRIBED = 0x8000;

export function textOf(hwnd: HWND, limit = 0x7fffffff): string {
  const params = new WNDPARAMS({ fsStatus: os2.WPM_TEXT, cchText: limit, pszText: '' });
  return (send(hwnd, os2.WM_QUERYWINDOWPARAMS, params) && params.pszText) || '';
}

export function setText(hwnd: HWND, text: string): boolean {
  const params = new WNDPARAMS({ fsStatus: os2.WPM_TEXT, cchText: text.length, pszText: text });
  tell('describe', hwnd, { text: text.slice(0, MAX_DESCRIBED) });
  return Boolean(send(hwnd, os2.WM_SETWINDOWPARAMS, params));
}

/** Sends WM_SETWINDOWPARAMS. A frame passes it to its title bar. */
export function WinSetWindowText(hwnd: HWND, pszText: Nullable<string>): boolean {
  return setText(requireWindow(hwnd), pszText || '');
}

/** Copies up to `cchBufferMax - 1` characters, and returns how many. */
export function WinQueryWindowText(
  hwnd: HWND,
  cchBufferMax: number,
  pchBuffer: Ref<string>,
): number {
  return fillBuffer(pchBuffer, cchBufferMax, textOf(requireWindow(hwnd), cchBufferMax));
}

export function WinQueryWindowTextLength(hwnd: HWND): number {
  const params = new WNDPARAMS({ fsStatus: os2.WPM_CCHTEXT });
  return send(requireWindow(hwnd), os2.WM_QUERYWINDOWPARAMS, params) ? params.cchText : 0;
}
