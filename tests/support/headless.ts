// A whole desktop with real programs, hosted in the test's own thread so that the test can reach in.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Desktop } from '../../host/desktop';
import { HeadlessDisplay } from '../../host/display';
import { locateProgram } from '../../host/programs/locate';
import { parseScript } from '../../host/script/parse';
import { Player } from '../../host/script/player';
import { dump } from '../../runtime/kernel/dump';
import { folderWith } from './command';

/** Starts the launcher among `files`. Given the `folder` of an earlier desktop, it has that one's home. */
export async function openLauncher(files = {}, folder = folderWith(files)) {
  const home = join(folder, 'home');
  const desktop = new Desktop(new HeadlessDisplay(), { home, trace: false });
  const { kernel } = desktop;
  let output = '';
  desktop.print = (_stream, text) => void (output += text);
  onTestFinished(() => desktop.close());

  const play = (...lines) =>
    new Player(desktop, parseScript(lines.join('\n'), 'test')).play(new AbortController().signal);
  async function start(name, ...args) {
    const process = desktop.start(locateProgram(name, folder), { args });
    await desktop.settled(20_000);
    return process;
  }
  await start('launcher');
  const saved = join(home, 'desktop.json');

  return {
    desktop,
    folder,
    play,
    start,
    output: () => output,
    /** A path in the folder, as a script's `type` needs it. */
    typed: (name) => JSON.stringify(join(folder, name)),
    saved: () => (existsSync(saved) ? JSON.parse(readFileSync(saved, 'utf8')) : undefined),
    programs: () => dump(kernel).programs.map(({ name, state }) => `${name} ${state}`),
    topLevel: () => dump(kernel).windows.filter(({ visible }) => visible),
    frame: (title) => dump(kernel).windows.find(({ text }) => text === title),
    async input(event) {
      kernel.handleInput({ shift: false, ctrl: false, alt: false, ...event });
      await desktop.settled(5000);
    },
    /** As when the user closes the desktop. */
    async shutDown() {
      desktop.shell.shutDown();
      await desktop.shutdown.completed;
      await desktop.close();
    },
  };
}
