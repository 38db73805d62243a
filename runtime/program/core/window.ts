import { HWND_DESKTOP, HWND_OBJECT, PMERR_INVALID_HWND } from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { ParamValue } from '../../common/abi/structs';
import type { HWND, PFNWP } from '../../common/abi/types';
import { DESKTOP, OBJECT_ROOT } from '../../common/state/window-table';
import { perProgram, table, thread } from './program';
import { WindowWords } from './window-words';

export interface WindowClass {
  /** `#` and a number for a class with a WC_ constant. */
  readonly name: string;
  readonly procedure: PFNWP;
  readonly style: number;
  readonly extraBytes: number;
  readonly isSystem?: boolean;
}

/** What a window's own program knows of it. The rest is in the kernel's table. */
export class Window {
  procedure: PFNWP;
  readonly words: WindowWords;
  readonly presentation = new Map<number, ParamValue>();
  /** A built-in control's state. */
  model?: { created?(): void };
  isBeingDestroyed = false;
  readonly thread = thread;
  /** Run when the window is gone, by whatever keeps something for it. */
  readonly cleanups = new Set<() => void>();
  /** Run just ahead of WM_DESTROY. */
  readonly beforeDestruction = new Set<(hwnd: HWND) => void>();

  constructor(
    readonly hwnd: HWND,
    readonly windowClass: WindowClass,
  ) {
    this.procedure = windowClass.procedure;
    this.words = new WindowWords(windowClass.extraBytes);
  }
}

export const ownWindows = perProgram(() => new Map<HWND, Window>());

/** Undefined for a window of another program, or one that is gone. */
export function ownWindow(hwnd: HWND): Window | undefined {
  return table.exists(hwnd) ? ownWindows().get(hwnd) : undefined;
}

/** Whether the running thread made the window. */
export const isOnThisThread = (hwnd: HWND): boolean => ownWindow(hwnd)?.thread === thread;

/** HWND_DESKTOP and HWND_OBJECT become the handles of the windows that they stand for. */
export function resolve(hwnd: HWND | null): HWND {
  return hwnd === HWND_DESKTOP ? DESKTOP : hwnd === HWND_OBJECT ? OBJECT_ROOT : (hwnd ?? 0);
}

/** Resolves the handle, and fails unless it is a window. */
export function requireWindow(hwnd: HWND | null): HWND {
  const resolved = resolve(hwnd);
  check(table.exists(resolved), PMERR_INVALID_HWND);
  return resolved;
}

/** The same, but NULLHANDLE is accepted. */
export function optionalWindow(hwnd: HWND | null): HWND {
  return hwnd ? requireWindow(hwnd) : 0;
}

export function requireOwnWindow(hwnd: HWND): Window {
  const window = ownWindow(hwnd);
  check(window, PMERR_INVALID_HWND);
  return window;
}

export function requireDesktop(hwnd: HWND): void {
  check(resolve(hwnd) === DESKTOP, PMERR_INVALID_HWND);
}
