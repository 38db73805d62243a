// The modal loop of a drag.

import * as os2 from '../../common/abi/constants';
import { SHORT1FROMMR, SHORT2FROMMR } from '../../common/abi/macros';
import { check } from '../../common/abi/pm-error';
import type { DRAGIMAGE, DRAGINFO, QMSG } from '../../common/abi/structs';
import type { HPS, HWND } from '../../common/abi/types';
import type { Point } from '../../common/raster/rect';
import { windowAt } from '../../common/state/geometry';
import { DESKTOP } from '../../common/state/window-table';
import { call } from '../core/link';
import { requireQueue, shared, table, thread } from '../core/program';
import { requireWindow } from '../core/window';
import { endingReleases } from '../win/input/buttons';
import { keyIn } from '../win/input/keys';
import { runModalLoop } from '../win/loops/message-loop';
import { WinGetPS, WinReleasePS } from '../win/painting/paint';
import { send } from '../win/sending/send';
import { parcelOf, tellTarget } from './copies';
import { copyOffsets, DragPointer, pictureOf } from './images';
import { itemsOfDrag } from './info';

function operationFor(keys: readonly number[], usual: number): number {
  const [ctrl, shift] = [os2.VK_CTRL, os2.VK_SHIFT].map((key) => keys.includes(key));
  if (ctrl) return shift ? os2.DO_LINK : os2.DO_COPY;
  return shift ? os2.DO_MOVE : usual;
}

class Drag {
  /** The window that took the drop, or 0. Undefined while the drag goes on. */
  result?: HWND;
  private target: HWND = 0;
  private answer = os2.DOR_NODROP;

  constructor(
    private readonly info: DRAGINFO,
    private readonly pointer: DragPointer,
    /** The messages that drop. */
    private readonly releases: number[],
    /** The operation while no key is held. */
    private readonly usual: number,
  ) {}

  private get isAccepted(): boolean {
    return SHORT1FROMMR(this.answer) === os2.DOR_DROP;
  }

  private leave(): void {
    if (table.exists(this.target)) tellTarget(this.target, os2.DM_DRAGLEAVE, this.info);
    this.pointer.leaveTarget();
    this.target = 0;
    this.answer = os2.DOR_NODROP;
  }

  over({ x, y }: Point): void {
    const { info } = this;
    const hwnd = windowAt(table, DESKTOP, { x, y });
    if (hwnd !== this.target) this.leave();
    Object.assign(info, {
      xDrop: x,
      yDrop: y,
      usOperation: operationFor(thread.keys.down, this.usual),
    });
    if (hwnd !== this.target || SHORT1FROMMR(this.answer) !== os2.DOR_NEVERDROP)
      this.answer = table.isEnabled(hwnd)
        ? tellTarget(hwnd, os2.DM_DRAGOVER, info, hwnd !== this.target)
        : os2.DOR_NEVERDROP;
    this.target = hwnd;
    send(info.hwndSource, os2.DM_DRAGOVERNOTIFY, info, this.answer);
    this.pointer.show(this.isAccepted);
  }

  end(msg: number): void {
    const { info, target } = this;
    const isDelivered = msg === os2.DM_DROPHELP || (msg === os2.DM_DROP && this.isAccepted);
    this.result = isDelivered && msg === os2.DM_DROP ? target : 0;
    if (!isDelivered) return this.leave();
    if (info.usOperation === os2.DO_DEFAULT) info.usOperation = SHORT2FROMMR(this.answer);
    // The target may well start a drag of its own.
    if (msg === os2.DM_DROP) call('setCurrentDrag', undefined);
    call('setCapture', thread.queue, 0);
    tellTarget(target, msg, info);
  }

  /** True for input, which all belongs to the drag. */
  take({ msg, mp1, mp2, ptl }: QMSG): boolean {
    const key = msg === os2.WM_CHAR ? keyIn(mp1, mp2) : undefined;
    if (key?.virtualKey === os2.VK_ESC || key?.virtualKey === os2.VK_F1)
      this.end(key.virtualKey === os2.VK_F1 ? os2.DM_DROPHELP : 0);
    else if (key || msg === os2.WM_MOUSEMOVE) this.over(ptl);
    else if (this.releases.includes(msg)) this.end(os2.DM_DROP);
    return thread.lastMessage?.keys !== undefined;
  }
}

/**
 * Lets the user drag until the button `vkTerminate` is released, or any button if that one is not
 * down, and returns the window that took the drop. `usOperation` is the operation while no key is
 * held.
 * @partial The pointer shows the first image only, at the size of an icon, and no polygon.
 */
export function DrgDrag(
  hwndSource: HWND,
  pdinfo: DRAGINFO,
  pdimg: DRAGIMAGE | DRAGIMAGE[],
  cdimg: number,
  vkTerminate: number,
  _pRsvd: unknown,
): HWND {
  const queue = requireQueue();
  check(!call('currentDrag'), os2.PMERR_INVALID_PARAMETERS);
  pdinfo.hwndSource = requireWindow(hwndSource);
  copyOffsets(pdimg, cdimg, itemsOfDrag(pdinfo));
  const parcel = parcelOf(pdinfo);
  const pointer = new DragPointer(pictureOf(pdimg, cdimg));
  const drag = new Drag(pdinfo, pointer, endingReleases(vkTerminate), pdinfo.usOperation);
  call('setCurrentDrag', { status: os2.DGS_DRAGINPROGRESS, parcel });
  call('setCapture', queue, os2.HWND_THREADCAPTURE);
  try {
    drag.over(thread.lastMessage?.point ?? shared.pointer);
    runModalLoop({
      isDone: () => drag.result !== undefined || shared.capture !== os2.HWND_THREADCAPTURE,
      intercept: (qmsg) => drag.take(qmsg),
      filterCode: os2.MSGF_DRAG,
      rawKeys: true,
    });
    if (drag.result === undefined) drag.end(0);
  } finally {
    call('setCapture', queue, 0);
    pointer.remove();
    if (call('currentDrag')?.parcel.head.usReserved === pdinfo.usReserved)
      call('setCurrentDrag', undefined);
  }
  return drag.result ?? 0;
}

/** The dragged image is the pointer, so this is a plain presentation space. */
export const DrgGetPS = (hwnd: HWND): HPS => WinGetPS(hwnd);
export const DrgReleasePS = (hps: HPS): boolean => WinReleasePS(hps);
