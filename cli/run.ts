import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { requestFor } from '../host/c/builder';
import { terminalColumns } from '../host/c/builder/progress-printer';
import { Desktop } from '../host/desktop';
import { HeadlessDisplay } from '../host/display';
import { hasDisplay } from '../host/electron-binary';
import { joinDesktop } from '../host/join/guest';
import { defaultHome } from '../host/paths';
import { locateProgram } from '../host/programs/locate';
import { UserError } from '../host/report';
import { run } from '../host/run';
import type { RunOptions } from '../host/run-options';
import { readScript } from '../host/script/parse';
import { onStopSignal } from '../host/signals';
import { buildAtTerminal } from './build';
import { runElectron } from './electron';

/** This many ms after a shutdown, a signal kills again. */
const KILLABLE_AFTER = 1000;

interface Flags extends Partial<Omit<RunOptions, 'programs' | 'seconds'>> {
  headless?: boolean;
  for?: number;
}

/** Only a script can answer a program's question. Ctrl+C still gives the screenshot and the dump. */
async function runHeadless(options: RunOptions): Promise<number> {
  const desktop = new Desktop(new HeadlessDisplay(), options);
  if (options.script === undefined) desktop.shutdown.expectNoUser();
  const release = onStopSignal(() => desktop.shutdown.insist());
  // A program that is stuck in a call of the system can keep the process from ending.
  void desktop.shutdown.completed.then(() => setTimeout(release, KILLABLE_AFTER).unref());
  return run(desktop, options).finally(release);
}

async function runInElectron(options: RunOptions): Promise<number> {
  // What can be refused is refused before a window opens.
  const files = options.programs.map((name) => locateProgram(name));
  if (options.script !== undefined) readScript(options.script);
  for (const { name, path, isSource } of files)
    if (isSource && !options.watch) await buildAtTerminal(name, requestFor(path));
  const joined = await joinDesktop(options);
  if (joined !== undefined) return joined;
  if (!hasDisplay())
    throw new UserError('there is no display. Use `pmdesk run --headless` to run without one.');
  return runElectron(options);
}

export async function runPrograms(programs: string[], flags: Flags): Promise<void> {
  const { headless, for: seconds, trace = false, home = defaultHome(), ...files } = flags;
  const options = {
    ...files,
    programs,
    seconds,
    trace,
    home: resolve(home),
    columns: terminalColumns(),
  };
  process.exitCode = await (headless ? runHeadless : runInElectron)(options);
}

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!text.trim() || !Number.isFinite(seconds) || seconds < 0)
    throw new InvalidArgumentError('It must be a number of seconds.');
  return seconds;
}

export function runCommand(): Command {
  return new Command('run')
    .description('run programs together on one desktop')
    .argument(
      '<program...>',
      "a .c, .cpp, .ts, .js or .exe file, a makefile, a folder of C sources, or a bundled program's name",
    )
    .option('--headless', 'run in plain Node, with no Electron and no display')
    .option('--seamless', 'show each frame as a window of its own, with no desktop')
    .option('--no-seamless', 'show the desktop, whatever the settings say')
    .option('--for <seconds>', 'end after that time', parseSeconds)
    .option('--script <file>', 'play a script of clicks, keys and checks')
    .option('--screenshot <file.png>', 'save the screen when the run ends')
    .option('--dump <file.json>', 'save the programs and windows when the run ends')
    .option('--watch', 'restart a program when its sources or resources change')
    .option('--trace', 'print API calls and messages on standard error')
    .option('--home <dir>', 'where the profile and drive C: live')
    .action(runPrograms);
}
