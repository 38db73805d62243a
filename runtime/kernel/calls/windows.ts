import { PMERR_INVALID_HWND, WS_VISIBLE } from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HMQ, HWND } from '../../common/abi/types';
import type { Drawing } from '../../common/display/protocol';
import type { Region } from '../../common/raster/region';
import { Column, DESKTOP } from '../../common/state/window-table';
import { isBarred, refuseIfBarred } from '../core/barrier';
import type { Wait } from '../core/process';
import { place, type Placement } from '../windows/placement';
import { RegionLock } from '../windows/region-lock';
import type { Mark, MarkName } from '../windows/screen';
import type { Description, NewWindow } from '../windows/windows';
import { type Caller, ownQueue, queueOfWindow } from './caller';

/** Calls that invalidate return this: the caller's windows that must be painted at once. */
function toPaint({ kernel, process }: Caller): HWND[] {
  const queues = kernel.queues.all().filter((queue) => queue.process === process);
  return queues.flatMap((queue) => kernel.updates.synchronous(queue));
}

/** The style bits that say what kind of control a window is, and so what it does. */
const CLASS_BITS = 0xffff;

/** Fails unless the caller may change what the window is, or what belongs to it. */
const checkChange = (caller: Caller, hwnd: HWND): void =>
  refuseIfBarred(caller, queueOfWindow(caller, hwnd), 'change a window of');

const checkParent = (caller: Caller, parent: HWND): void =>
  refuseIfBarred(caller, caller.kernel.queues.ofWindow(parent), 'put a window into');

export const windowCalls = {
  createWindow(caller: Caller, handle: HMQ, window: NewWindow): HWND {
    checkParent(caller, window.parent);
    return caller.kernel.windows.create(ownQueue(caller, handle), window);
  },

  destroyWindow(caller: Caller, hwnd: HWND): HWND[] {
    check(queueOfWindow(caller, hwnd).process === caller.process, PMERR_INVALID_HWND);
    caller.kernel.windows.destroy(hwnd);
    return toPaint(caller);
  },

  /** Windows that have gone meanwhile are passed over. */
  place(caller: Caller, placements: Placement[]): HWND[] | Wait<HWND[]> {
    const { kernel, process } = caller;
    return kernel.service(RegionLock).whenOpenTo(process, () => {
      for (const placement of placements) {
        if (kernel.queues.ofWindow(placement.hwnd)) place(kernel, placement);
      }
      return toPaint(caller);
    });
  },

  lockRegions({ kernel, process }: Caller, isWanted: boolean): boolean | Wait<true> {
    const lock = kernel.service(RegionLock);
    return isWanted ? lock.lock(process) : lock.unlock(process);
  },

  setParent(caller: Caller, hwnd: HWND, parent: HWND, redraw: boolean): HWND[] {
    checkChange(caller, hwnd);
    checkParent(caller, parent);
    caller.kernel.windows.setParent(hwnd, parent, redraw);
    return toPaint(caller);
  },

  setOwner(caller: Caller, hwnd: HWND, owner: HWND): void {
    checkChange(caller, hwnd);
    caller.kernel.windows.setOwner(hwnd, owner);
  },

  /** Changes the style bits in `mask`, and paints nothing. */
  setStyle(caller: Caller, hwnd: HWND, bits: number, mask: number): void {
    const { table, screen, updates } = caller.kernel;
    queueOfWindow(caller, hwnd);
    if ((table.style(hwnd) ^ bits) & mask & CLASS_BITS) checkChange(caller, hwnd);
    table.set(hwnd, Column.Style, (table.style(hwnd) & ~mask) | (bits & mask));
    if (mask & ~bits & WS_VISIBLE) updates.validate(hwnd, null, true);
    screen.sceneChanged();
  },

  setId(caller: Caller, hwnd: HWND, id: number): void {
    checkChange(caller, hwnd);
    caller.kernel.table.set(hwnd, Column.Id, id & 0xffff);
  },

  describe({ kernel, process }: Caller, hwnd: HWND, change: Partial<Description>): void {
    if (isBarred(process, kernel.queues.ofWindow(hwnd)?.process)) return;
    kernel.windows.describe(hwnd, change);
    if (kernel.table.parent(hwnd) === DESKTOP && change.text !== undefined)
      kernel.emit('framesChanged', undefined);
  },

  className: ({ kernel }: Caller, hwnd: HWND): string =>
    kernel.windows.descriptions.get(hwnd)?.className ?? '',

  invalidate(caller: Caller, hwnd: HWND, region: Region, withChildren: boolean): HWND[] {
    caller.kernel.updates.invalidate(hwnd, region, withChildren);
    return toPaint(caller);
  },

  validate: ({ kernel }: Caller, hwnd: HWND, region: Region | null, withChildren: boolean): void =>
    kernel.updates.validate(hwnd, region, withChildren),

  updateRegion: ({ kernel }: Caller, hwnd: HWND): Region => kernel.updates.regionOf(hwnd),

  beginPaint(caller: Caller, hwnd: HWND): { region: Region; afterwards: HWND[] } {
    return { region: caller.kernel.updates.take(hwnd), afterwards: toPaint(caller) };
  },

  draw: ({ kernel }: Caller, drawing: Drawing): void => kernel.screen.draw(drawing),

  setMark(caller: Caller, name: MarkName, queue: HMQ, mark: Mark | null): void {
    if (mark) ownQueue(caller, queue);
    caller.kernel.screen.setMark(name, queue, mark);
  },
};
