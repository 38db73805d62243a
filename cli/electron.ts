// Starts Electron for a run, and stands in for it at the terminal.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { findElectron, sandboxFlags } from '../host/electron-binary';
import { Lifeline, LIFELINE_VARIABLE } from '../host/join/lifeline';
import { DIST } from '../host/paths';
import { OPTIONS_VARIABLE, type RunOptions } from '../host/run-options';
import { onStopSignal } from '../host/signals';

/** Returns Electron's exit status. `flags` are Chromium's. */
export async function runElectron(options: RunOptions, flags: string[] = []): Promise<number> {
  const executable = await findElectron();
  const lifeline = new Lifeline();
  await lifeline.open();
  const env = {
    ...process.env,
    [OPTIONS_VARIABLE]: JSON.stringify(options),
    [LIFELINE_VARIABLE]: lifeline.address,
    ELECTRON_RUN_AS_NODE: undefined,
  };
  const args = [...sandboxFlags(), ...flags, '--log-level=3', join(DIST, 'electron-main.js')];
  // Detached, it gets the terminal's signals only by the lifeline, and outlives a killed command.
  const electron = spawn(executable, args, { env, stdio: 'inherit', detached: true });
  const release = onStopSignal(() =>
    lifeline.isStuck ? electron.kill('SIGKILL') : lifeline.interrupt(),
  );
  const [status] = (await once(electron, 'exit').finally(() => {
    release();
    lifeline.close();
  })) as [number | null];
  return lifeline.restartWith ? runElectron(options, lifeline.restartWith) : (status ?? 1);
}
