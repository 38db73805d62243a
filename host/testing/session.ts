// A headless desktop under a test's control: its output, its waiting, and its programs' crashes.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describeFailure, Desktop } from '../desktop';
import { HeadlessDisplay } from '../display';
import { UserError } from '../report';
import type { Action } from '../script/parse';
import { PATIENCE, Player } from '../script/player';
import type { DesktopOptions, FilePath } from './api';

export const pathOf = (path: FilePath): string =>
  typeof path === 'string' ? path : fileURLToPath(path.href);

export class Session {
  readonly output = { stdout: '', stderr: '' };
  private readonly player: Player;
  private readonly crashes: string[] = [];
  /** Ends the step that is under way. */
  private interruption = new AbortController();
  private isClosed = false;

  private constructor(
    readonly desktop: Desktop,
    readonly home: string,
    readonly timeout: number,
    private readonly isHomeTemporary: boolean,
  ) {
    this.player = new Player(desktop, [], timeout);
    desktop.print = (stream, text) => void (this.output[stream] += Buffer.from(text).toString());
    desktop.kernel.on('processEnded', (process) => {
      if (process.error === null || process.parent) return;
      this.crashes.push(describeFailure(process, process.error));
      this.interruption.abort();
    });
  }

  static open({ home, timeout = PATIENCE, trace = false }: DesktopOptions): Session {
    if (!(timeout > 0))
      throw new UserError(`openDesktop: the timeout must be above 0 ms, not ${timeout}.`);
    const folder =
      home === undefined ? mkdtempSync(join(tmpdir(), 'pmdesk-test-')) : resolve(pathOf(home));
    const desktop = new Desktop(new HeadlessDisplay(), { home: folder, trace });
    return new Session(desktop, folder, timeout, home === undefined);
  }

  /** Runs a step between two looks for a crash. Each crash fails one step, so a test can go on. */
  async step<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    this.check(name);
    try {
      return await work();
    } finally {
      this.check(name);
    }
  }

  perform(name: string, action: Action): Promise<void> {
    return this.step(name, () =>
      this.player.playStep({ ...action, place: name }, this.interruption.signal),
    );
  }

  /** Waits until `look` finds something, and then for the programs to come to rest. */
  until<T>(name: string, look: () => T | undefined, complaint: string): Promise<T> {
    const { desktop, timeout } = this;
    return this.step(name, async () => {
      const deadline = desktop.builds.now() + timeout;
      for (;;) {
        const found = look();
        if (found !== undefined) {
          await desktop.settled(timeout);
          return look() ?? found;
        }
        if (desktop.builds.now() > deadline)
          throw new UserError(`${name}: ${complaint} after ${timeout / 1000} seconds`);
        await sleep(10, undefined, this.interruption);
      }
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.interruption.abort();
    await this.desktop.close();
    if (this.isHomeTemporary) rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  private check(name: string): void {
    if (this.isClosed) throw new UserError(`${name}: the desktop is closed.`);
    if (!this.crashes.length) return;
    this.interruption = new AbortController();
    throw new UserError(`${name}: ${this.crashes.splice(0).join('\n')}`);
  }
}
