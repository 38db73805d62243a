// The link between the command and the Electron that it has started. Signals cannot do its work:
// on Windows, sending one kills at once, and elsewhere a terminal's Ctrl+C also ends the pages,
// which then cannot show a program's question.

import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import type { Shutdown } from '../shutdown';
import { chooseAddress } from './address';
import { readLines, sendLine, type ToCommand } from './protocol';

/** Carries the address to Electron. */
export const LIFELINE_VARIABLE = 'PMDESK_LIFELINE';

/** An Electron that leaves Ctrl+C unanswered for this many ms is stuck. */
const PATIENCE = 3000;

/** The command's end. */
export class Lifeline {
  private readonly place = chooseAddress();
  private readonly server = createServer((socket) => this.accept(socket));
  private socket?: Socket;
  private unansweredSince = Infinity;
  /** Set once Electron has asked to be started again, with these flags. */
  restartWith?: string[];

  get address(): string {
    return this.place.address;
  }

  get isStuck(): boolean {
    return performance.now() - this.unansweredSince > PATIENCE;
  }

  async open(): Promise<void> {
    await once(this.server.listen(this.address), 'listening');
  }

  /** Passes Ctrl+C on, now or as soon as Electron listens. */
  interrupt(): void {
    this.unansweredSince = Math.min(this.unansweredSince, performance.now());
    if (this.socket) sendLine(this.socket, { stop: true });
  }

  close(): void {
    this.socket?.destroy();
    this.server.close();
    this.place.release();
  }

  private accept(socket: Socket): void {
    this.socket = socket.on('error', () => undefined);
    readLines<ToCommand>(socket, (message) => {
      if ('heard' in message) return void (this.unansweredSince = Infinity);
      this.restartWith = message.restartWith;
      socket.end();
    });
    if (this.unansweredSince < Infinity) this.interrupt();
  }
}

/** Electron's end. */
export function holdLifeline(address: string, shutdown: Shutdown): void {
  const socket = connect(address)
    .on('error', () => undefined)
    .on('close', () => shutdown.hangUp());
  readLines(socket, () => {
    // Once all is saved, an Electron that does not end may be killed.
    if (!shutdown.isComplete) sendLine(socket, { heard: true });
    shutdown.interrupt();
  });
}

/** Resolves when the command knows that it is to start Electron again once this one has ended. */
export function askForRestart(address: string, restartWith: string[]): Promise<unknown> {
  const socket = connect(address).on('error', () => undefined);
  sendLine(socket, { restartWith });
  return new Promise((closed) => socket.resume().once('close', closed));
}
