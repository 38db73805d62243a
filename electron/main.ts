// Electron's main process: the kernel's host, with windows for a display.

import { join } from 'node:path';
import { app, Menu } from 'electron';
import { Desktop } from '../host/desktop';
import { joinDesktop } from '../host/join/guest';
import { admitGuests } from '../host/join/server';
import { ignoreClosedOutput } from '../host/output';
import { reportError } from '../host/report';
import { run } from '../host/run';
import { optionsFromEnvironment, type RunOptions } from '../host/run-options';
import { keepSpareWorker } from '../host/worker/spawn';
import { dump } from '../runtime/kernel/dump';
import { shareClipboard } from './clipboard';
import { DesktopWindow } from './desktop-window';
import { HostFileDialog } from './file-dialog';
import { installMenu } from './menu';
import { routeQuitting } from './quitting';
import { feedScreenReader } from './screen-reader';
import { SeamlessStage } from './seamless/stage';
import type { Stage } from './stage';
import { ensureSeamless, refuseWithoutSandbox } from './start-up';

/** A run that is looked at afterwards has the same screen each time. */
const isRepeatable = ({ script, screenshot, dump }: RunOptions) =>
  Boolean(script ?? screenshot ?? dump);

async function openDesktop(options: RunOptions): Promise<[Desktop, Stage]> {
  // Which stage it is depends on the settings, which the desktop reads.
  let stage: Stage = new DesktopWindow(isRepeatable(options) ? undefined : options.home);
  const display = {
    decodesVideo: true,
    show: (...batch: Parameters<Stage['show']>) => stage.show(...batch),
  };
  await app.whenReady();
  const desktop = new Desktop(display, options);
  const { shell } = desktop;
  const wantsSeamless = options.seamless ?? shell.settings.seamless;
  shell.isSeamless = wantsSeamless && (await ensureSeamless((text) => shell.report(text)));
  if (shell.isSeamless) stage = new SeamlessStage();
  const fileDialog = new HostFileDialog(shell);
  shell.choosePath = (request, done) =>
    void fileDialog
      .choose(request, stage.window)
      .catch((error) => void reportError(error))
      .then((path) => done(path ?? ''));
  routeQuitting(desktop.shutdown);
  desktop.shutdown.onQuestion = () => stage.comeForward?.();
  installMenu(desktop);
  shareClipboard(desktop);
  feedScreenReader(desktop, stage);
  await stage.open(desktop);
  return [desktop, stage];
}

async function main(): Promise<number> {
  const options = optionsFromEnvironment();
  app.setPath('userData', join(options.home, 'electron'));
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => undefined);
  await refuseWithoutSandbox();
  const joined = await joinDesktop(options);
  if (joined !== undefined) return joined;

  keepSpareWorker();
  const [desktop, stage] = await openDesktop(options);
  // For a debugger attached to the main process, as the tests are.
  Object.assign(globalThis, { pmdeskDump: () => dump(desktop.kernel, true) });
  const dismissGuests = await admitGuests(desktop, options.home, () => stage.comeForward?.()).catch(
    (error) => void reportError(error),
  );
  try {
    return await run(desktop, options);
  } finally {
    await dismissGuests?.();
    stage.close?.();
  }
}

ignoreClosedOutput();
// Electron's own handler shows a box that stops this thread, and so the kernel, until it is closed.
process.on('uncaughtException', reportError);

void main()
  .catch(reportError)
  .then((status) => app.exit(status));
