// `pmdesk run --watch`: starts a program again when a file that it was built from changes.

import { existsSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Process } from '../../runtime/kernel/core/process';
import type { Compiled } from '../../runtime/kernel/host';
import { Shell } from '../../runtime/kernel/shell/shell';
import type { Desktop, Guest } from '../desktop';
import { holdsIds, writeIdTypes } from '../programs/id-types';
import { loadProgram } from '../programs/load';
import { isExecutable, type ProgramFile } from '../programs/locate';
import { describeError, reportError } from '../report';
import { findResourceFile } from '../resource-files';
import { KeptPlace } from './place';
import { TypeChecker } from './type-checker';

/** Files are polled, in ms, which works on any file system and however an editor saves. */
const INTERVAL = 150;
/** A build that failed may lack a file whose name nobody knows, so it is tried again this often. */
const RETRY_INTERVAL = 1000;
/** How long a new run is looked after closely, so that its window does not show in the wrong place. */
const START_LIMIT = 1000;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return 'missing';
  }
}

export class WatchedProgram {
  /** Its latest run. */
  process: Process;
  /** Each file as it was just before it was read, so that a change during a build is not missed. */
  private stamps = new Map<string, string>();
  private resourceFile?: string;
  private failure?: { message: string; at: number };
  private readonly place: KeptPlace;
  private readonly types?: TypeChecker;

  constructor(
    private readonly desktop: Desktop,
    private readonly file: ProgramFile,
    private readonly guest?: Guest,
  ) {
    this.place = new KeptPlace(desktop.kernel);
    if (/\.[cm]?ts$/i.test(file.path)) this.types = new TypeChecker(file.path, this.say);
    this.process = desktop.start(file, { args: [], guest }, this.build());
  }

  /** Goes on until it is aborted. The program that runs stays until its successor has been built. */
  async watch(signal: AbortSignal): Promise<void> {
    const { file, say } = this;
    signal.addEventListener('abort', () => this.types?.stop());
    while (await this.change(signal)) {
      const before = this.failure?.message;
      const loaded = await this.build().catch(() => undefined);
      if (signal.aborted) return;
      if (!loaded) {
        const message = this.failure?.message;
        if (message !== before) say(`${file.name} was not restarted.\n${message}`);
        continue;
      }
      say(`restarting ${file.name}.`);
      await this.restart(loaded);
    }
  }

  private readonly say = (text: string): void =>
    void (this.guest ?? this.desktop).print('stderr', `pmdesk: ${text}\n`);

  private async restart(loaded: Compiled): Promise<void> {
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

  private async build(): Promise<Compiled> {
    const { file } = this;
    const stamps = new Map<string, string>([[file.path, stampOf(file.path)]]);
    this.stamps = stamps;
    this.resourceFile = this.findResources();
    try {
      const loaded = await loadProgram(
        file,
        (path) => stamps.has(path) || stamps.set(path, stampOf(path)),
      );
      this.failure = undefined;
      this.refreshIdTypes();
      this.types?.check();
      return loaded;
    } catch (error) {
      this.failure = { message: describeError(error), at: this.desktop.clock.now() };
      this.refreshIdTypes(() => undefined);
      throw error;
    }
  }

  /** Only declarations that are there already are kept current. */
  private refreshIdTypes(complain: (error: unknown) => unknown = reportError): void {
    for (const path of this.stamps.keys()) {
      try {
        if (holdsIds(path) && existsSync(`${path}.d.ts`)) writeIdTypes(path);
      } catch (error) {
        complain(error);
      }
    }
  }

  private findResources(): string | undefined {
    return isExecutable(this.file) ? undefined : findResourceFile(this.file.path);
  }

  /** Waits until something has changed and has then stood still. False if it is aborted first. */
  private async change(signal: AbortSignal): Promise<boolean> {
    const look = () => [...[...this.stamps.keys()].map(stampOf), this.findResources()].join();
    for (let last = look(); ;) {
      await sleep(INTERVAL, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return false;
      this.place.follow(this.process.pid);
      const [now, built] = [look(), [...this.stamps.values(), this.resourceFile].join()];
      const isDue = this.desktop.clock.now() > (this.failure?.at ?? Infinity) + RETRY_INTERVAL;
      if (now === last && (now !== built || isDue)) return true;
      last = now;
    }
  }
}
