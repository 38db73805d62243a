// Moving and sizing a frame with the mouse or the keyboard.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP } from '../../../common/abi/macros';
import { POINTL, TRACKINFO } from '../../../common/abi/structs';
import { holds, inset, type Point, type Rect, sameRect } from '../../../common/raster/rect';
import { pointee, pointIn, rectOf, toRectl } from '../../core/convert';
import { shared, table } from '../../core/program';
import { systemPointer, WinSetPointer } from '../../win/images/pointers';
import { track, WinTrackRect } from '../../win/loops/track';
import { activate } from '../../win/placement/focus';
import { moveWindow } from '../../win/placement/position';
import { post } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import { forMessages, type Handlers } from '../core/control';
import { noteChosenPlace } from './fitting';
import type { Frame } from './model';

const KEYBOARD_STEP = 8;

/** The TF_ edges that a point of the sizing border belongs to. Corners reach along both sides. */
function edgesAt(frame: Frame, point: Point): number {
  const { extent, border } = frame;
  const isSizable =
    frame.borderStyle === 'sizing' && !frame.has(os2.WS_MINIMIZED | os2.WS_MAXIMIZED);
  if (!isSizable || holds(inset(extent, border.x, border.y), point)) return 0;
  const corner = shared.value(os2.SV_CYTITLEBAR) + border.y;
  const across =
    point.x < corner ? os2.TF_LEFT : point.x >= extent.right - corner ? os2.TF_RIGHT : 0;
  return (
    across | (point.y < corner ? os2.TF_BOTTOM : point.y >= extent.top - corner ? os2.TF_TOP : 0)
  );
}

const POINTERS: Record<number, number | undefined> = {
  [os2.TF_LEFT]: os2.SPTR_SIZEWE,
  [os2.TF_RIGHT]: os2.SPTR_SIZEWE,
  [os2.TF_TOP]: os2.SPTR_SIZENS,
  [os2.TF_BOTTOM]: os2.SPTR_SIZENS,
  [os2.TF_LEFT | os2.TF_TOP]: os2.SPTR_SIZENWSE,
  [os2.TF_RIGHT | os2.TF_BOTTOM]: os2.SPTR_SIZENWSE,
  [os2.TF_RIGHT | os2.TF_TOP]: os2.SPTR_SIZENESW,
  [os2.TF_LEFT | os2.TF_BOTTOM]: os2.SPTR_SIZENESW,
};

/** A frame moves as a whole while it is dragged. Its title bar cannot leave the parent's top. */
function move({ hwnd, border }: Frame, info: TRACKINFO): boolean {
  const start = rectOf(info.rclTrack);
  const ceiling = Math.max(info.rclBoundary.yTop + border.y, start.top);
  const show = (rect: Rect) => {
    const excess = Math.max(rect.top - ceiling, 0);
    moveWindow(hwnd, { ...rect, bottom: rect.bottom - excess, top: rect.top - excess });
  };
  const isDone = track(hwnd, info, show);
  if (!isDone) show(start);
  return isDone;
}

function size({ hwnd }: Frame, info: TRACKINFO): boolean {
  const isDone = WinTrackRect(table.parent(hwnd), 0, info);
  if (isDone) moveWindow(hwnd, rectOf(info.rclTrack));
  return isDone;
}

export const tracking: Handlers<Frame> = {
  [os2.WM_MOUSEMOVE](frame, mp1) {
    const pointer = POINTERS[edgesAt(frame, pointIn(mp1))] ?? os2.SPTR_ARROW;
    return WinSetPointer(os2.HWND_DESKTOP, systemPointer(pointer));
  },

  ...forMessages<Frame>([os2.WM_BUTTON1DOWN, os2.WM_BUTTON2DOWN], (frame, mp1) => {
    activate(frame.hwnd);
    const edges = frame.isMinimized ? os2.TF_MOVE : edgesAt(frame, pointIn(mp1));
    if (edges) send(frame.hwnd, os2.WM_TRACKFRAME, edges);
    return true;
  }),

  [os2.WM_BUTTON1DBLCLK](frame) {
    if (!frame.isMinimized) activate(frame.hwnd);
    else post(frame.hwnd, os2.WM_SYSCOMMAND, os2.SC_RESTORE, MPFROM2SHORT(os2.CMDSRC_OTHER, true));
    return true;
  },

  [os2.WM_QUERYTRACKINFO]({ hwnd, border }, mp1, mp2) {
    const info = pointee<TRACKINFO>(mp2);
    const title = shared.value(os2.SV_CYTITLEBAR);
    const flags = SHORT1FROMMP(mp1);
    toRectl(table.rect(hwnd), info.rclTrack);
    toRectl(table.extent(table.parent(hwnd)), info.rclBoundary);
    Object.assign(info, {
      ...{ cxBorder: border.x, cyBorder: border.y, cxGrid: 1, cyGrid: 1 },
      ...{ cxKeyboard: KEYBOARD_STEP, cyKeyboard: KEYBOARD_STEP },
      ptlMinTrackSize: new POINTL({ x: 5 * title + 2 * border.x, y: title + 2 * border.y }),
      ptlMaxTrackSize: new POINTL({ x: 0x7fff, y: 0x7fff }),
      fs: flags | os2.TF_PARTINBOUNDARY,
    });
    return true;
  },

  [os2.WM_TRACKFRAME](frame, mp1) {
    const info = new TRACKINFO();
    if (!send(frame.hwnd, os2.WM_QUERYTRACKINFO, SHORT1FROMMP(mp1), info)) return false;
    const before = table.rect(frame.hwnd);
    const isDone = ((info.fs & os2.TF_MOVE) === os2.TF_MOVE ? move : size)(frame, info);
    if (!sameRect(before, table.rect(frame.hwnd))) noteChosenPlace(frame);
    return isDone;
  },
};
