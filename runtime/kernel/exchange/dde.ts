// Routes DDE messages, and knows each conversation so that it can end one whose window has gone.

import * as os2 from '../../common/abi/constants';
import { fail } from '../../common/abi/pm-error';
import type { HWND, PID } from '../../common/abi/types';
import type { Kernel } from '../kernel';

/** A monitor that falls behind keeps this many messages, and this many bytes of each. */
const MAX_TRAFFIC = 1000;
const MAX_RECORDED = 512;

export interface DdeParty {
  hwnd: HWND;
  program: string;
  /** It has posted WM_DDE_TERMINATE. */
  hasTerminated: boolean;
}

export interface DdeConversation {
  id: number;
  application: string;
  topic: string;
  client: DdeParty;
  server: DdeParty;
  messageCount: number;
  /** The program that opened it, and is charged for it. */
  opener: PID;
}

export interface DdeRecord {
  /** 0 for a message outside any conversation. */
  conversation: number;
  time: number;
  msg: number;
  /** The programs' names. */
  from: string;
  to: string;
  /** The start of the DDESTRUCT and what follows it. */
  block: Uint8Array | null;
}

/** How a block travels in a posted message. */
export interface DdeParcel {
  ddeBlock: Uint8Array;
}

interface Watcher {
  hwnd: HWND;
  msg: number;
  traffic: DdeRecord[];
  isTold: boolean;
}

const keyOf = (one: HWND, other: HWND) => (one < other ? `${one} ${other}` : `${other} ${one}`);

export class DdeRouter {
  /** By the two windows. */
  readonly conversations = new Map<string, DdeConversation>();
  readonly watchers = new Map<PID, Watcher>();
  /** How many blocks each program holds. */
  readonly held = new Map<PID, number>();
  private lastId = 0;

  constructor(private readonly kernel: Kernel) {
    kernel.on('windowsDestroyed', (gone) => this.forget(gone));
    kernel.on('processEnded', ({ pid }) => {
      this.held.delete(pid);
      this.watchers.delete(pid);
    });
  }

  open(client: HWND, server: HWND, application: string, topic: string, opener: PID): void {
    const party = (hwnd: HWND) => ({
      hwnd,
      program: this.queueOf(hwnd).process.name,
      hasTerminated: false,
    });
    const parties = { client: party(client), server: party(server) };
    this.close(keyOf(client, server));
    this.kernel.quotas.conversations.take(opener);
    const conversation = {
      id: ++this.lastId,
      application,
      topic,
      ...parties,
      messageCount: 0,
      opener,
    };
    this.conversations.set(keyOf(client, server), conversation);
    this.record(
      conversation,
      os2.WM_DDE_INITIATEACK,
      parties.server.program,
      parties.client.program,
    );
  }

  private close(key: string): void {
    const conversation = this.conversations.get(key);
    if (conversation) this.kernel.quotas.conversations.give(conversation.opener);
    this.conversations.delete(key);
  }

  /** False if the queue is full. */
  post(to: HWND, from: HWND, msg: number, block: Uint8Array | null, poster: PID): boolean {
    const [receiver, sender] = [this.queueOf(to), this.queueOf(from)];
    const parcel: DdeParcel | 0 = block && msg !== os2.WM_DDE_TERMINATE ? { ddeBlock: block } : 0;
    if (!this.kernel.queues.post(receiver, to, msg, from, parcel, poster)) return false;

    const conversation = this.conversations.get(keyOf(to, from));
    this.record(conversation, msg, sender.process.name, receiver.process.name, block);
    if (conversation && msg === os2.WM_DDE_TERMINATE) {
      const parties = [conversation.client, conversation.server];
      for (const party of parties) party.hasTerminated ||= party.hwnd === from;
      if (parties.every((party) => party.hasTerminated)) this.close(keyOf(to, from));
    }
    return true;
  }

  blockCount(): number {
    const waiting = this.kernel.queues.all().flatMap(({ posted }) => posted);
    const count = waiting.filter(
      ({ message }) => (message.mp2 as DdeParcel | null)?.ddeBlock,
    ).length;
    return [...this.held.values()].reduce((sum, each) => sum + each, count);
  }

  private queueOf(hwnd: HWND) {
    return this.kernel.queues.ofWindow(hwnd) ?? fail(os2.PMERR_INVALID_HWND);
  }

  private forget(gone: ReadonlySet<HWND>): void {
    for (const [pid, { hwnd }] of this.watchers) if (gone.has(hwnd)) this.watchers.delete(pid);
    for (const [key, conversation] of this.conversations) {
      const { client, server } = conversation;
      const [lost, left] = gone.has(client.hwnd) ? [client, server] : [server, client];
      if (!gone.has(lost.hwnd)) continue;
      this.close(key);
      if (lost.hasTerminated) continue;
      this.record(conversation, os2.WM_DDE_TERMINATE, lost.program, left.program);
      const { queues } = this.kernel;
      const queue = queues.ofWindow(left.hwnd);
      if (!queue) continue;
      // Nobody is left to retry, so this goes even into a full queue.
      const message = queues.message(left.hwnd, os2.WM_DDE_TERMINATE, lost.hwnd);
      queue.post(message, queues.nextKey(), Infinity);
      this.kernel.wake(queue.process);
    }
  }

  private record(
    conversation: DdeConversation | undefined,
    msg: number,
    from: string,
    to: string,
    whole: Uint8Array | null = null,
  ): void {
    if (conversation) conversation.messageCount++;
    const { queues } = this.kernel;
    for (const watcher of this.watchers.values()) {
      const block = whole && whole.slice(0, MAX_RECORDED);
      const entry = {
        conversation: conversation?.id ?? 0,
        time: this.kernel.time(),
        msg,
        from,
        to,
        block,
      };
      if (watcher.traffic.push(entry) > MAX_TRAFFIC) watcher.traffic.shift();
      const queue = watcher.isTold ? undefined : queues.ofWindow(watcher.hwnd);
      if (queue) watcher.isTold = queues.post(queue, watcher.hwnd, watcher.msg, 0, 0);
    }
  }
}
