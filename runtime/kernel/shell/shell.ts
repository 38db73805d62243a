// The Window List, and the link to the program that shows it: the shell.

import * as os2 from '../../common/abi/constants';
import type { HSWITCH, HWND, PID } from '../../common/abi/types';
import type { HostPathLike } from '../../common/base/paths';
import type { Rect } from '../../common/raster/rect';
import { Slot } from '../../common/state/system-state';
import { DESKTOP } from '../../common/state/window-table';
import type { Kernel } from '../kernel';
import { place } from '../windows/placement';

export interface SwitchEntry {
  handle: HSWITCH;
  hwnd: HWND;
  pid: PID;
  /** Null follows the window's own text. */
  title: string | null;
  isVisible: boolean;
}

/** What the user asks of the shell from outside it: by a key, or in the host's menu. */
export type ShellCommand = 'launcher' | 'windowList' | 'tile' | 'cascade' | 'add' | 'settings';

export type ShellNews =
  /** The programs or their frames; the size of the screen. */
  | { kind: 'changed' | 'resized' }
  | { kind: 'command'; command: ShellCommand }
  /** Files of the host, dropped on the desktop or on one of the shell's windows. */
  | { kind: 'dropped'; paths: HostPathLike[] }
  /** Something that the user must be told, such as that a file was damaged. */
  | { kind: 'notice'; text: string };

const MAX_NEWS = 64;

export class Shell {
  readonly entries = new Map<HSWITCH, SwitchEntry>();
  /** Where the user has put frames, counted from the screen's top. */
  readonly chosenPlaces = new Map<HWND, Rect>();
  private watcher?: { hwnd: HWND; msg: number };
  private news: ShellNews[] = [];
  private isWatcherTold = false;
  private lastHandle = 0x4000;

  constructor(private readonly kernel: Kernel) {
    const { shared, table, queues } = kernel;
    kernel.on('windowsDestroyed', (gone) => {
      if (this.watcher && gone.has(this.watcher.hwnd)) this.watcher = undefined;
      for (const slot of [Slot.Backdrop, Slot.TaskBar])
        if (gone.has(shared.get(slot))) shared.set(slot, 0);
      this.remove(({ hwnd }) => gone.has(hwnd));
      for (const hwnd of this.chosenPlaces.keys())
        if (gone.has(hwnd)) this.chosenPlaces.delete(hwnd);
    });
    kernel.on('processEnded', (process) => {
      this.remove(({ pid }) => pid === process.pid);
      this.announce({ kind: 'changed' });
    });
    kernel.on('framesChanged', () => this.announce({ kind: 'changed' }));
    kernel.on('windowOpened', (opened) => {
      const bar = shared.get(Slot.TaskBar);
      for (const hwnd of opened === bar ? table.children(DESKTOP) : [opened])
        if (bar && table.hasClassStyle(hwnd, os2.CS_FRAME))
          queues.notify(queues.ofWindow(hwnd), { name: 'avoidTaskBar', args: [hwnd] });
    });
    kernel.on('screenResized', (growth) => {
      if (!this.watcher) return;
      this.announce({ kind: 'resized' });
      for (const hwnd of table.children(DESKTOP))
        queues.notify(queues.ofWindow(hwnd), { name: 'screenResized', args: [hwnd, growth] });
    });
  }

  add(entry: Omit<SwitchEntry, 'handle'>): HSWITCH {
    this.remove(({ hwnd }) => hwnd !== 0 && hwnd === entry.hwnd);
    this.kernel.quotas.switchEntries.take(entry.pid);
    const handle = ++this.lastHandle;
    this.entries.set(handle, { ...entry, handle });
    this.announce({ kind: 'changed' });
    return handle;
  }

  remove(isGone: (entry: SwitchEntry) => boolean): void {
    for (const entry of this.entries.values()) {
      if (!isGone(entry)) continue;
      this.entries.delete(entry.handle);
      this.kernel.quotas.switchEntries.give(entry.pid);
      this.announce({ kind: 'changed' });
    }
  }

  /** The shell's process, or 0 while there is none. */
  get pid(): PID {
    return this.watcher ? this.kernel.table.process(this.watcher.hwnd) : 0;
  }

  /** False if there is a shell already. */
  watch(hwnd: HWND, msg: number): boolean {
    if (this.watcher) return false;
    [this.watcher, this.isWatcherTold] = [{ hwnd, msg }, false];
    this.announce({ kind: 'changed' });
    return true;
  }

  /** The shell gets one message for all that happens until it takes the news. Only notices wait for one to start. */
  announce(news: ShellNews): void {
    const { watcher, kernel } = this;
    const isRepeat =
      (news.kind === 'changed' || news.kind === 'resized') &&
      this.news.some(({ kind }) => kind === news.kind);
    if ((watcher || news.kind === 'notice') && !isRepeat && this.news.length < MAX_NEWS)
      this.news.push(news);
    const queue = watcher && kernel.queues.ofWindow(watcher.hwnd);
    if (queue) this.isWatcherTold ||= kernel.queues.post(queue, watcher.hwnd, watcher.msg, 0, 0);
  }

  takeNews(): ShellNews[] {
    this.isWatcherTold = false;
    return this.news.splice(0);
  }

  /** Starts the launcher for it if there is no shell. */
  command(command: ShellCommand): void {
    if (this.watcher) this.announce({ kind: 'command', command });
    else this.kernel.host.startProgram('launcher', [command], 0);
  }

  /** Brings a frame to the top at once. Its program restores and activates it when it can. */
  switchTo(hwnd: HWND): void {
    const { kernel } = this;
    const queue = kernel.queues.ofWindow(hwnd);
    if (!queue) return;
    place(kernel, {
      hwnd: kernel.table.topLevel(hwnd) || hwnd,
      insertBehind: os2.HWND_TOP,
      redraw: true,
    });
    kernel.queues.notify(queue, { name: 'switchedTo', args: [hwnd] });
  }

  /** Has a frame's own program restore and move it, and does not wait for that. */
  placeFrame(hwnd: HWND, rect: Rect, staysInView = false): void {
    const { queues } = this.kernel;
    queues.notify(queues.ofWindow(hwnd), { name: 'placeFrame', args: [hwnd, rect, staysInView] });
  }
}
