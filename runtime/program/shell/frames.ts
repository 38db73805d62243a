// What a frame does when the shell asks. It runs on the frame's own thread, so nobody waits for it.

import * as os2 from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import { heightOf, isEmpty, overlap, type Rect, rectAt, widthOf } from '../../common/raster/rect';
import { workAreaOf } from '../../common/state/geometry';
import { modelOf } from '../controls/core/control';
import { fitFrameAt, noteChosenPlace, refitFrame, restoreRectOf } from '../controls/frame/fitting';
import { maximizedRect } from '../controls/frame/min-max';
import { Frame } from '../controls/frame/model';
import { onErrand } from '../core/errands';
import { shared, table } from '../core/program';
import { moveWindow, setPosition } from '../win/placement/position';
import { WinSetWindowUShort } from '../win/windows/words';

function refit(frame: Frame): void {
  frame.fitsWhenRestored = !frame.isNormal;
  if (frame.has(os2.WS_MAXIMIZED)) moveWindow(frame.hwnd, maximizedRect(frame));
  else if (!frame.isMinimized) refitFrame(frame);
}

export function serveShellRequests(): void {
  onErrand('switchedTo', (hwnd: HWND) => {
    const restore = table.hasStyle(hwnd, os2.WS_MINIMIZED) ? os2.SWP_RESTORE : 0;
    setPosition(hwnd, os2.SWP_SHOW | os2.SWP_ACTIVATE | restore);
  });

  onErrand('placeFrame', (hwnd: HWND, given: Rect, staysInView: boolean) => {
    const frame = modelOf(hwnd, Frame);
    if (!frame) return;
    if (!frame.isNormal) setPosition(hwnd, os2.SWP_RESTORE);
    const size = frame.borderStyle === 'sizing' ? given : table.rect(hwnd);
    const rect = rectAt(given.left, given.top - heightOf(size), widthOf(size), heightOf(size));
    frame.displaced = undefined;
    if (staysInView) fitFrameAt(frame, rect);
    else moveWindow(hwnd, rect);
    noteChosenPlace(frame);
  });

  onErrand('screenResized', (hwnd: HWND, growth: number) => {
    const frame = modelOf(hwnd, Frame);
    if (!frame) return;
    if (!frame.isNormal)
      WinSetWindowUShort(hwnd, os2.QWS_YRESTORE, restoreRectOf(hwnd).bottom + growth);
    refit(frame);
  });

  onErrand('avoidTaskBar', (hwnd: HWND) => {
    const frame = modelOf(hwnd, Frame);
    const area = workAreaOf(table, shared);
    const bar = { ...area, bottom: 0, top: area.bottom };
    if (frame && !isEmpty(overlap(table.rect(hwnd), bar))) refit(frame);
  });
}
