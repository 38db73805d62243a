import { HWND_THREADCAPTURE } from '../../../common/abi/constants';
import type { POINTL } from '../../../common/abi/structs';
import type { BOOL, HAB, HWND } from '../../../common/abi/types';
import { call } from '../../core/link';
import { requireQueue, shared, thread } from '../../core/program';
import { optionalWindow, requireDesktop } from '../../core/window';

/** Sends all mouse input to `hwnd`, or to the thread with HWND_THREADCAPTURE. NULLHANDLE ends it. */
export function WinSetCapture(hwndDesktop: HWND, hwnd: HWND | null): boolean {
  requireDesktop(hwndDesktop);
  call('setCapture', requireQueue(), hwnd === HWND_THREADCAPTURE ? hwnd : optionalWindow(hwnd));
  return true;
}

export function WinQueryCapture(hwndDesktop: HWND): HWND {
  requireDesktop(hwndDesktop);
  return shared.capture;
}

/** 0x8000 if the key was down at the last input that the thread took, and 1 if it was toggled. */
export function WinGetKeyState(hwndDesktop: HWND, vkey: number): number {
  requireDesktop(hwndDesktop);
  const { down, toggled } = thread.keys;
  return (down.includes(vkey) ? 0x8000 : 0) | Number(toggled.includes(vkey));
}

/**
 * 0x8000 if the key with scan code `sc` is down at this moment.
 * @partial The bit 1 says that the key is toggled, not that it was pressed since the last call.
 */
export function WinGetPhysKeyState(hwndDesktop: HWND, sc: number): number {
  requireDesktop(hwndDesktop);
  return call('physicalKeyState', sc);
}

/**
 * Has the mouse and the keyboard ignored, or heeded again. Returns whether they were heeded before.
 * @partial It holds only for the caller's own program, so that none can freeze the desktop.
 */
export function WinEnablePhysInput(hwndDesktop: HWND, fEnable: BOOL): boolean {
  const wasEnabled = WinIsPhysInputEnabled(hwndDesktop);
  call('setTakesInput', Boolean(fEnable));
  return wasEnabled;
}

/** False while the program has turned its input off with WinEnablePhysInput. */
export function WinIsPhysInputEnabled(hwndDesktop: HWND): boolean {
  requireDesktop(hwndDesktop);
  return call('takesInput');
}

/** Where the pointer is on the screen now. */
export function WinQueryPointerPos(hwndDesktop: HWND, pptl: POINTL): boolean {
  requireDesktop(hwndDesktop);
  Object.assign(pptl, shared.pointer);
  return true;
}

/**
 * Moves the pointer as programs see it.
 * @partial The host's pointer stays where the user has it. A second one shows the new place until the mouse is next used.
 */
export function WinSetPointerPos(hwndDesktop: HWND, x: number, y: number): boolean {
  requireDesktop(hwndDesktop);
  call('movePointer', { x, y });
  return true;
}

/** Where the pointer was at the message that was last taken from the queue. */
export function WinQueryMsgPos(_hab: HAB, pptl: POINTL): boolean {
  Object.assign(pptl, thread.lastMessage?.point ?? shared.pointer);
  return true;
}
