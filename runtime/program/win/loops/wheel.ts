import * as os2 from '../../../common/abi/constants';
import type { QMSG } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { table } from '../../core/program';
import { ownWindow } from '../../core/window';
import { isOfClass } from '../windows/classes';

/**
 * PM has no wheel message: its wheel drivers work the scroll bar nearest to the pointer. This turns
 * a wheel step into that bar's message to its owner. False if there is no such bar.
 */
export function aimWheel(qmsg: QMSG): boolean {
  const isVertical = qmsg.msg === os2.WM_VSCROLL;
  const fits = (hwnd: HWND) =>
    ownWindow(hwnd) &&
    isOfClass(hwnd, os2.WC_SCROLLBAR) &&
    table.hasStyle(hwnd, os2.SBS_VERT) === isVertical &&
    table.isVisible(hwnd) &&
    table.isEnabled(hwnd);
  const around = table.lineage(qmsg.hwnd).slice(0, -1);
  const bar = around.flatMap((hwnd) => [hwnd, ...table.children(hwnd)]).find(fits) ?? 0;
  qmsg.hwnd = table.owner(bar);
  qmsg.mp1 = table.id(bar);
  return qmsg.hwnd !== 0;
}
