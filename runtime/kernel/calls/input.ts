import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HMQ, HWND } from '../../common/abi/types';
import type { PointerShape } from '../../common/display/protocol';
import type { Point } from '../../common/raster/rect';
import type { MessageKey } from '../../common/state/protocol';
import { Slot } from '../../common/state/system-state';
import { type Caller, ownQueue } from './caller';

function checkWindows({ kernel }: Caller, ...windows: HWND[]): void {
  const isValid = windows.every((hwnd) => !hwnd || kernel.table.exists(hwnd));
  check(isValid, os2.PMERR_INVALID_HWND);
}

export const inputCalls = {
  setFocus(caller: Caller, focus: HWND, active: HWND): void {
    checkWindows(caller, focus, active);
    caller.kernel.focus.set(focus, active);
  },

  activateNext: ({ kernel }: Caller, heir: HWND, except: HWND): void =>
    kernel.focus.activateNext(heir, except),

  cycleFrames: ({ kernel }: Caller): void => kernel.focus.cycle(),

  setSystemModal(caller: Caller, hwnd: HWND): void {
    checkWindows(caller, hwnd);
    caller.kernel.shared.set(Slot.SystemModal, hwnd);
  },

  /** A program can take the capture from another, but cannot release another's. */
  setCapture(caller: Caller, handle: HMQ, hwnd: HWND): void {
    const { queues, input } = caller.kernel;
    const queue = ownQueue(caller, handle);
    if (hwnd !== os2.HWND_THREADCAPTURE) checkWindows(caller, hwnd);
    if (hwnd || input.mayCapture(queue)) input.setCapture(queues.ofWindow(hwnd) ?? queue, hwnd);
  },

  hitTested: (caller: Caller, handle: HMQ, key: MessageKey, hwnd: HWND, result: number): void =>
    caller.kernel.input.hitTested(ownQueue(caller, handle), key, hwnd, result),

  finishClick: (caller: Caller, handle: HMQ): void =>
    caller.kernel.input.finishClick(ownQueue(caller, handle)),

  playInput: ({ kernel, process }: Caller, msg: number, mp1: number, mp2: number): void =>
    kernel.devices.play(process, msg, mp1, mp2),

  movePointer: ({ kernel }: Caller, point: Point): void => kernel.devices.displace(point),

  setPointer: ({ kernel }: Caller, shape: PointerShape): void => kernel.screen.setPointer(shape),

  takesInput: ({ process }: Caller): boolean => (process.parent ?? process).takesInput,

  setTakesInput({ process }: Caller, takesInput: boolean): void {
    (process.parent ?? process).takesInput = takesInput;
  },

  physicalKeyState: ({ kernel }: Caller, scanCode: number): number =>
    kernel.devices.keyboard.physicalState(scanCode),
};
