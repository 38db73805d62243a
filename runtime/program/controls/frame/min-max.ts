// Minimizing, maximizing and restoring; and the owned frames that follow their owner.

import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import { SWP } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { inset, isEmpty, overlap, type Rect, rectAt } from '../../../common/raster/rect';
import { workAreaOf } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { pointee } from '../../core/convert';
import { shared, table } from '../../core/program';
import { isFrame } from '../../win/placement/focus';
import { positionOf, swpFields, WinSaveWindowPos } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { WinSetWindowUShort } from '../../win/windows/words';
import { type Handlers, modelOf } from '../core/control';
import { takeShellPosition } from './creation';
import { RESTORE_WORDS, restoreRectOf } from './fitting';
import { Frame } from './model';

/** A minimized frame is its icon above its title. */
export const ICON_CELL = { width: 84, height: 54, margin: 6 };

const roomIn = (parent: HWND) =>
  parent === DESKTOP ? workAreaOf(table, shared) : table.extent(parent);

/** The first free cell along the bottom of the parent. */
export function minimizedRect(hwnd: HWND): Rect {
  const { width, height, margin } = ICON_CELL;
  const parent = table.parent(hwnd);
  const isIcon = (at: HWND) =>
    at !== hwnd && table.hasStyle(at, os2.WS_MINIMIZED) && table.isVisible(at);
  const taken = table
    .children(parent)
    .filter(isIcon)
    .map((at) => table.rect(at));
  const columns = Math.max(Math.floor((table.extent(parent).right - margin) / width), 1);
  for (let slot = 0; ; slot++) {
    const [column, row] = [slot % columns, Math.floor(slot / columns)];
    const cell = rectAt(
      margin + column * width,
      roomIn(parent).bottom + margin + row * height,
      width,
      height,
    );
    if (taken.every((rect) => isEmpty(overlap(rect, cell)))) return cell;
  }
}

/** The whole parent less the task bar, with the border just outside it. */
export function maximizedRect({ hwnd, border }: Frame): Rect {
  return inset(roomIn(table.parent(hwnd)), -border.x, -border.y);
}

function rememberRect(hwnd: HWND, { x, y, cx, cy }: SWP): void {
  [x, y, cx, cy].forEach((value, index) => WinSetWindowUShort(hwnd, RESTORE_WORDS[index], value));
}

/** What the program gave with SWP_MOVE and SWP_SIZE wins over what was remembered. */
function restoredRect({ hwnd }: Frame, swp: SWP): Rect {
  const { x, y, cx, cy } = swpFields(restoreRectOf(hwnd));
  const [at, size] = [
    swp.fl & os2.SWP_MOVE ? swp : { x, y },
    swp.fl & os2.SWP_SIZE ? swp : { cx, cy },
  ];
  return rectAt(at.x, at.y, size.cx, size.cy);
}

/** Turns a request for a new state into a position, and returns the AWP_ flag for it. */
function changeState(frame: Frame, swp: SWP): number {
  const wanted = swp.fl & (os2.SWP_MINIMIZE | os2.SWP_MAXIMIZE | os2.SWP_RESTORE);
  const present =
    positionOf(frame.hwnd).fl & (os2.SWP_MINIMIZE | os2.SWP_MAXIMIZE) || os2.SWP_RESTORE;
  if (wanted === present) swp.fl &= ~wanted;
  if (!wanted || wanted === present) return 0;

  const asked = new SWP(swp);
  const isMinimize = wanted === os2.SWP_MINIMIZE;
  const isMaximize = wanted === os2.SWP_MAXIMIZE;
  const rect = isMinimize
    ? minimizedRect(frame.hwnd)
    : isMaximize
      ? maximizedRect(frame)
      : restoredRect(frame, swp);
  Object.assign(swp, swpFields(rect), { fl: swp.fl | os2.SWP_MOVE | os2.SWP_SIZE });
  if (isMinimize && !(swp.fl & os2.SWP_ZORDER)) {
    Object.assign(swp, { hwndInsertBehind: os2.HWND_BOTTOM, fl: swp.fl | os2.SWP_ZORDER });
  }
  // The program may change the new position, or answer TRUE to see to everything itself.
  if (send(frame.hwnd, os2.WM_MINMAXFRAME, swp)) {
    Object.assign(swp, asked, { fl: asked.fl & ~wanted });
    return 0;
  }
  if (present === os2.SWP_RESTORE) rememberRect(frame.hwnd, asked);
  frame.setStyle(os2.WS_MINIMIZED, isMinimize);
  frame.setStyle(os2.WS_MAXIMIZED, isMaximize);
  return isMinimize ? os2.AWP_MINIMIZED : isMaximize ? os2.AWP_MAXIMIZED : os2.AWP_RESTORED;
}

/** Frames of this program that the frame, or a window inside it, owns; not its own children. */
export function ownedFrames({ hwnd }: Frame): Frame[] {
  const isOwned = (at: HWND) => at !== hwnd && isFrame(at) && table.isWithin(table.owner(at), hwnd);
  const outside = table
    .lineage(hwnd)
    .slice(1)
    .flatMap((ancestor) => table.children(ancestor));
  return outside.filter(isOwned).flatMap((at) => modelOf(at, Frame) ?? []);
}

export const minMax: Handlers<Frame> = {
  [os2.WM_ADJUSTWINDOWPOS](frame, mp1) {
    const swp = pointee<SWP>(mp1);
    takeShellPosition(frame, swp);
    const activation =
      (swp.fl & os2.SWP_ACTIVATE ? os2.AWP_ACTIVATE : 0) |
      (swp.fl & os2.SWP_DEACTIVATE ? os2.AWP_DEACTIVATE : 0);
    return changeState(frame, swp) | activation;
  },

  [os2.WM_MINMAXFRAME]: (frame, mp1, mp2, msg) => send(frame.client, msg, mp1, mp2),

  [os2.WM_ADJUSTFRAMEPOS](frame, mp1, batch) {
    for (const { hwnd } of ownedFrames(frame)) {
      const swp = Object.assign(positionOf(hwnd), { fl: 0 });
      send(hwnd, os2.WM_OWNERPOSCHANGE, swp, mp1);
      if (swp.fl && table.exists(hwnd)) WinSaveWindowPos(ULONG(batch), swp, 1);
    }
  },

  // An owned frame keeps its distance from its owner's top left corner, and hides with it.
  [os2.WM_OWNERPOSCHANGE](frame, mp1, mp2) {
    const [swp, owner] = [pointee<SWP>(mp1), pointee<SWP>(mp2)];
    const changesState = owner.fl & (os2.SWP_MINIMIZE | os2.SWP_MAXIMIZE | os2.SWP_RESTORE);
    const { left, top } = table.rect(owner.hwnd);
    const follows =
      !frame.has(os2.FS_NOMOVEWITHOWNER | os2.WS_MINIMIZED) &&
      !table.hasStyle(owner.hwnd, os2.WS_MINIMIZED);
    if (
      owner.fl & (os2.SWP_MOVE | os2.SWP_SIZE) &&
      follows &&
      !changesState &&
      table.isVisible(owner.hwnd)
    ) {
      Object.assign(swp, {
        x: swp.x + owner.x - left,
        y: swp.y + owner.y + owner.cy - top,
        fl: swp.fl | os2.SWP_MOVE,
      });
    }
    if (owner.fl & (os2.SWP_MINIMIZE | os2.SWP_HIDE)) {
      if (frame.has(os2.WS_VISIBLE)) frame.setFlag(os2.FF_OWNERHIDDEN, true);
      swp.fl |= os2.SWP_HIDE;
    } else if ((changesState || owner.fl & os2.SWP_SHOW) && frame.is(os2.FF_OWNERHIDDEN)) {
      frame.setFlag(os2.FF_OWNERHIDDEN, false);
      swp.fl |= os2.SWP_SHOW;
    }
  },
};
