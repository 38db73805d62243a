// Moving among a window's controls by keyboard: Tab, the arrows, mnemonics, Enter and Esc.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, ULONG } from '../../../common/abi/macros';
import type { HWND } from '../../../common/abi/types';
import { shared, table } from '../../core/program';
import { changeFocus } from '../placement/focus';
import { post } from '../sending/post';
import { send } from '../sending/send';
import { following, groupOf, isUsable, itemsOf, nextTabStop } from './dialog-order';
import type { Key } from './keys';

export const dialogCode = (hwnd: HWND): number => ULONG(send(hwnd, os2.WM_QUERYDLGCODE));

const takesFocus = (hwnd: HWND) => isUsable(hwnd) && !(dialogCode(hwnd) & os2.DLGC_STATIC);

/** An entry field that is reached by keyboard has all its text selected. */
export function focusItem(item: HWND): void {
  changeFocus(item);
  if (dialogCode(item) & os2.DLGC_ENTRYFIELD) send(item, os2.EM_SETSEL, MPFROM2SHORT(0, 0x7fff));
}

function tab(parent: HWND, from: HWND, backwards: boolean): boolean {
  const isRadio = (hwnd: HWND) => (dialogCode(hwnd) & os2.DLGC_RADIOBUTTON) !== 0;
  // Radio buttons are one stop, however many of them have WS_TABSTOP: the one that is checked.
  const radios = from && isRadio(from) ? groupOf(from).filter(isRadio) : [];
  let next = nextTabStop(parent, from, backwards);
  for (let tries = radios.length; tries && radios.includes(next); tries--) {
    next = nextTabStop(parent, next, backwards);
  }
  if (!next) return false;
  const isChecked = (hwnd: HWND) =>
    isUsable(hwnd) && isRadio(hwnd) && send(hwnd, os2.BM_QUERYCHECK);
  focusItem((isRadio(next) && groupOf(next).find(isChecked)) || next);
  return true;
}

/** An auto radio button is selected on the way, unless it has BS_NOCURSORSELECT. */
function step(from: HWND, backwards: boolean): boolean {
  const next = from && following(groupOf(from), from, backwards).find(takesFocus);
  if (!next || next === from) return false;
  focusItem(next);
  const style = table.style(next) & (os2.BS_PRIMARYSTYLES | os2.BS_NOCURSORSELECT);
  if (dialogCode(next) & os2.DLGC_RADIOBUTTON && style === os2.BS_AUTORADIOBUTTON) {
    send(next, os2.BM_CLICK, 1);
  }
  return true;
}

/** A button with the mnemonic is clicked. A label passes the focus to the control after it. */
function mnemonic(parent: HWND, from: HWND, character: string): boolean {
  const items = itemsOf(parent);
  const matches = (item: HWND) =>
    isUsable(item) && send(item, os2.WM_MATCHMNEMONIC, character.charCodeAt(0));
  const match = following(items, from).find(matches);
  const target = match && (takesFocus(match) ? match : following(items, match).find(takesFocus));
  if (!target) return false;
  const isButton = (dialogCode(target) & os2.DLGC_BUTTON) !== 0;
  if (!isButton || !table.hasStyle(target, os2.BS_NOPOINTERFOCUS)) focusItem(target);
  if (isButton && target === match) send(target, os2.BM_CLICK, 1);
  return true;
}

/** Handles Tab, the arrow keys and mnemonics among the children of `parent`. True if it did. */
export function navigate(parent: HWND, key: Key): boolean {
  if (!key.isDown || key.ctrl) return false;
  const from = table.topLevel(shared.focus, parent);
  switch (key.virtualKey) {
    case os2.VK_TAB:
    case os2.VK_BACKTAB:
      return tab(parent, from, key.virtualKey === os2.VK_BACKTAB);
    case os2.VK_LEFT:
    case os2.VK_UP:
      return step(from, true);
    case os2.VK_RIGHT:
    case os2.VK_DOWN:
      return step(from, false);
    default:
      return key.character > ' ' && mnemonic(parent, from, key.character);
  }
}

/** Enter clicks the push button that has the focus, or else the default one. Esc cancels. */
export function answerDialog(parent: HWND, key: Key): boolean {
  if (!key.isDown || key.ctrl || key.alt) return false;
  if (key.virtualKey === os2.VK_ESC) {
    return post(parent, os2.WM_COMMAND, os2.DID_CANCEL, MPFROM2SHORT(os2.CMDSRC_OTHER, false));
  }
  if (key.virtualKey !== os2.VK_NEWLINE && key.virtualKey !== os2.VK_ENTER) return false;
  const focused = table.topLevel(shared.focus, parent);
  const button =
    dialogCode(focused) & os2.DLGC_PUSHBUTTON
      ? focused
      : itemsOf(parent).find((item) => dialogCode(item) & os2.DLGC_DEFAULT);
  if (button && isUsable(button)) send(button, os2.BM_CLICK, 1);
  return button !== undefined;
}
