// Runs functions on another program's thread. Sent messages are the main use.

import { fail, PmError } from '../../common/abi/pm-error';
import type { HMQ } from '../../common/abi/types';
import type { Errand, ErrandWake } from '../../common/state/protocol';
import { call, flush, tell } from './link';
import { copyBack, pack, type Packed, unpack } from './marshal';
import { perProgram, thread } from './program';

type Outcome = { result: unknown; args: unknown[] } | { error: number };

const handlers = new Map<string, (...args: never[]) => unknown>();

/** Handles an errand that the kernel gives of its own accord. */
export function onErrand(name: string, handler: (...args: never[]) => unknown): void {
  handlers.set(name, handler);
}

/**
 * Does an errand, and answers whatever happens, since a sender may be waiting. For a caller that
 * `callsNext` the kernel, the answer rides along with that call.
 */
export function serve({ id, errand }: ErrandWake, callsNext = false): void {
  const { name, args, classes = new Map<object, string>() } = errand;
  let answer: Packed<Outcome> | undefined;
  try {
    const result = handlers.get(name)?.(...(unpack({ value: args, classes }) as never[]));
    if (id) answer = pack({ result, args });
  } catch (error) {
    if (!(error instanceof PmError)) throw error;
    answer = pack({ error: error.code });
  } finally {
    if (id) tell('answer', id, answer);
    if (id && !(answer && callsNext)) flush();
  }
}

export interface Remote<Arguments extends unknown[], Result> {
  /**
   * Runs the function on the thread that owns `queue`, and copies back what it changed in the
   * arguments. Undefined if that program ends first.
   */
  call(queue: HMQ, ...args: Arguments): Result | undefined;
  /** The same, giving up after `timeout` ms. */
  callWithin(timeout: number, queue: HMQ, ...args: Arguments): Result | undefined;
  /** Has it run without waiting for that. */
  notify(queue: HMQ, ...args: Arguments): void;
}

/** Every program runs the same runtime, so a name is enough to find the function there. */
export function remote<Arguments extends unknown[], Result>(
  name: string,
  handler: (...args: Arguments) => Result,
): Remote<Arguments, Result> {
  handlers.set(name, handler as (...args: never[]) => unknown);
  const errandOf = (args: Arguments): Errand => ({ name, args, classes: pack(args).classes });

  function callWithin(timeout: number, queue: HMQ, ...args: Arguments): Result | undefined {
    let wake = call('send', thread.queue, queue, errandOf(args), timeout);
    while (wake.kind === 'errand') {
      serve(wake, true);
      wake = call('awaitAnswer', thread.queue, wake.pending);
    }
    if (wake.kind === 'unanswered' || !wake.value) return undefined;

    const outcome = unpack(wake.value as Packed<Outcome>);
    if ('error' in outcome) fail(outcome.error);
    copyBack(args, outcome.args);
    return outcome.result as Result;
  }

  return {
    callWithin,
    call: (queue, ...args) => callWithin(Infinity, queue, ...args),
    notify: (queue, ...args) => tell('notify', queue, errandOf(args)),
  };
}

const lentWork = perProgram(() => ({ last: 0, byTicket: new Map<number, () => void>() }));

const runLent = remote('runLent', (ticket: number) => lentWork().byTicket.get(ticket)?.());

/**
 * Runs `work` on the thread of this program that owns `queue`, and waits for that. Nothing is copied.
 * Undefined if that thread ends first.
 */
export function onThreadOf<T>(queue: HMQ, work: () => T): T | undefined {
  const lent = lentWork();
  const ticket = ++lent.last;
  let result: T | undefined;
  lent.byTicket.set(ticket, () => void (result = work()));
  try {
    runLent.call(queue, ticket);
  } finally {
    lent.byTicket.delete(ticket);
  }
  return result;
}

const rouseElsewhere = remote('rouse', () => undefined);

/** Has another thread's modal loop look again at whether it is done. */
export function rouse(queue: HMQ): void {
  if (queue !== thread.queue) rouseElsewhere.notify(queue);
}
