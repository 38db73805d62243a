// Named pipes. A server makes instances of a name, and each connects to one client at a time.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import type { Kernel } from '../kernel';
import { OpenFile } from './open-file';
import { PIPE_BYTES, PipeBuffer, type Taken } from './pipe-buffer';

export interface PipeModes {
  /** An NP_ACCESS_ value, which is also the OPEN_ACCESS_ value of the server's end. */
  access: number;
  hasMessages: boolean;
  /** Of the server's end. */
  readsMessages: boolean;
  waits: boolean;
  /** The first instance of a name decides these two. */
  maxInstances: number;
  timeout: number;
}

/** One instance of a name. */
class Pipe {
  state: 'disconnected' | 'listening' | 'connected' | 'closing' = 'disconnected';
  readonly server: PipeEnd;
  /** The latest. It can read what is left for it until another connects. */
  client?: PipeEnd;
  /** With those of clients that have been disconnected. */
  openEnds = 0;

  constructor(
    readonly pipes: Pipes,
    readonly name: string,
    readonly creator: PID,
    readonly modes: PipeModes,
  ) {
    this.server = new PipeEnd(this, modes.access, modes.readsMessages, modes.waits);
  }

  become(state: Pipe['state']): void {
    this.state = state;
    this.pipes.changed();
  }
}

/** Its methods return undefined while the caller has to wait. */
export class PipeEnd extends OpenFile {
  readonly type = os2.HANDTYPE_PIPE;
  private readonly unread = new PipeBuffer();

  constructor(
    readonly pipe: Pipe,
    access: number,
    private readonly readsMessages: boolean,
    private readonly waits: boolean,
  ) {
    super(access);
    pipe.openEnds++;
  }

  get isServer(): boolean {
    return this === this.pipe.server;
  }

  /** The other end, while the two are connected. */
  private get peer(): PipeEnd | undefined {
    const { state, server, client } = this.pipe;
    if (state !== 'connected') return undefined;
    if (this.isServer) return client;
    return this === client ? server : undefined;
  }

  /** Another thread may close the handle on which one waits. */
  private checkOpen(): void {
    if (!this.uses) refuse(os2.ERROR_INVALID_HANDLE);
  }

  /** Once the other end has gone, it reads as empty. */
  read(size: number): Taken | undefined {
    this.checkOpen();
    if (!this.unread.isEmpty) {
      this.pipe.pipes.changed();
      return this.readsMessages ? this.unread.takeMessage(size) : this.unread.takeBytes(size);
    }
    if (this.peer) return this.waits ? undefined : refuse(os2.ERROR_NO_DATA);
    if (this.isServer && this.pipe.state !== 'closing') refuse(os2.ERROR_PIPE_NOT_CONNECTED);
    return { bytes: new Uint8Array(), isCut: false };
  }

  /** Returns how many bytes it has written: all or none. */
  write(bytes: Uint8Array): number | undefined {
    this.checkOpen();
    const isBroken = this.pipe.state === 'closing';
    const { unread } =
      this.peer ?? refuse(isBroken ? os2.ERROR_BROKEN_PIPE : os2.ERROR_PIPE_NOT_CONNECTED);
    if (bytes.length > PIPE_BYTES) refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
    if (!bytes.length) return 0;
    if (!unread.hasRoomFor(bytes.length)) return this.waits ? undefined : 0;
    unread.add(bytes);
    this.pipe.pipes.changed();
    return bytes.length;
  }

  /** True when the other end has read all that this one has written, or has gone. */
  drained(): true | undefined {
    return (this.peer?.unread.isEmpty ?? true) || undefined;
  }

  listen(): void {
    if (this.pipe.state === 'closing') refuse(os2.ERROR_BROKEN_PIPE);
    if (this.pipe.state === 'disconnected') this.pipe.become('listening');
  }

  /** True when a client has come. */
  connected(): true | undefined {
    this.checkOpen();
    const { state } = this.pipe;
    if (state === 'connected' || state === 'closing') return true;
    return this.waits && state === 'listening' ? undefined : refuse(os2.ERROR_PIPE_NOT_CONNECTED);
  }

  /** Makes the client's end for a server's end that listens. */
  accept(access: number): PipeEnd {
    const { pipe } = this;
    pipe.client?.unread.clear();
    pipe.client = new PipeEnd(pipe, access, pipe.modes.hasMessages, true);
    pipe.become('connected');
    return pipe.client;
  }

  disconnect(): void {
    this.unread.clear();
    this.pipe.become('disconnected');
  }

  override get mayRead(): boolean {
    return super.mayRead && (this.isServer || this.pipe.server.mayWrite);
  }

  override get mayWrite(): boolean {
    return super.mayWrite && (this.isServer || this.pipe.server.mayRead);
  }

  override close(done: () => void): void {
    const { pipe } = this;
    this.unread.clear();
    pipe.become(this.isServer || this.peer ? 'closing' : pipe.state);
    if (--pipe.openEnds === 0) pipe.pipes.remove(pipe);
    done();
  }
}

const canonical = (name: string) => name.toUpperCase().replaceAll('/', '\\');

export class Pipes {
  /** Each is charged to its creator until all its ends are closed. */
  readonly all = new Set<Pipe>();

  constructor(private readonly kernel: Kernel) {}

  /** Whoever waits for a pipe looks again. */
  changed(): void {
    for (const process of this.kernel.processes.values()) this.kernel.wake(process);
  }

  private instancesOf(name: string): Pipe[] {
    return [...this.all].filter((pipe) => pipe.server.uses && pipe.name === canonical(name));
  }

  private requireInstances(name: string): Pipe[] {
    const instances = this.instancesOf(name);
    return instances.length ? instances : refuse(os2.ERROR_PATH_NOT_FOUND);
  }

  /** Returns the server's end of a new instance. */
  create(creator: PID, name: string, modes: PipeModes): PipeEnd {
    if (!/^\\PIPE\\./.test(canonical(name))) refuse(os2.ERROR_PATH_NOT_FOUND);
    const others = this.instancesOf(name);
    const { maxInstances, timeout } = others.at(0)?.modes ?? modes;
    if (!maxInstances) refuse(os2.ERROR_INVALID_PARAMETER);
    if (others.length >= maxInstances) refuse(os2.ERROR_PIPE_BUSY);
    this.kernel.quotas.pipes.take(creator);
    const pipe = new Pipe(this, canonical(name), creator, { ...modes, maxInstances, timeout });
    this.all.add(pipe);
    return pipe.server;
  }

  remove(pipe: Pipe): void {
    this.all.delete(pipe);
    this.kernel.quotas.pipes.give(pipe.creator);
  }

  /** The server's end of an instance that waits for a client. */
  listener(name: string): PipeEnd | undefined {
    return this.requireInstances(name).find(({ state }) => state === 'listening')?.server;
  }

  /** How many ms a client waits for an instance by default. */
  timeoutOf(name: string): number {
    return this.requireInstances(name)[0].modes.timeout;
  }
}
