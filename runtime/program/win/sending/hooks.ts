// Hook chains. A queue's own hooks come first, then the system's; in each, the latest comes first.

import * as os2 from '../../../common/abi/constants';
import { check, PmError } from '../../../common/abi/pm-error';
import type { QMSG } from '../../../common/abi/structs';
import type { HAB, HMODULE, HMQ } from '../../../common/abi/types';
import { Slot } from '../../../common/state/system-state';
import { remote } from '../../core/errands';
import { call } from '../../core/link';
import { perProgram, perThread, requireQueue, shared, thread } from '../../core/program';
import { schedulePlayback } from './journal';

/** A hook gets the anchor block, and then the arguments of its HK_ type. */
export type HookProcedure = (hab: HAB, ...args: never[]) => unknown;

interface Hook {
  id: number;
  type: number;
  /** 0 for a system hook. */
  queue: HMQ;
  procedure: HookProcedure;
}

/** How long a program waits for a system hook in another. */
const REMOTE_TIMEOUT = 1000;

const TYPES = [
  os2.HK_SENDMSG,
  os2.HK_INPUT,
  os2.HK_MSGFILTER,
  os2.HK_DESTROYWINDOW,
  os2.HK_CHECKMSGFILTER,
  os2.HK_HELP,
  os2.HK_LOADER,
  os2.HK_JOURNALRECORD,
  os2.HK_JOURNALPLAYBACK,
];

/** Every hook of these types is called, whatever the others return. */
const OBSERVERS = [os2.HK_SENDMSG, os2.HK_DESTROYWINDOW, os2.HK_JOURNALRECORD];

const state = perProgram(() => ({ hooks: [] as Hook[], types: 0, lastId: 0 }));
const nesting = perThread(() => ({ isInSendHook: false }));

function setHooks(hooks: Hook[]): void {
  state().hooks = hooks;
  state().types = hooks.reduce((bits, { type }) => bits | (1 << type), 0);
}

export function isHooked(type: number): boolean {
  return ((state().types | shared.get(Slot.SystemHooks)) & (1 << type)) !== 0;
}

/** What a send hook itself sends is not hooked, or it would never end. */
function callHook(id: number, args: unknown[]): unknown {
  const chain = nesting();
  const hook = state().hooks.find((each) => each.id === id);
  const wasInSendHook = chain.isInSendHook;
  chain.isInSendHook ||= hook?.type === os2.HK_SENDMSG;
  try {
    return hook?.procedure(thread.hab, ...(args as never[]));
  } finally {
    chain.isInSendHook = wasInSendHook;
  }
}

/** Calls this program's latest hook of a type. Undefined if it has none. */
export function callOwnHook(type: number, args: unknown[]): unknown {
  const hook = state().hooks.find((each) => each.type === type);
  return hook && (callHook(hook.id, args) ?? 0);
}

const callHookElsewhere = remote('callHook', callHook);

function callSystemHook(queue: HMQ, id: number, args: unknown[]): unknown {
  if (queue === thread.queue) return callHook(id, args);
  try {
    return callHookElsewhere.callWithin(REMOTE_TIMEOUT, queue, id, args);
  } catch (error) {
    // Arguments that cannot leave this program, or a hook whose program has just ended.
    if (error instanceof PmError) return undefined;
    throw error;
  }
}

/** Calls the chain until a hook returns something true, and returns that. */
export function runHooks(type: number, args: unknown[]): unknown {
  if (!isHooked(type) || (type === os2.HK_SENDMSG && nesting().isInSendHook)) return false;
  const ends = (result: unknown) => result && !OBSERVERS.includes(type);
  for (const { id, queue } of state().hooks.filter((hook) => hook.type === type)) {
    const result = queue && queue === thread.queue && callHook(id, args);
    if (ends(result)) return result;
  }
  if (!(shared.get(Slot.SystemHooks) & (1 << type))) return false;
  for (const { queue, id } of call('systemHooks', type)) {
    const result = callSystemHook(queue, id, args);
    if (ends(result)) return result;
  }
  return false;
}

function hookedQueue(hmq: HMQ | null): HMQ {
  const own = requireQueue();
  check(!hmq || hmq === os2.HMQ_CURRENT || hmq === own, os2.PMERR_INVALID_HMQ);
  return hmq ? own : 0;
}

/**
 * Adds a hook for the thread's queue (HMQ_CURRENT) or, with NULLHANDLE, for the whole system. A
 * system hook runs in the program that set it, on copies of its arguments, and needs no library.
 * @partial Only HK_SENDMSG, HK_INPUT, HK_MSGFILTER, HK_CHECKMSGFILTER, HK_HELP, HK_LOADER,
 * HK_DESTROYWINDOW and the journal hooks can be set, and not for another thread's queue.
 */
export function WinSetHook(
  _hab: HAB,
  hmq: HMQ | null,
  iHook: number,
  pfnHook: HookProcedure,
  _hmod: HMODULE | null,
): boolean {
  const queue = hookedQueue(hmq);
  check(TYPES.includes(iHook), os2.PMERR_PARAMETER_OUT_OF_RANGE);
  const id = ++state().lastId;
  setHooks([{ id, type: iHook, queue, procedure: pfnHook }, ...state().hooks]);
  if (!queue) call('addSystemHook', { type: iHook, queue: thread.queue, id });
  if (iHook === os2.HK_JOURNALPLAYBACK) schedulePlayback();
  return true;
}

export function WinReleaseHook(
  _hab: HAB,
  hmq: HMQ | null,
  iHook: number,
  pfnHook: HookProcedure,
  _hmod: HMODULE | null,
): boolean {
  const queue = hookedQueue(hmq);
  const { hooks } = state();
  const hook = hooks.find((h) => h.type === iHook && h.queue === queue && h.procedure === pfnHook);
  check(hook, os2.PMERR_PARAMETER_OUT_OF_RANGE);
  setHooks(hooks.filter((other) => other !== hook));
  if (!queue) call('removeSystemHook', thread.queue, hook.id);
  return true;
}

/** Offers a message from a modal loop to the HK_MSGFILTER chain. True if a hook took it. */
export function WinCallMsgFilter(_hab: HAB, pqmsg: QMSG, msgf: number): boolean {
  return Boolean(runHooks(os2.HK_MSGFILTER, [pqmsg, msgf]));
}
