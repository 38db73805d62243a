// What a shell needs beyond OS/2's API. Executables are refused all of it.

import type { RECTL } from '../../common/abi/structs';
import type { HWND, PID } from '../../common/abi/types';
import {
  asHostPath,
  type HostPathLike,
  nameOfHostPath,
  type Os2Path,
} from '../../common/base/paths';
import { workAreaOf } from '../../common/state/geometry';
import type { Settings } from '../../common/state/settings';
import type { Launch } from '../../kernel/core/process';
import type { PathRequest } from '../../kernel/host';
import type { ShellNews } from '../../kernel/shell/shell';
import type { Crash, Task } from '../../kernel/shell/tasks';
import { rectOf, toRectl } from '../core/convert';
import { call } from '../core/link';
import { shared, table } from '../core/program';
import { attemptOnDrives, hostPathOf } from '../files/drives';

export type { ShellCommand } from '../../kernel/shell/shell';
export type { UserProgram } from '../../common/state/settings';
export { MAPPABLE_DRIVES, MAX_USER_PROGRAMS } from '../../common/state/settings';
export type { Crash, HostPathLike, Launch, Os2Path, PathRequest, Settings, ShellNews, Task };

/**
 * Makes the program the desktop's shell: `hwnd` gets `msg` when `takeShellNews` has something. If
 * there is a shell already, that one is asked to show itself, and this returns false.
 */
export const watchShell = (hwnd: HWND, msg: number): boolean => call('watchShell', hwnd, msg);

export const takeShellNews = (): ShellNews[] => call('takeShellNews');

/** Keeps one top-level window behind all others, and one above all frames, at the screen's bottom. */
export const setShellWindows = (backdrop: HWND, taskBar: HWND): void =>
  call('setShellWindows', backdrop, taskBar);

/** The screen less the task bar. */
export const queryWorkArea = (): RECTL => toRectl(workAreaOf(table, shared));

/** In the order in which the programs started. */
export const listTasks = (): Task[] => call('tasks');

export const listCrashes = (): Crash[] => call('crashes');

/** Starts a program as another one was started. 0 if it cannot be. */
export const restartProgram = ({ path, args, folder }: Launch): PID =>
  attemptOnDrives(() =>
    call('startProgram', asHostPath(path), args, 0, folder ? asHostPath(folder) : undefined),
  ) ?? 0;

/** Restores and activates a frame, without waiting for its program. */
export const switchToFrame = (hwnd: HWND): void => call('switchTo', hwnd);

/**
 * Restores and moves a frame, without waiting for its program. Only one with a sizing border
 * changes its size. With `staysInView`, it comes only as near as the work area allows.
 */
export const placeFrame = (hwnd: HWND, rect: RECTL, staysInView = false): void =>
  call('placeFrame', hwnd, rectOf(rect), staysInView);

export const querySettings = (): Settings => call('settings');

/** Saves and applies settings. Returns why it could not, or nothing. */
export const changeSettings = (change: Partial<Settings>): string | undefined =>
  call('changeSettings', change);

/** Whether each frame is a window of the host, so that there is no desktop behind them. */
export const isSeamless = (): boolean => call('isSeamless');

/** Shows the host's own file dialog. Empty if the user cancels, and null if the host has none. */
export const chooseHostPath = (request: PathRequest): HostPathLike | null =>
  call('choosePath', request);

/** The host's path for a name on one of the program's drives, if it leads anywhere. */
export const toHostPath = (name: Os2Path): HostPathLike | undefined =>
  attemptOnDrives(() => hostPathOf(name));

/**
 * The name that OS/2's functions take for a full path of the host. On Windows they would take the
 * path's own drive letter for one of pmdesk's drives.
 */
export const fromHostPath = (path: HostPathLike): Os2Path => nameOfHostPath(path);

/** Asks the programs to end, the shell last, and closes the desktop unless one of them cancels. */
export const shutDown = (): void => call('shutDown');

/**
 * The program that holds up a shutdown, since it neither ends nor asks anything; or 0. The shell
 * lets the user choose between `WinTerminateApp` and `cancelShutDown`.
 */
export const queryLateProgram = (): PID => call('lateProgram');

/** Gives up a shutdown that waits for a late program. */
export const cancelShutDown = (): void => call('cancelShutDown');
