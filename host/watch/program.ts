// `pmdesk run --watch`: starts a program again when a file that it was built from changes.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Process } from '../../runtime/kernel/core/process';
import { Shell } from '../../runtime/kernel/shell/shell';
import type { Loaded } from '../builds';
import { BuildError } from '../c/builder';
import type { Desktop, Guest } from '../desktop';
import type { ProgramFile } from '../programs/locate';
import { describeError } from '../report';
import type { WatchedBuilder } from './builder';
import { FileBuilder } from './file-builder';
import { KeptPlace } from './place';
import { SourceBuilder } from './source-builder';

/** Files are polled, in ms, which works on any file system and however an editor saves. */
const INTERVAL = 150;
/** How long a new run is looked after closely, so that its window does not show in the wrong place. */
const START_LIMIT = 1000;

export class WatchedProgram {
  /** Its latest run. */
  process: Process;
  /** Resolves when its first build has ended, in whatever way. */
  readonly firstBuild: Promise<unknown>;
  private failure?: string;
  private readonly place: KeptPlace;
  private readonly builder: WatchedBuilder;

  constructor(
    private readonly desktop: Desktop,
    private readonly file: ProgramFile,
    private readonly guest?: Guest,
  ) {
    this.place = new KeptPlace(desktop.kernel);
    this.builder = file.isSource
      ? new SourceBuilder(file, desktop.builds, () => desktop.buildPrinter(guest))
      : new FileBuilder(file, desktop.clock, this.say);
    const loaded = this.build();
    this.firstBuild = loaded.catch(() => undefined);
    this.process = desktop.start(file, { args: [], guest }, loaded);
  }

  /** Goes on until it is aborted. The program that runs stays until its successor has been built. */
  async watch(signal: AbortSignal): Promise<void> {
    const { file, say } = this;
    signal.addEventListener('abort', () => this.builder.stop());
    await this.firstBuild;
    while (await this.change(signal)) {
      const before = this.failure;
      const loaded = await this.build().catch(() => undefined);
      if (signal.aborted) return;
      if (!loaded) {
        if (this.failure !== before) say(`${file.name} was not restarted.\n${this.failure}`);
        continue;
      }
      if (this.builder.wasNeedless) continue;
      say(`restarting ${file.name}.`);
      await this.restart(loaded);
    }
  }

  private readonly say = (text: string): void =>
    void (this.guest ?? this.desktop).print('stderr', `pmdesk: ${text}\n`);

  private async restart(loaded: Loaded): Promise<void> {
    const { desktop, file, guest, process: old } = this;
    const { kernel } = desktop;
    this.place.follow(old.pid);
    desktop.stopProgram(old.pid);
    // If it has crashed, that no longer counts: not for the exit status, and not in the shell.
    kernel.processes.delete(old.pid);
    guest?.processes.delete(old);
    kernel.service(Shell).announce({ kind: 'changed' });
    kernel.settle();
    this.process = desktop.start(file, { args: [], guest }, Promise.resolve(loaded));
    await desktop.started(START_LIMIT);
    this.place.follow(this.process.pid);
  }

  private async build(): Promise<Loaded> {
    try {
      const loaded = await this.builder.build();
      this.failure = undefined;
      return loaded;
    } catch (error) {
      this.failure = error instanceof BuildError ? error.reason : describeError(error);
      throw error;
    }
  }

  /** Waits until something has changed and has then stood still. False if it is aborted first. */
  private async change(signal: AbortSignal): Promise<boolean> {
    const { builder } = this;
    for (let last = builder.look().now; ;) {
      await sleep(INTERVAL, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return false;
      this.place.follow(this.process.pid);
      const { now, built } = builder.look();
      if (now === last && (now !== built || builder.isDue)) return true;
      last = now;
    }
  }
}
