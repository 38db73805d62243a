// Every way in which the host can ask pmdesk to quit leads to the programs' shutdown.

import { app, powerMonitor } from 'electron';
import { holdLifeline, LIFELINE_VARIABLE } from '../host/join/lifeline';
import type { Shutdown } from '../host/shutdown';
import { onStopSignal } from '../host/signals';

/** To be called before the first window is made. */
export function routeQuitting(shutdown: Shutdown): void {
  const request = (event?: { preventDefault(): void }) => {
    event?.preventDefault();
    shutdown.request();
  };
  app.on('before-quit', request);
  // The computer is shutting down: the first on Linux and macOS, the second on Windows, where
  // every window is asked.
  powerMonitor.on('shutdown', request);
  app.on('browser-window-created', (_event, window) => window.on('query-session-end', request));

  onStopSignal(() => shutdown.interrupt());
  const lifeline = process.env[LIFELINE_VARIABLE];
  if (lifeline) holdLifeline(lifeline, shutdown);
}
