// Hosts a kernel in Node: real time, a worker for each program, fonts and a display. Electron's main
// process and the headless command both use this.

import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PID } from '../runtime/common/abi/types';
import { asHostPath, type HostPath, type HostPathLike } from '../runtime/common/base/paths';
import type { Capture } from '../runtime/common/display/protocol';
import type { Glyph, Outline, Typeface } from '../runtime/common/raster/glyphs';
import type { BuildProgress, Process } from '../runtime/kernel/core/process';
import type { HostClipboard } from '../runtime/kernel/exchange/clipboard';
import { HandleTables } from '../runtime/kernel/files/handles';
import type { Backlog, Compiled, KernelHost } from '../runtime/kernel/host';
import { Kernel, type Outcome } from '../runtime/kernel/kernel';
import { Players } from '../runtime/kernel/media/players';
import { Shell } from '../runtime/kernel/shell/shell';
import { Builds, type Loaded } from './builds';
import { BuildError } from './c/builder';
import { BuildStopped } from './c/builder/thread';
import { progressPrinter } from './c/builder/progress-printer';
import type { BuildListener } from './c/builder/protocol';
import { describeProgress } from './c/progress';
import type { Display } from './display';
import { DisplayFeed } from './display-feed';
import { fileHost } from './files/file-host';
import { Fonts } from './fonts';
import { Decoders } from './media';
import { backlogOf } from './output';
import { loadProgram } from './programs/load';
import { isExecutable, locateProgram, type ProgramFile } from './programs/locate';
import { RealClock } from './real-clock';
import { describeError } from './report';
import type { RunOptions } from './run-options';
import { DesktopShell } from './shell-host';
import { Shutdown } from './shutdown';
import type { WorkerData } from './worker/data';
import { spawnWorker } from './worker/spawn';

/** A program with this many commands still to be shown has to wait. */
const MAX_BACKLOG = 4096;
const MAX_PROGRAMS = 256;
/** The result of a program that was ended from outside. */
const STOPPED = 0;
/** A program that has worked this many ms without a pause is not waited for. */
const BUSY_LIMIT = 1500;
/** A picture waits this many ms even for such a one. */
const PAINT_LIMIT = 500;

type Settings = Pick<RunOptions, 'trace' | 'home' | 'columns'>;

type Launch = Pick<WorkerData, 'args' | 'folder' | 'entry'> & { guest?: Guest };

/** A command that has joined this desktop. Its programs, and those that they start, print to it. */
export interface Guest {
  /** Where its relative paths count from. */
  folder: string;
  trace: boolean;
  columns?: number;
  print(stream: 'stdout' | 'stderr', text: string | Uint8Array): Backlog | undefined;
  readonly processes: Set<Process>;
  /** Ends only these. */
  readonly shutdown: Shutdown;
}

interface Running {
  file: ProgramFile;
  launch: Launch;
  loaded: Promise<Loaded>;
  /** Stops its build. */
  stopper: AbortController;
  stop?(): Promise<unknown>;
  /** When its own code began to run, or it last made a window: signs of new work to wait for. */
  workingSince?: number;
  /** When its own code began to run, or it made its first window. */
  begunAt?: number;
  hasWindow?: boolean;
}

export const describeFailure = ({ name, hasBuildFailed }: Process, error: string): string =>
  `${name} ${hasBuildFailed ? 'could not be built' : 'has crashed'}.\n${error}`;

export class Desktop implements KernelHost {
  readonly clock = new RealClock();
  readonly builds = new Builds(this.clock);
  readonly files = fileHost;
  readonly fonts = new Fonts();
  readonly media: Decoders;
  readonly feed: DisplayFeed;
  readonly kernel: Kernel;
  readonly shutdown: Shutdown;
  readonly shell: DesktopShell;
  clipboard?: HostClipboard;
  /** The programs of all guests, whose failures are not this run's. */
  readonly brought = new WeakSet<Process>();
  private readonly running = new Map<PID, Running>();
  /** The workers of ended programs that may still run. */
  private readonly stopping = new Map<PID, Promise<unknown>>();
  /** Each is called when a program has ended. */
  private readonly onEnd = new Set<() => void>();

  constructor(
    display: Display,
    private readonly settings: Settings,
  ) {
    this.media = new Decoders(display.decodesVideo);
    this.feed = new DisplayFeed(display, () => this.kernel);
    this.kernel = new Kernel(this);
    this.shutdown = this.createShutdown();
    this.shell = new DesktopShell(this.kernel, this.shutdown, settings.home);
  }

  /** A shutdown of the programs that still run: all of them, or a guest's. */
  createShutdown(guest?: Pick<Guest, 'print' | 'processes'>): Shutdown {
    return new Shutdown({
      kernel: this.kernel,
      includes: (process) =>
        this.running.has(process.pid) && (!guest || guest.processes.has(process)),
      say: (text) => void (guest ?? this).print('stderr', `pmdesk: ${text}\n`),
    });
  }

  displayChanged(): void {
    this.feed.schedule();
  }

  glyphs(typeface: Typeface, codePoints: number[]): Glyph[] {
    return this.fonts.glyphs(typeface, codePoints);
  }

  outline(typeface: Typeface, codePoint: number): Outline {
    return this.fonts.outline(typeface, codePoint);
  }

  readPixels(capture: Capture, done: (pixels: Uint32Array | null) => void): void {
    void this.feed.capture(capture).then(
      (picture) => done(picture?.pixels ?? null),
      () => done(null),
    );
  }

  compile(path: HostPath, done: (result: Compiled | string) => void): void {
    void loadProgram({ name: '', path, isBundled: false }).catch(describeError).then(done);
  }

  print(
    stream: 'stdout' | 'stderr',
    text: string | Uint8Array,
    from: PID = 0,
  ): Backlog | undefined {
    const guest = this.running.get(from)?.launch.guest;
    if (guest) return guest.print(stream, text);
    process[stream].write(text);
    return backlogOf(process[stream]);
  }

  /** Shows a build on standard error, which for a guest is that of its command. */
  buildPrinter(guest?: Guest): BuildListener {
    const write = (text: string) => (guest ?? this).print('stderr', text);
    return progressPrinter(write, (guest ?? this.settings).columns);
  }

  /** An executable can start only .EXE files, and so can have nothing compiled. */
  startProgram(name: HostPathLike, args: string[], startedBy: PID, folder?: HostPath): PID {
    const { file: starter, launch } = this.running.get(startedBy) ?? {};
    try {
      const file = locateProgram(name, starter && dirname(starter.path));
      const isAllowed =
        this.running.size < MAX_PROGRAMS &&
        (!starter || !isExecutable(starter) || (isExecutable(file) && !file.isSource));
      return isAllowed ? this.start(file, { args, folder, guest: launch?.guest }).pid : 0;
    } catch (error) {
      this.print('stderr', `pmdesk: ${describeError(error)}\n`, startedBy);
      return 0;
    }
  }

  startThread(program: PID, name: string, argument: unknown): PID {
    const running = this.running.get(program);
    if (!running || isExecutable(running.file) || this.running.size >= MAX_PROGRAMS) return 0;
    const thread = this.start(
      running.file,
      { ...running.launch, entry: { name, argument } },
      running.loaded,
    );
    thread.parent = this.kernel.processes.get(program);
    return thread.pid;
  }

  stopProgram(pid: PID, exitCode = STOPPED): void {
    const process = this.kernel.processes.get(pid);
    if (process) this.end(process, { exitCode });
  }

  whenStopped(pid: PID, done: () => void): void {
    void Promise.resolve(this.stopping.get(pid)).then(done);
  }

  /** A program that cannot be loaded counts as crashed. */
  start(file: ProgramFile, launch: Launch = { args: [] }, ready?: Promise<Loaded>): Process {
    const process = this.kernel.createProcess(file.name);
    const stopper = new AbortController();
    const loaded =
      ready ??
      (file.isSource ? this.build(process, file, stopper, launch.guest) : loadProgram(file));
    const running: Running = { file, launch, loaded, stopper };
    if (launch.guest) this.brought.add(process);
    process.isTrusted = !isExecutable(file);
    process.launch = {
      path: file.isBundled ? file.name : file.path,
      args: launch.args,
      folder: launch.folder,
    };
    this.running.set(process.pid, running);
    launch.guest?.processes.add(process);
    this.launch(process, running).catch((error: unknown) => {
      if (error instanceof BuildStopped) return this.stopProgram(process.pid);
      process.hasBuildFailed = error instanceof BuildError;
      this.end(process, {
        error: error instanceof BuildError ? error.reason : describeError(error),
      });
    });
    return process;
  }

  /** The shell sees the progress too. */
  private async build(
    process: Process,
    file: ProgramFile,
    stopper: AbortController,
    guest?: Guest,
  ): Promise<Loaded> {
    const printer = this.buildPrinter(guest);
    const show = (building?: BuildProgress) => {
      if (building?.text === process.building?.text) return;
      process.building = building;
      this.kernel.service(Shell).announce({ kind: 'changed' });
      this.kernel.settle();
    };
    const listener: BuildListener = {
      ...printer,
      progress(progress) {
        const { done = 0, total } = progress;
        printer.progress(progress);
        show({ text: describeProgress(progress), part: total ? done / total : undefined });
      },
      finish() {
        printer.finish();
        show(undefined);
      },
    };
    const { loaded } = await this.builds.build(file, listener, stopper);
    return loaded;
  }

  private async launch(process: Process, running: Running): Promise<void> {
    const { kernel, feed } = this;
    const { name, path } = running.file;
    const { guest, ...launch } = running.launch;
    const home = asHostPath(this.settings.home);
    const { trace } = guest ?? this.settings;
    const { warnings, built, ...loaded } = await running.loaded;
    if (!this.running.has(process.pid)) return;
    for (const warning of launch.entry ? [] : warnings)
      this.print('stderr', `pmdesk: ${warning}\n`, process.pid);
    const data = {
      ...loaded,
      name,
      path,
      ...built,
      ...launch,
      trace,
      home,
      pid: process.pid,
      drives: this.shell.settings.drives,
      isTrusted: process.isTrusted,
      isBundled: running.file.isBundled,
      memory: kernel.shared.buffer,
    };
    running.stop = spawnWorker(data, {
      ended: (outcome) => this.end(process, outcome),
      request: (request, respond) => {
        if (running.begunAt === undefined || request.call[0] === 'createWindow') {
          running.workingSince = this.clock.now();
          if (!running.hasWindow) running.begunAt = running.workingSince;
          running.hasWindow ||= request.call[0] === 'createWindow';
        }
        const serve = () => kernel.serve(process, request, respond);
        if (kernel.screen.backlogOf(process) > MAX_BACKLOG) void feed.drained().then(serve);
        else serve();
      },
    });
  }

  private end(process: Process, outcome: Outcome): void {
    const running = this.running.get(process.pid);
    if (!running) return;
    // A thread that crashes takes its program along, and a program its threads.
    const isFatal = process.parent && 'error' in outcome;
    if ('error' in outcome && !isFatal)
      this.print('stderr', `pmdesk: ${describeFailure(process, outcome.error)}\n`, process.pid);
    this.running.delete(process.pid);
    running.stopper.abort();
    const stopped = running.stop?.().then(() => this.stopping.delete(process.pid));
    if (stopped) this.stopping.set(process.pid, stopped);
    this.kernel.endProcess(process, outcome);
    if (process.parent && isFatal) this.end(process.parent, outcome);
    for (const other of this.kernel.processes.values())
      if (other.parent === process) this.stopProgram(other.pid);
    for (const listener of this.onEnd) listener();
  }

  /** Resolves when no program is left, or none of the guest's. */
  emptied(guest?: Guest): Promise<void> {
    return new Promise((resolve) => {
      const check = () => {
        if ([...this.running.values()].some(({ launch }) => !guest || launch.guest === guest))
          return;
        this.onEnd.delete(check);
        resolve();
      };
      this.onEnd.add(check);
      check();
    });
  }

  /** Resolves when every program waits for something, apart from those that seem hung. */
  settled(limit: number): Promise<void> {
    const until = this.clock.now() + limit;
    return this.awaitRest(() => this.clock.now() >= until);
  }

  /** As `settled`, but once the newest program has had its time, none is waited for. */
  started(limit: number): Promise<void> {
    const until = this.clock.now() + limit;
    const hasHadItsTime = ({ begunAt = Infinity }: Running) =>
      this.clock.now() - begunAt >= BUSY_LIMIT;
    return this.awaitRest(
      () => this.clock.now() >= until || [...this.running.values()].every(hasHadItsTime),
    );
  }

  /** For a picture. A program that seems hung may only be slow, and about to show its work. */
  painted(): Promise<void> {
    const until = this.clock.now() + PAINT_LIMIT;
    return this.awaitRest(() => this.clock.now() >= until, Infinity);
  }

  private async awaitRest(isTimeUp: () => boolean, busyLimit = BUSY_LIMIT): Promise<void> {
    const isBusy = ([pid, { workingSince = Infinity }]: [PID, Running]) => {
      const process = this.kernel.processes.get(pid);
      const since = Math.max(workingSince, process?.busySince ?? 0);
      return (
        !process?.isAtRest &&
        !process?.building &&
        !process?.parked.get(1)?.wait.isAttentive &&
        this.clock.now() - since < busyLimit
      );
    };
    while ([...this.running].some(isBusy) && !isTimeUp()) await sleep(2);
  }

  /** Ends the workers. The kernel keeps its state. */
  async close(): Promise<void> {
    const stopping = [...this.running.values()].map(({ stop }) => stop?.());
    this.running.clear();
    for (const process of this.kernel.processes.values()) process.cancelWaits();
    this.kernel.service(Players).closeAll();
    await Promise.all([...stopping, ...this.stopping.values(), this.builds.stopAll()]);
    this.kernel.service(HandleTables).closeAll();
    this.clock.cancelAll();
  }
}
