// How a second command talks to the running desktop of its home: lines of JSON on a local socket.

import { readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { RunOptions } from '../run-options';

export const VERSION = 1;
const MAX_LINE = 16 << 20;

/** What only the home's owner can read, and so what admits a command. */
export interface Invitation {
  version: number;
  address: string;
  token: string;
}

/** `stop` is Ctrl+C. The options' paths count from `folder`. */
export type ToDesktop = { token: string; options: RunOptions; folder: string } | { stop: true };

/** `joined` also answers each `stop`, so that a desktop which is stuck shows as such. */
export type ToGuest =
  { joined: true } | { stream: 'stdout' | 'stderr'; base64: string } | { status: number };

/** Between the command and its own Electron. `restartWith` holds flags that Chromium reads only at its start. */
export type ToCommand = { heard: true } | { restartWith: string[] };

export const invitationPath = (home: string): string => join(home, 'desktop.lock');

export function readInvitation(home: string): Invitation | undefined {
  try {
    const found = JSON.parse(readFileSync(invitationPath(home), 'utf8')) as Invitation;
    return found.version === VERSION && typeof found.address === 'string' ? found : undefined;
  } catch {
    return undefined;
  }
}

export function sendLine(socket: Socket, message: ToDesktop | ToGuest | ToCommand): void {
  if (socket.writable) socket.write(`${JSON.stringify(message)}\n`);
}

/** The connection is dropped at the first line that is too long, is no JSON, or that `take` throws at. */
export function readLines<T>(socket: Socket, take: (message: T) => void): void {
  let rest = '';
  socket.setEncoding('utf8').on('data', (text: string) => {
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    try {
      for (const line of lines) if (!socket.destroyed) take(JSON.parse(line) as T);
    } catch {
      socket.destroy();
    }
    if (rest.length > MAX_LINE) socket.destroy();
  });
}
