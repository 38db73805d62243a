// The text cursor. It is shown above the window's pixels, so drawing never has to hide it.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { CURSORINFO, RECTL } from '../../../common/abi/structs';
import type { BOOL, HWND, Nullable } from '../../../common/abi/types';
import { heightOf, type Rect, rectAt, widthOf } from '../../../common/raster/rect';
import { intersect, regionOf, ring } from '../../../common/raster/region';
import { rectOf, toRectl } from '../../core/convert';
import { tell } from '../../core/link';
import { perProgram, shared, table, thread } from '../../core/program';
import { requireDesktop, requireWindow } from '../../core/window';

interface Cursor {
  hwnd: HWND;
  rect: Rect;
  clip?: Rect;
  flags: number;
  /** How many calls to show it are still needed. */
  hidden: number;
  /** How often it has gone out or on since it last changed. It is lit while that is even. */
  flashes: number;
}

/** After this many the cursor stays lit, so that a desktop that is left alone draws nothing. */
const MAX_FLASHES = 20;

const state = perProgram<{ cursor?: Cursor }>(() => ({}));

const cursorIn = (hwnd: HWND) => (state().cursor?.hwnd === hwnd ? state().cursor : undefined);

function show({ hwnd, rect, clip, flags, hidden, flashes }: Cursor): void {
  const shape = flags & os2.CURSOR_FRAME ? ring(rect, 1) : regionOf(rect);
  const region = clip ? intersect(shape, regionOf(clip)) : shape;
  const mark = { hwnd, region, halftone: (flags & os2.CURSOR_HALFTONE) !== 0 };
  tell('setMark', 'cursor', thread.queue, hidden || flashes % 2 ? null : mark);
}

/** Shows the cursor lit, with a whole period before it first flashes. */
function restart(cursor: Cursor): void {
  cursor.flashes = 0;
  show(cursor);
  if (!(cursor.flags & os2.CURSOR_FLASH)) return;
  tell('startTimer', 0, cursor.hwnd, os2.TID_CURSOR, shared.value(os2.SV_CURSORRATE));
}

/** The default handling of WM_TIMER with TID_CURSOR. */
export function flashCursor(hwnd: HWND): void {
  const cursor = cursorIn(hwnd);
  if (!cursor) return;
  if (++cursor.flashes === MAX_FLASHES) tell('stopTimer', 0, hwnd, os2.TID_CURSOR);
  show(cursor);
}

/** False if the window does not have the cursor. */
export function removeCursor(hwnd: HWND): boolean {
  const cursor = cursorIn(hwnd);
  if (!cursor) return false;
  state().cursor = undefined;
  tell('setMark', 'cursor', thread.queue, null);
  if (cursor.flags & os2.CURSOR_FLASH) tell('stopTimer', 0, hwnd, os2.TID_CURSOR);
  return true;
}

/** Replaces the program's cursor with one that is shown at once. For controls. */
export function placeCursor(hwnd: HWND, rect: Rect, flags: number, clip?: Rect, hidden = 0): void {
  removeCursor(state().cursor?.hwnd ?? 0);
  restart((state().cursor = { hwnd, rect, clip, flags, hidden, flashes: 0 }));
}

/** Makes a cursor, hidden until WinShowCursor; or with CURSOR_SETPOS moves the one there is. */
export function WinCreateCursor(
  hwnd: HWND,
  x: number,
  y: number,
  cx: number,
  cy: number,
  fs: number,
  prclClip: Nullable<RECTL>,
): boolean {
  const window = requireWindow(hwnd);
  const clip = prclClip ? rectOf(prclClip) : undefined;
  if (!(fs & os2.CURSOR_SETPOS)) {
    const width = cx || shared.value(os2.SV_CXBORDER);
    placeCursor(window, rectAt(x, y, width, cy || shared.value(os2.SV_CYBORDER)), fs, clip, 1);
    return true;
  }
  const cursor = cursorIn(window);
  check(cursor, os2.PMERR_INVALID_HWND);
  cursor.rect = rectAt(x, y, widthOf(cursor.rect), heightOf(cursor.rect));
  cursor.clip = clip ?? cursor.clip;
  restart(cursor);
  return true;
}

export function WinDestroyCursor(hwnd: HWND): boolean {
  return removeCursor(requireWindow(hwnd));
}

/** Hiding counts: the cursor is back after as many calls to show it. */
export function WinShowCursor(hwnd: HWND, fShow: BOOL): boolean {
  const cursor = cursorIn(requireWindow(hwnd));
  if (!cursor) return false;
  cursor.hidden = Math.max(cursor.hidden + (fShow ? -1 : 1), 0);
  restart(cursor);
  return true;
}

/** False if the program has no cursor. */
export function WinQueryCursorInfo(hwndDesktop: HWND, pCursorInfo: CURSORINFO): boolean {
  requireDesktop(hwndDesktop);
  const { cursor } = state();
  if (!cursor || !table.exists(cursor.hwnd)) return false;
  const { hwnd, rect, flags, clip = table.extent(hwnd) } = cursor;
  const [cx, cy] = [widthOf(rect), heightOf(rect)];
  Object.assign(pCursorInfo, { hwnd, x: rect.left, y: rect.bottom, cx, cy, fs: flags });
  toRectl(clip, pCursorInfo.rclClip);
  return true;
}
