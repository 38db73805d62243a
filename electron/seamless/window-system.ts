// What seamless mode needs of the host's window system.

import type { BrowserWindowConstructorOptions } from 'electron';

export const X11_FLAG = '--ozone-platform=x11';

/**
 * A hidden window that is exactly its bounds. Windows gives a thick frame even to one without a
 * frame, and with it a border and a least size.
 */
export const BARE_WINDOW = {
  show: false,
  frame: false,
  thickFrame: false,
  resizable: false,
  fullscreenable: false,
  maximizable: false,
  roundedCorners: false,
} satisfies BrowserWindowConstructorOptions;

/**
 * Whether this process can place windows, or one on X11 could. Wayland forbids it, and from
 * Electron 38 on it is the default in its sessions. `chosen` is the value of `--ozone-platform`.
 */
export function seamlessSupport(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  chosen: string,
): 'ready' | 'onX11' | 'none' {
  const system = !chosen || chosen === 'auto' ? env.XDG_SESSION_TYPE : chosen;
  if (platform !== 'linux' || system !== 'wayland') return 'ready';
  return env.DISPLAY ? 'onX11' : 'none';
}
