import * as os2 from '../../../common/abi/constants';
import { LONG, MPFROM2SHORT } from '../../../common/abi/macros';
import { POINTL, QMSG } from '../../../common/abi/structs';
import type { HAB, HWND, MRESULT } from '../../../common/abi/types';
import {
  type Fetched,
  type Filter,
  inRange,
  type Message,
  type MessageKey,
} from '../../../common/state/protocol';
import { DESKTOP } from '../../../common/state/window-table';
import { serve } from '../../core/errands';
import { call, tell } from '../../core/link';
import { program, requireQueue, table, thread } from '../../core/program';
import { isOnThisThread, optionalWindow, ownWindow } from '../../core/window';
import { updateWatchers } from '../painting/visible-regions';
import { activate } from '../placement/focus';
import { isHooked, runHooks, WinCallMsgFilter } from '../sending/hooks';
import { recordInput } from '../sending/journal';
import { noteDrained, takeOwnPost } from '../sending/own-posts';
import { unwrap } from '../sending/parcels';
import { WinPostMsg } from '../sending/post';
import { callProcedure, send } from '../sending/send';
import { WinAlarm } from '../system/values';
import { aimWheel } from './wheel';

type Found = Extract<Fetched, { kind: 'message' }>;

const PRESSES = [os2.WM_BUTTON1DOWN, os2.WM_BUTTON2DOWN, os2.WM_BUTTON3DOWN];

/** Only a class with CS_HITTEST is asked. Any other window is here because it is disabled. */
function hitTest({ key, hwnd, msg, point }: Extract<Fetched, { kind: 'hitTest' }>): void {
  const result = table.hasClassStyle(hwnd, os2.CS_HITTEST)
    ? LONG(send(hwnd, os2.WM_HITTEST, MPFROM2SHORT(point.x, point.y)))
    : os2.HT_ERROR;
  tell('hitTested', thread.queue, key, hwnd, result);
  if (result === os2.HT_ERROR && PRESSES.includes(msg)) {
    WinAlarm(os2.HWND_DESKTOP, os2.WA_WARNING);
    activate(hwnd);
  }
}

/** The next message from the kernel, after whatever the thread must do before it. */
function fetch(filter: Filter, remove: boolean, timeout: number): Found | undefined {
  const own = remove && takeOwnPost(filter);
  if (own) return { kind: 'message', key: 0, message: own };
  for (;;) {
    updateWatchers();
    const wake = call('fetch', filter, remove, timeout);
    if (wake.kind === 'message' && wake.drainedAt !== undefined) noteDrained(wake.drainedAt);
    if (wake.kind === 'errand') serve(wake, true);
    else if (wake.kind === 'hitTest') hitTest(wake);
    else return wake.kind === 'message' ? wake : undefined;
  }
}

function fill(qmsg: QMSG, { hwnd, msg, mp1, mp2, time, point }: Message, isTaken: boolean): QMSG {
  qmsg.hwnd = hwnd;
  qmsg.msg = msg;
  qmsg.mp1 = unwrap(mp1, isTaken);
  qmsg.mp2 = unwrap(mp2, isTaken);
  qmsg.time = time;
  qmsg.ptl = Object.assign(qmsg.ptl ?? new POINTL(), point);
  return qmsg;
}

/** Like `fetch`, but HK_CHECKMSGFILTER may let through a message that is outside the range. */
function fetchFiltered(filter: Filter, remove: boolean, timeout: number): Found | undefined {
  const { first, last } = filter;
  if ((!first && !last) || !isHooked(os2.HK_CHECKMSGFILTER)) return fetch(filter, remove, timeout);

  const skip: MessageKey[] = [...(filter.skip ?? [])];
  const unfiltered = { ...filter, first: 0, last: 0, skip };
  for (let next; (next = fetch(unfiltered, false, timeout));) {
    const args = [fill(new QMSG(), next.message, false), first, last, Number(remove)];
    if (runHooks(os2.HK_CHECKMSGFILTER, args) || inRange(next.message.msg, first, last)) {
      const found = remove ? fetch({ ...unfiltered, only: next.key }, true, 0) : next;
      if (found) return found;
    }
    skip.push(next.key);
  }
}

export interface Retrieval {
  window?: HWND;
  first?: number;
  last?: number;
  remove?: boolean;
  /** How long to wait for a message, in ms. */
  timeout?: number;
  /** Keystrokes stay keystrokes, instead of becoming accelerators' commands. */
  rawKeys?: boolean;
}

/** Fills `qmsg` with the next message. False if none came in time. */
export function retrieve(qmsg: QMSG, options: Retrieval = {}): boolean {
  const { window = 0, first = 0, last = 0, remove = true, timeout = Infinity } = options;
  for (;;) {
    const filter = { queue: requireQueue(), window, first, last };
    const found = fetchFiltered(filter, remove, timeout);
    if (!found) return false;
    const { key, message } = found;
    fill(qmsg, message, remove);
    if (remove) {
      thread.lastMessage = message;
      thread.keys = message.keys ?? thread.keys;
      if (message.keys && isHooked(os2.HK_JOURNALRECORD)) recordInput(message);
    }

    const isWheel = message.keys && (qmsg.msg === os2.WM_VSCROLL || qmsg.msg === os2.WM_HSCROLL);
    if ((isWheel && !aimWheel(qmsg)) || runHooks(os2.HK_INPUT, [qmsg, Number(remove)])) {
      const left = remove ? undefined : fetch({ ...filter, first: 0, last: 0, only: key }, true, 0);
      if (left) fill(new QMSG(), left.message, true);
      // WM_PAINT cannot be taken away, so a program that only peeks must not wait for it to go.
      if (message.msg === os2.WM_PAINT && timeout === 0) return false;
      continue;
    }
    if (message.keys && qmsg.msg === os2.WM_CHAR && !options.rawKeys) {
      send(qmsg.hwnd, os2.WM_TRANSLATEACCEL, qmsg);
    }
    return true;
  }
}

/**
 * Some executables post their own messages to the queue and await them in a client window. They go
 * to the thread's topmost client, which does not lose them when the focus is elsewhere.
 */
function receiverOfQueueMessage(msg: number): HWND {
  if (program.isTrusted || msg < os2.WM_USER) return 0;
  const frames = table.children(DESKTOP).filter(isOnThisThread);
  const children = frames.flatMap((frame) => table.children(frame));
  return children.find((child) => table.id(child) === os2.FID_CLIENT) ?? 0;
}

export function dispatch({ hwnd: given, msg, mp1, mp2 }: QMSG): MRESULT {
  const hwnd = given || receiverOfQueueMessage(msg);
  if (!hwnd) return 0;
  const window = ownWindow(hwnd);
  if (program.bridge) [mp1, mp2] = program.bridge.parametersOf(msg, mp1, mp2);
  return window ? callProcedure(window, msg, mp1, mp2, true) : send(hwnd, msg, mp1, mp2);
}

export interface ModalLoop {
  isDone(): boolean;
  /** The MSGF_ code with which HK_MSGFILTER sees each message first. */
  filterCode?: number;
  /** Returns true for a message that it has dealt with. The others are dispatched. */
  intercept?(qmsg: QMSG): boolean;
  rawKeys?: boolean;
}

/** Serves the queue until the loop is done. False if WM_QUIT ended it, which is posted again. */
export function runModalLoop({ isDone, filterCode, intercept, rawKeys }: ModalLoop): boolean {
  while (!isDone()) {
    const qmsg = new QMSG();
    // A sent message can end the loop too, so those are served one at a time.
    const wake = call(
      'fetch',
      { queue: requireQueue(), window: 0, first: 0, last: 0 },
      false,
      Infinity,
    );
    if (wake.kind === 'errand') serve(wake);
    if (wake.kind === 'errand' || !retrieve(qmsg, { rawKeys, timeout: 0 })) continue;
    if (qmsg.msg === os2.WM_QUIT) {
      WinPostMsg(table.exists(qmsg.hwnd) ? qmsg.hwnd : 0, qmsg.msg, qmsg.mp1, qmsg.mp2);
      return false;
    }
    if (filterCode && WinCallMsgFilter(thread.hab, qmsg, filterCode)) continue;
    if (!intercept?.(qmsg)) dispatch(qmsg);
  }
  return true;
}

/**
 * Waits for the next message for `hwndFilter` or its descendants, between `first` and `last`; zeros
 * mean any. False for WM_QUIT.
 */
export function WinGetMsg(
  _hab: HAB,
  pqmsg: QMSG,
  hwndFilter: HWND | null,
  first: number,
  last: number,
): boolean {
  retrieve(pqmsg, { window: optionalWindow(hwndFilter), first, last });
  return pqmsg.msg !== os2.WM_QUIT;
}

/** Like WinGetMsg, but false at once if there is no message. `fl` is PM_REMOVE or PM_NOREMOVE. */
export function WinPeekMsg(
  _hab: HAB,
  pqmsg: QMSG,
  hwndFilter: HWND | null,
  first: number,
  last: number,
  fl: number,
): boolean {
  const remove = (fl & os2.PM_REMOVE) !== 0;
  return retrieve(pqmsg, { window: optionalWindow(hwndFilter), first, last, remove, timeout: 0 });
}

/** Waits for a message in the range that was not yet there when the queue was last looked at. */
export function WinWaitMsg(_hab: HAB, first: number, last: number): boolean {
  const queue = requireQueue();
  fetchFiltered({ queue, window: 0, first, last, skip: call('seenKeys', queue) }, false, Infinity);
  return true;
}

/** Calls the procedure of the message's window. A port's message without a window goes nowhere. */
export function WinDispatchMsg(_hab: HAB, pqmsg: QMSG): MRESULT {
  optionalWindow(pqmsg.hwnd);
  return dispatch(pqmsg);
}
