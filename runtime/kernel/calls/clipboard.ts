import type { HMQ, HWND } from '../../common/abi/types';
import { Wait } from '../core/process';
import { Clipboard, type ClipData } from '../exchange/clipboard';
import { type Caller, ownQueue, waitForHost } from './caller';

/** How long a program waits for another to close the clipboard, or for the host to read its own. */
const PATIENCE = 2000;

const clipboardOf = ({ kernel }: Caller) => kernel.service(Clipboard);

/** Asks `poll` once the host's clipboard has been looked at. It is told when patience has run out. */
function afterCatchingUp<T>(caller: Caller, poll: (isLate: boolean) => T | undefined): Wait<T> {
  const { clock } = caller.kernel.host;
  const until = clock.now() + PATIENCE;
  const host = waitForHost<true>(caller, (done) => clipboardOf(caller).catchUp(() => done(true)));
  const check = () => {
    const isLate = clock.now() >= until;
    return host.poll() || isLate ? poll(isLate) : undefined;
  };
  return new Wait(check, () => until, false);
}

export const clipboardCalls = {
  /** A program that has hung for all the time that another waited loses the clipboard to it. */
  openClipboard(caller: Caller, handle: HMQ): Wait<boolean> {
    const { queues, host } = caller.kernel;
    const clipboard = clipboardOf(caller);
    ownQueue(caller, handle);
    return afterCatchingUp(caller, (isLate) => {
      ownQueue(caller, handle);
      const holder = queues.find(clipboard.holder)?.process;
      if (isLate && holder !== caller.process && holder?.isHung(host.clock.now(), PATIENCE))
        clipboard.close();
      if (clipboard.holder) return clipboard.holder === handle || isLate ? false : undefined;
      clipboard.holder = handle;
      return true;
    });
  },

  /** A program may ask which formats there are without opening the clipboard. */
  refreshClipboard: (caller: Caller): Wait<true> => afterCatchingUp(caller, () => true),

  closeClipboard(caller: Caller, handle: HMQ): boolean {
    const isHolder = clipboardOf(caller).holder === handle;
    if (isHolder) clipboardOf(caller).close();
    return isHolder;
  },

  clipboardState(caller: Caller) {
    const { holder, owner, viewer, formats } = clipboardOf(caller);
    return {
      holder,
      owner,
      viewer,
      formats: new Map([...formats].map(([format, { flags }]) => [format, flags])),
    };
  },

  setClipboardWindow: (caller: Caller, role: 'owner' | 'viewer', hwnd: HWND): void =>
    void (clipboardOf(caller)[role] = caller.kernel.table.exists(hwnd) ? hwnd : 0),
  emptyClipboard: (caller: Caller): void => clipboardOf(caller).empty(),
  setClipboardData: (caller: Caller, format: number, data: ClipData, flags: number): void =>
    clipboardOf(caller).set(format, data, flags),
  clipboardData: (caller: Caller, format: number): ClipData | undefined =>
    clipboardOf(caller).formats.get(format)?.data,
};
