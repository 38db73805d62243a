import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import type { HWND, MPARAM, PFNWP } from '../../../common/abi/types';
import { remote } from '../../core/errands';
import { call } from '../../core/link';
import { table } from '../../core/program';
import { ownWindow, requireOwnWindow, requireWindow } from '../../core/window';
import type { Word } from '../../core/window-words';

function read(hwnd: HWND, index: number, size: 2 | 4): Word {
  if (index === os2.QWS_ID) return table.id(hwnd);
  if (index === os2.QWL_STYLE) return table.style(hwnd);
  if (index === os2.QWL_HMQ) return table.queue(hwnd);
  if (index === os2.QWP_PFNWP) return requireOwnWindow(hwnd).procedure;
  check(table.queue(hwnd), os2.PMERR_PARAMETER_OUT_OF_RANGE);
  const window = ownWindow(hwnd);
  if (window) return window.words.get(index, size);
  return readElsewhere.call(table.queue(hwnd), hwnd, index, size) ?? 0;
}

function write(hwnd: HWND, index: number, size: 2 | 4, value: Word): true {
  const window = ownWindow(hwnd);
  if (index === os2.QWS_ID) call('setId', hwnd, ULONG(value));
  else if (index === os2.QWL_STYLE) call('setStyle', hwnd, ULONG(value), 0xffffffff);
  else if (index === os2.QWP_PFNWP) WinSubclassWindow(hwnd, value as PFNWP);
  else if (window) window.words.set(index, size, value);
  else {
    check(table.queue(hwnd), os2.PMERR_PARAMETER_OUT_OF_RANGE);
    writeElsewhere.call(table.queue(hwnd), hwnd, index, size, value);
  }
  return true;
}

const readElsewhere = remote('readWord', read);
const writeElsewhere = remote('writeWord', write);

/** Reads 16 bits of the window's words at byte `index`, or a QWS_ value. */
export function WinQueryWindowUShort(hwnd: HWND, index: number): number {
  return ULONG(read(requireWindow(hwnd), index, 2)) & 0xffff;
}

export function WinSetWindowUShort(hwnd: HWND, index: number, us: number): boolean {
  return write(requireWindow(hwnd), index, 2, us);
}

/** Reads 32 bits of the window's words at byte `index`, or a QWL_ value. */
export function WinQueryWindowULong(hwnd: HWND, index: number): number {
  return ULONG(read(requireWindow(hwnd), index, 4));
}

export function WinSetWindowULong(hwnd: HWND, index: number, ul: number): boolean {
  return write(requireWindow(hwnd), index, 4, ul);
}

/** The object that WinSetWindowPtr stored, or null: `WinQueryWindowPtr<State>(hwnd, QWL_USER)`. */
export function WinQueryWindowPtr<T extends Word = Word>(hwnd: HWND, index: number): T | null {
  return (read(requireWindow(hwnd), index, 4) || null) as T | null;
}

/** Keeps any object in four of the window's bytes. */
export function WinSetWindowPtr(hwnd: HWND, index: number, p: MPARAM | PFNWP): boolean {
  return write(requireWindow(hwnd), index, 4, p);
}

/** Changes only the bits in `flMask`. */
export function WinSetWindowBits(
  hwnd: HWND,
  index: number,
  flData: number,
  flMask: number,
): boolean {
  return WinSetWindowULong(
    hwnd,
    index,
    (WinQueryWindowULong(hwnd, index) & ~flMask) | (flData & flMask),
  );
}

/** Gives one of the program's own windows a new procedure, and returns the old one. */
export function WinSubclassWindow(hwnd: HWND, pfnwp: PFNWP): PFNWP {
  const window = requireOwnWindow(hwnd);
  check(typeof pfnwp === 'function');
  const old = window.procedure;
  window.procedure = pfnwp;
  return old;
}
