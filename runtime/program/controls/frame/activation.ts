// A frame's part in activation: its title bar, and the focus that it remembers for its windows.

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import { shared, table } from '../../core/program';
import { changeFocus } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { WinStartTimer, WinStopTimer } from '../../win/sending/timers';
import { byDefault, type Handlers } from '../core/control';
import { redrawBorder } from './layout';
import type { Frame } from './model';

const FLASH_RATE = 500;

function highlight(frame: Frame, isOn: boolean): void {
  send(frame.control(os2.FID_TITLEBAR), os2.TBM_SETHILITE, Number(isOn));
  if (frame.isMinimized) frame.redraw();
  else redrawBorder(frame);
}

/** The focus goes back to where it was, or else to the client. An icon keeps it. */
export function passFocusOn(frame: Frame): void {
  const { hwnd, savedFocus } = frame;
  const isUsable = table.isWithin(savedFocus, hwnd) && table.isEnabled(savedFocus);
  const isShown = table
    .lineage(savedFocus)
    .every((at) => table.isWithin(hwnd, at) || table.hasStyle(at, os2.WS_VISIBLE));
  const heir = isUsable && isShown ? savedFocus : frame.client;
  if (heir && frame.hasFocus && !frame.isMinimized) changeFocus(heir);
}

export const activation: Handlers<Frame> = {
  [os2.WM_ACTIVATE](frame, mp1, mp2, msg) {
    frame.setFlag(os2.FF_ACTIVE, SHORT1FROMMP(mp1) !== 0);
    highlight(frame, frame.is(os2.FF_ACTIVE));
    send(frame.client, msg, mp1, mp2);
  },

  [os2.WM_SETFOCUS](frame, _other, hasFocus) {
    if (hasFocus) passFocusOn(frame);
  },

  // A menu borrows the focus with FC_NOSETACTIVE, and is not remembered.
  [os2.WM_FOCUSCHANGE](frame, mp1, mp2, msg) {
    const { focus } = shared;
    const isKept = SHORT1FROMMP(mp2) && !(SHORT2FROMMP(mp2) & os2.FC_NOSETACTIVE);
    if (isKept && focus !== frame.hwnd && table.isWithin(focus, frame.hwnd))
      frame.savedFocus = focus;
    byDefault(frame, mp1, mp2, msg);
  },

  [os2.WM_FLASHWINDOW](frame, mp1) {
    frame.setFlag(os2.FF_FLASHWINDOW, SHORT1FROMMP(mp1) !== 0);
    frame.setFlag(os2.FF_FLASHHILITE, false);
    if (frame.is(os2.FF_FLASHWINDOW)) WinStartTimer(0, frame.hwnd, os2.TID_FLASHWINDOW, FLASH_RATE);
    else WinStopTimer(0, frame.hwnd, os2.TID_FLASHWINDOW);
    highlight(frame, frame.is(os2.FF_ACTIVE));
    return true;
  },

  [os2.WM_TIMER](frame, mp1, mp2, msg) {
    if (SHORT1FROMMP(mp1) !== os2.TID_FLASHWINDOW) return byDefault(frame, mp1, mp2, msg);
    frame.setFlag(os2.FF_FLASHHILITE, !frame.is(os2.FF_FLASHHILITE));
    highlight(frame, frame.is(os2.FF_ACTIVE) !== frame.is(os2.FF_FLASHHILITE));
  },
};
