// One `pmdesk run`, on either display.

import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Process } from '../runtime/kernel/core/process';
import { dump } from '../runtime/kernel/dump';
import type { Loaded } from './builds';
import type { Desktop, Guest } from './desktop';
import { locateProgram, type ProgramFile } from './programs/locate';
import { describeError } from './report';
import type { RunOptions } from './run-options';
import { saveScreenshot, writeOutput } from './screenshot';
import { readScript } from './script/parse';
import { Player } from './script/player';
import { WatchedProgram } from './watch/program';

/** How long a program may take to load before the next one starts beside it. */
const START_LIMIT = 10_000;
/** How long programs get to finish what they are painting when the run ends. */
const END_LIMIT = 500;
const MAX_DELAY = 0x7fffffff;

function statusOf(all: Process[], named: Process[]): number {
  if ([...named, ...all].some(({ state }) => state === 'crashed')) return 1;
  const result = named.find(({ exitCode }) => exitCode)?.exitCode ?? 0;
  // Only the low byte reaches the shell, where a failure must not turn into 0.
  return result && (result & 0xff || 1);
}

class Run {
  private readonly named: { process: Process }[] = [];
  private readonly ending = new AbortController();
  private status = 0;

  constructor(
    private readonly desktop: Desktop,
    private readonly options: RunOptions,
    private readonly guest?: Guest,
  ) {}

  async perform(): Promise<number> {
    const { desktop, options, guest } = this;
    // What can be refused is refused before anything starts.
    const files = options.programs.map((name) => locateProgram(name, guest?.folder));
    const player = options.script === undefined ? undefined : this.readPlayer(options.script);
    const shutdowns = guest ? [guest.shutdown, desktop.shutdown] : [desktop.shutdown];
    for (const { preparations } of shutdowns) preparations.add(this.record);
    const closed = Promise.race(shutdowns.map(({ completed }) => completed));
    const playing = this.play(files, closed, player);
    const failure = await Promise.race([playing, closed]).then(() => 0, this.report);
    this.ending.abort();

    const [own] = shutdowns;
    if (own.waitsForUser) await this.record();
    // The run is over, so nobody is left to answer a shutdown that it has begun.
    if (own.attempt) own.insist();
    while (own.attempt) await own.attempt;
    if (!shutdowns.some(({ attempt, isComplete }) => attempt || isComplete)) await this.record();
    for (const { preparations } of shutdowns) preparations.delete(this.record);
    if (!guest) await desktop.close();
    else if (!desktop.shutdown.attempt)
      for (const { pid } of guest.processes) desktop.stopProgram(pid);
    return failure || this.status;
  }

  private here(path: string): string {
    return this.guest ? resolve(this.guest.folder, path) : path;
  }

  private readonly report = (error: unknown): number => {
    (this.guest ?? this.desktop).print('stderr', `pmdesk: ${describeError(error)}\n`);
    return 1;
  };

  private readPlayer(script: string): Player {
    const steps = readScript(this.here(script)).map((step) =>
      step.verb === 'screenshot' ? { ...step, path: this.here(step.path) } : step,
    );
    return new Player(this.desktop, steps);
  }

  /** Nothing starts unless all can be built. A watched program may be mended, and builds itself. */
  private async buildAll(files: ProgramFile[]): Promise<Map<ProgramFile, Promise<Loaded>>> {
    const { desktop, options, guest, ending } = this;
    const built = new Map<ProgramFile, Promise<Loaded>>();
    for (const file of files.filter(({ isSource }) => isSource && !options.watch)) {
      const { loaded } = await desktop.builds.build(file, desktop.buildPrinter(guest), ending);
      built.set(file, Promise.resolve(loaded));
    }
    return built;
  }

  /** The time that builds take meanwhile does not count. */
  private async letPass(duration: number): Promise<void> {
    const { builds } = this.desktop;
    const until = builds.now() + duration;
    for (let left = duration; left > 0; left = until - builds.now())
      await sleep(Math.min(left, MAX_DELAY), undefined, { signal: this.ending.signal });
  }

  private async play(files: ProgramFile[], closed: Promise<void>, player?: Player): Promise<void> {
    const { desktop, options, guest } = this;
    const { signal } = this.ending;
    const built = await this.buildAll(files);
    // One after the other, so that stacking and focus are the same in every run.
    for (const file of files) {
      if (signal.aborted) return;
      const watched = options.watch && !file.isBundled && new WatchedProgram(desktop, file, guest);
      if (watched) void watched.watch(signal).catch(this.report);
      if (watched) await watched.firstBuild;
      if (signal.aborted) return;
      this.named.push(
        watched || { process: desktop.start(file, { args: [], guest }, built.get(file)) },
      );
      await desktop.started(START_LIMIT);
    }
    const { seconds } = options;
    const timeUp = seconds === undefined ? [] : [this.letPass(seconds * 1000)];
    if (player) await Promise.race([player.play(signal), ...timeUp]);
    const over = options.watch ? closed : desktop.emptied(guest);
    if (!player || timeUp.length) await Promise.race([over, ...timeUp]);
    player?.checkFinished();
  }

  /** Takes the dump, the screenshot and the status. For a shutdown, that is before programs end. */
  private readonly record = async (): Promise<void> => {
    const { desktop, options, guest } = this;
    try {
      await desktop.settled(END_LIMIT);
      if (options.dump)
        writeOutput(this.here(options.dump), `${JSON.stringify(dump(desktop.kernel), null, 2)}\n`);
      if (options.screenshot) await saveScreenshot(desktop, this.here(options.screenshot));
      const own =
        guest?.processes ??
        [...desktop.kernel.processes.values()].filter((each) => !desktop.brought.has(each));
      this.status = statusOf(
        [...own],
        this.named.map(({ process }) => process),
      );
    } catch (error) {
      this.status = this.report(error);
    }
  };
}

/**
 * Runs until the programs, the script or the time end, or a shutdown completes. Returns the exit
 * status. A guest's run ends only its own programs; any other closes the desktop.
 */
export const run = (desktop: Desktop, options: RunOptions, guest?: Guest): Promise<number> =>
  new Run(desktop, options, guest).perform();
