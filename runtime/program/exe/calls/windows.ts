import * as os2 from '../../../common/abi/constants';
import { program, thread } from '../../core/program';
import { ownWindow } from '../../core/window';
import { isWatched } from '../../spy/report';
import { isHooked } from '../../win/sending/hooks';
import type { Machine } from '../machine';
import type { NativeCalls } from './index';

/** Goes straight to a procedure of the program's own, so that PM holds no frame meanwhile. */
function jumpToProcedure(machine: Machine, message: number[]): boolean {
  const window = ownWindow(message[0]);
  const address =
    window?.thread === thread &&
    !program.trace &&
    !isWatched(window.hwnd) &&
    machine.marshal.codeOf(window.procedure);
  if (address) machine.enter(address, message, (result) => machine.finish(result));
  return Boolean(address);
}

const textAt = (machine: Machine, address: number) => machine.marshal.stringAt(address) ?? '';

export const WINDOW_CALLS: NativeCalls = {
  WinDispatchMsg: (machine, args, derived) =>
    jumpToProcedure(
      machine,
      [0, 4, 8, 12].map((offset) => machine.read(args[1] + offset)),
    )
      ? undefined
      : derived(args),
  WinSendMsg: (machine, args, derived) =>
    !isHooked(os2.HK_SENDMSG) && jumpToProcedure(machine, args) ? undefined : derived(args),
  // A word may hold a procedure or a struct, of which the program wants the address.
  WinQueryWindowULong: (_machine, args, derived) => derived(args, 'WinQueryWindowPtr'),
  /** @partial Every character is one byte, whatever the code page. */
  WinNextChar: (machine, [, , , address]) => address + Math.min(textAt(machine, address).length, 1),
  /** @partial Every character is one byte, whatever the code page. */
  WinPrevChar: (_machine, [, , , start, address]) => Math.max(address - 1, start),
};
