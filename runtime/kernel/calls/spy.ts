// Hands the messages that windows get to the programs that watch them, and shows the window tree.

import { publicClassName } from '../../common/abi/names';
import type { HWND, PID } from '../../common/abi/types';
import { Slot } from '../../common/state/system-state';
import { Column, DESKTOP, OBJECT_ROOT } from '../../common/state/window-table';
import type { Kernel } from '../kernel';
import type { Caller } from './caller';

/** A watcher that falls behind keeps the latest of this many messages. */
const MAX_UNTAKEN = 2000;

export interface WindowInfo {
  hwnd: HWND;
  owner: HWND;
  pid: PID;
  program: string;
  /** A `WC_` name, or the name that the program registered. */
  className: string;
  id: number;
  text: string;
  style: number;
  /** On the screen, from its bottom left corner. */
  x: number;
  y: number;
  cx: number;
  cy: number;
  /** It and all its ancestors have WS_VISIBLE, up to the desktop. */
  isVisible: boolean;
  /** Topmost first. */
  children: WindowInfo[];
}

/** One window, a window with its descendants, or all that a program has and will have. */
export type WatchScope = { window: HWND; withChildren: boolean } | { program: PID };

export interface WatchedMessage {
  /** Counts up in the order in which window procedures were entered. */
  serial: number;
  time: number;
  hwnd: HWND;
  className: string;
  id: number;
  msg: number;
  /** Such as `WM_PAINT` or `WM_USER+3`. */
  name: string;
  /** The parameters in words. */
  parameters: string;
  /** It came out of the queue. Otherwise it was sent. */
  isPosted: boolean;
  /** How many watched messages its thread was in the middle of. */
  depth: number;
  /** Missing until the procedure has returned. */
  result?: string;
  /** The parameters afterwards, if the procedure changed what they point to. */
  parametersAfter?: string;
}

export interface MessageBatch {
  messages: WatchedMessage[];
  /** How many came before these and were dropped, because nobody took them in time. */
  lost: number;
}

interface Watcher {
  scope: WatchScope;
  hwnd: HWND;
  msg: number;
  untaken: Map<number, WatchedMessage>;
  lost: number;
  isTold: boolean;
}

class Watchers {
  readonly all = new Map<PID, Watcher>();
  serial = 0;
  private version = 0;

  constructor(private readonly kernel: Kernel) {
    kernel.on('windowsDestroyed', (gone) => {
      for (const [pid, { hwnd }] of this.all) if (gone.has(hwnd)) this.set(pid, undefined);
    });
    kernel.on('processEnded', ({ pid }) => this.all.has(pid) && this.set(pid, undefined));
  }

  set(pid: PID, watcher: Watcher | undefined): void {
    if (watcher) this.all.set(pid, watcher);
    else this.all.delete(pid);
    this.kernel.shared.set(Slot.Watchers, this.all.size && ++this.version);
  }

  record(pids: PID[], message: WatchedMessage): void {
    const { queues } = this.kernel;
    for (const watcher of pids.flatMap((pid) => this.all.get(pid) ?? [])) {
      const { untaken, hwnd, msg } = watcher;
      if (untaken.set(message.serial, message).size > MAX_UNTAKEN) {
        const [oldest] = untaken.keys();
        untaken.delete(oldest);
        watcher.lost++;
      }
      const queue = watcher.isTold ? undefined : queues.ofWindow(hwnd);
      if (queue) watcher.isTold = queues.post(queue, hwnd, msg, 0, 0);
    }
  }
}

function infoOf(kernel: Kernel, hwnd: HWND, origin: { x: number; y: number }): WindowInfo {
  const { table } = kernel;
  const { className = '', text = '' } = kernel.windows.descriptions.get(hwnd) ?? {};
  const process = kernel.processes.get(table.process(hwnd));
  const at = { x: origin.x + table.get(hwnd, Column.X), y: origin.y + table.get(hwnd, Column.Y) };
  return {
    hwnd,
    owner: table.owner(hwnd),
    pid: (process?.parent ?? process)?.pid ?? 0,
    program: process?.name ?? '',
    className: publicClassName(className),
    id: table.id(hwnd),
    text,
    style: table.style(hwnd),
    ...at,
    cx: table.get(hwnd, Column.Width),
    cy: table.get(hwnd, Column.Height),
    isVisible: table.isVisible(hwnd),
    children: table.children(hwnd).map((child) => infoOf(kernel, child, at)),
  };
}

export const spyCalls = {
  windowTree: ({ kernel }: Caller): WindowInfo[] =>
    [DESKTOP, OBJECT_ROOT]
      .flatMap((root) => kernel.table.children(root))
      .map((hwnd) => infoOf(kernel, hwnd, { x: 0, y: 0 })),

  watchMessages({ kernel, process }: Caller, scope: WatchScope | null, hwnd: HWND, msg: number) {
    const watcher = scope && { scope, hwnd, msg, untaken: new Map(), lost: 0, isTold: false };
    kernel.service(Watchers).set(process.pid, watcher ?? undefined);
  },

  takeMessages({ kernel, process }: Caller): MessageBatch {
    const watcher = kernel.service(Watchers).all.get(process.pid);
    if (!watcher) return { messages: [], lost: 0 };
    const batch = { messages: [...watcher.untaken.values()], lost: watcher.lost };
    Object.assign(watcher, { untaken: new Map(), lost: 0, isTold: false });
    return batch;
  },

  /** Who may want the caller's messages. Two watchers of each other would never come to rest. */
  messageWatchers({ kernel, process }: Caller): [PID, WatchScope][] {
    const { all } = kernel.service(Watchers);
    if (all.has(process.pid)) return [];
    const { pid } = process.parent ?? process;
    return [...all]
      .filter(([, { scope }]) => 'window' in scope || scope.program === pid)
      .map(([watcher, { scope }]) => [watcher, scope]);
  },

  messageEntered(
    { kernel }: Caller,
    pids: PID[],
    entered: Omit<WatchedMessage, 'serial' | 'time'>,
  ): WatchedMessage {
    const watchers = kernel.service(Watchers);
    const message = { ...entered, serial: ++watchers.serial, time: kernel.time() };
    watchers.record(pids, message);
    return message;
  },

  messageReturned: ({ kernel }: Caller, pids: PID[], message: WatchedMessage): void =>
    kernel.service(Watchers).record(pids, message),
};
