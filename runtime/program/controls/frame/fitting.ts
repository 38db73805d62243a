// A frame on the desktop gives way to a small screen and to the task bar, but remembers where it
// belongs. It goes back there when there is room, and that is the place that is stored.

import * as os2 from '../../../common/abi/constants';
import { SHORT } from '../../../common/abi/macros';
import type { HWND } from '../../../common/abi/types';
import {
  clamp,
  heightOf,
  offset,
  type Rect,
  rectAt,
  sameRect,
  widthOf,
} from '../../../common/raster/rect';
import { workAreaOf } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { tell } from '../../core/link';
import { shared, table } from '../../core/program';
import { moveWindow } from '../../win/placement/position';
import { WinQueryWindowUShort } from '../../win/windows/words';
import type { Frame } from './model';

export const RESTORE_WORDS = [
  os2.QWS_XRESTORE,
  os2.QWS_YRESTORE,
  os2.QWS_CXRESTORE,
  os2.QWS_CYRESTORE,
];

/** Windows keep their distance from the screen's top, so a place that is to last counts from there. */
const fromTop = (rect: Rect) => offset(rect, 0, -table.extent(DESKTOP).top);
const fromBottom = (place: Rect) => offset(place, 0, table.extent(DESKTOP).top);

/** Where a frame that is minimized or maximized would be restored to. */
export function restoreRectOf(hwnd: HWND): Rect {
  const [x, y, cx, cy] = RESTORE_WORDS.map((index) => SHORT(WinQueryWindowUShort(hwnd, index)));
  return rectAt(x, y, cx, cy);
}

function usualPlaceOf(frame: Frame): Rect {
  const place = fromTop(frame.isNormal ? table.rect(frame.hwnd) : restoreRectOf(frame.hwnd));
  const { displaced } = frame;
  return displaced && sameRect(displaced.to, place) ? displaced.from : place;
}

/** Where the frame is in its normal state, or would be if there were room. */
export const usualRectOf = (frame: Frame): Rect => fromBottom(usualPlaceOf(frame));

/** A frame that cannot shrink keeps its title bar in view. */
function fitted(frame: Frame, rect: Rect): Rect {
  const area = workAreaOf(table, shared);
  const [width, height] = [widthOf, heightOf].map((side) =>
    frame.borderStyle === 'sizing' ? Math.min(side(rect), side(area)) : side(rect),
  );
  const top = Math.min(Math.max(rect.top, area.bottom + height), area.top);
  return rectAt(clamp(rect.left, 0, area.right - width), top - height, width, height);
}

function moveNear(frame: Frame, from: Rect): void {
  const rect = fitted(frame, fromBottom(from));
  if (!sameRect(rect, table.rect(frame.hwnd))) moveWindow(frame.hwnd, rect);
  if (frame.exists) frame.displaced = { from, to: fromTop(table.rect(frame.hwnd)) };
}

/** Moves the frame as near to `rect` as the work area allows. */
export const fitFrameAt = (frame: Frame, rect: Rect): void => moveNear(frame, fromTop(rect));

/** After the work area has changed. */
export const refitFrame = (frame: Frame): void => moveNear(frame, usualPlaceOf(frame));

/** The user has put the frame there, so the shell may remember it. */
export function noteChosenPlace(frame: Frame): void {
  if (frame.exists && table.parent(frame.hwnd) === DESKTOP && !frame.isMinimized)
    tell('placeChosen', frame.hwnd, usualPlaceOf(frame));
}
