// What Chromium settles before any of our code runs, and that may be wrong for pmdesk.

import { app, dialog } from 'electron';
import { appImageAdvice } from '../host/electron-binary/sandbox';
import { askForRestart, LIFELINE_VARIABLE } from '../host/join/lifeline';
import { UserError } from '../host/report';
import { seamlessSupport, X11_FLAG } from './seamless/window-system';

/** An AppImage's own script turns the sandbox off where the system forbids it. */
export async function refuseWithoutSandbox(): Promise<void> {
  const advice = appImageAdvice(process.env, app.commandLine.hasSwitch('no-sandbox'));
  if (!advice) return;
  await app.whenReady();
  console.error(advice);
  await dialog.showMessageBox({ type: 'error', title: 'pmdesk', message: advice });
  throw new UserError('it does not run without the sandbox.');
}

/** False if seamless mode cannot work. Where it can after a restart, this never returns. */
export async function ensureSeamless(report: (text: string) => void): Promise<boolean> {
  const chosen = app.commandLine.getSwitchValue('ozone-platform');
  const support = seamlessSupport(process.platform, process.env, chosen);
  if (support === 'onX11') {
    const lifeline = process.env[LIFELINE_VARIABLE];
    if (lifeline) await askForRestart(lifeline, [X11_FLAG]);
    else
      app.relaunch({ args: [...process.argv.slice(1), X11_FLAG], execPath: process.env.APPIMAGE });
    app.exit();
    return new Promise(() => undefined);
  }
  if (support === 'none')
    report(
      'Seamless mode has to place windows, which Wayland forbids, and XWayland is not running. The desktop is shown instead.',
    );
  return support === 'ready';
}
