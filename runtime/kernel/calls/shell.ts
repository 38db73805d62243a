import * as os2 from '../../common/abi/constants';
import { check, refuse } from '../../common/abi/pm-error';
import type { HMQ, HSWITCH, HWND, PID } from '../../common/abi/types';
import type { Rect } from '../../common/raster/rect';
import type { Settings } from '../../common/state/settings';
import { Slot } from '../../common/state/system-state';
import { DESKTOP } from '../../common/state/window-table';
import type { Wait } from '../core/process';
import type { PathRequest, ShellHost } from '../host';
import { QuitRequests } from '../shell/quit-requests';
import { Shell, type SwitchEntry } from '../shell/shell';
import { crashesOf, tasksOf } from '../shell/tasks';
import { keepShellLayers } from '../windows/shell-layers';
import { type Caller, ownQueue, queueOfWindow, trusted, waitForHost } from './caller';

const shellOf = ({ kernel }: Caller) => kernel.service(Shell);

const hostOf = (caller: Caller): ShellHost =>
  trusted(caller).kernel.host.shell ?? refuse(os2.ERROR_NOT_SUPPORTED);

export type EntryFields = Omit<SwitchEntry, 'handle' | 'pid'>;

export interface TitledEntry extends SwitchEntry {
  title: string;
}

export const shellCalls = {
  listFrame: (caller: Caller, hwnd: HWND): HSWITCH =>
    shellOf(caller).add({ hwnd, pid: caller.process.pid, title: null, isVisible: true }),

  addSwitchEntry: (caller: Caller, entry: EntryFields): HSWITCH =>
    shellOf(caller).add({ ...entry, pid: caller.process.pid }),

  /** Changes an entry, or with null removes it. False if there is none. */
  changeSwitchEntry(caller: Caller, handle: HSWITCH, change: Partial<EntryFields> | null): boolean {
    const shell = shellOf(caller);
    const entry = shell.entries.get(handle);
    if (entry && change) Object.assign(entry, change);
    else shell.remove((each) => each === entry);
    shell.announce({ kind: 'changed' });
    return entry !== undefined;
  },

  switchEntries: (caller: Caller): TitledEntry[] =>
    [...shellOf(caller).entries.values()].map((entry) => ({
      ...entry,
      title: entry.title ?? caller.kernel.windows.descriptions.get(entry.hwnd)?.text ?? '',
    })),

  switchTo: (caller: Caller, hwnd: HWND): void => shellOf(caller).switchTo(hwnd),

  showWindowList: (caller: Caller): void => shellOf(caller).command('windowList'),

  /** Tells the user, on standard error and through the shell. */
  notice(caller: Caller, text: string): void {
    caller.kernel.host.print('stderr', `pmdesk: ${text}\n`, caller.process.pid);
    shellOf(caller).announce({ kind: 'notice', text });
  },

  watchShell(caller: Caller, hwnd: HWND, msg: number): boolean {
    check(queueOfWindow(trusted(caller), hwnd).process === caller.process, os2.PMERR_INVALID_HWND);
    const isFirst = shellOf(caller).watch(hwnd, msg);
    if (!isFirst) shellOf(caller).command('launcher');
    return isFirst;
  },

  takeShellNews: (caller: Caller) => shellOf(trusted(caller)).takeNews(),

  setShellWindows(caller: Caller, backdrop: HWND, taskBar: HWND): void {
    const { table, shared, screen } = trusted(caller).kernel;
    check(
      [backdrop, taskBar].every((hwnd) => !hwnd || table.parent(hwnd) === DESKTOP),
      os2.PMERR_INVALID_HWND,
    );
    shared.set(Slot.Backdrop, backdrop);
    shared.set(Slot.TaskBar, taskBar);
    keepShellLayers(table, shared);
    screen.sceneChanged();
  },

  tasks: (caller: Caller) => tasksOf(trusted(caller).kernel),

  crashes: (caller: Caller) => crashesOf(trusted(caller).kernel),

  placeFrame: (caller: Caller, hwnd: HWND, rect: Rect, staysInView: boolean): void =>
    shellOf(trusted(caller)).placeFrame(hwnd, rect, staysInView),

  /** `place` counts from the screen's top. */
  placeChosen(caller: Caller, hwnd: HWND, place: Rect): void {
    check(queueOfWindow(caller, hwnd).process === caller.process, os2.PMERR_INVALID_HWND);
    shellOf(caller).chosenPlaces.set(hwnd, place);
    shellOf(caller).announce({ kind: 'changed' });
  },

  settings: (caller: Caller): Settings => hostOf(caller).settings,

  changeSettings: (caller: Caller, change: Partial<Settings>) => hostOf(caller).change(change),

  isSeamless: (caller: Caller): boolean => hostOf(caller).isSeamless,

  choosePath(caller: Caller, request: PathRequest): Wait<string> | null {
    const { choosePath } = hostOf(caller);
    return choosePath ? waitForHost<string>(caller, (done) => choosePath(request, done)) : null;
  },

  shutDown: (caller: Caller): void => hostOf(caller).shutDown(),

  lateProgram: (caller: Caller): PID => hostOf(caller).lateProgram,

  cancelShutDown: (caller: Caller): void => hostOf(caller).cancelShutDown(),

  declineQuit: (caller: Caller, handle: HMQ, isForGood: boolean): void =>
    caller.kernel.service(QuitRequests).decline(ownQueue(caller, handle), isForGood),
};
