// The running desktop's side: it runs what other commands bring, and sends them its output.

import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import type { Process } from '../../runtime/kernel/core/process';
import type { Desktop, Guest } from '../desktop';
import { backlogOf } from '../output';
import { describeError } from '../report';
import { run } from '../run';
import { chooseAddress } from './address';
import { reach } from './guest';
import {
  type Invitation,
  invitationPath,
  readInvitation,
  readLines,
  sendLine,
  type ToDesktop,
  VERSION,
} from './protocol';

const CHUNK = 1 << 20;
const FAREWELL_LIMIT = 1000;

const digest = (text: string) => createHash('sha256').update(text).digest();

function printerTo(socket: Socket): Guest['print'] {
  return (stream, text) => {
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; at += CHUNK)
      sendLine(socket, { stream, base64: bytes.toString('base64', at, at + CHUNK) });
    return backlogOf(socket);
  };
}

/**
 * Lets later commands join, unless the home has a desktop that does so already. Returns a function
 * that ends their runs and stops listening.
 */
export async function admitGuests(
  desktop: Desktop,
  home: string,
  comeForward?: () => void,
): Promise<() => Promise<void>> {
  const known = readInvitation(home);
  const other = known && (await reach(known.address));
  other?.destroy();
  if (other) return async () => undefined;

  mkdirSync(home, { recursive: true });
  const { address, release } = chooseAddress(home);
  const invitation: Invitation = {
    version: VERSION,
    address,
    token: randomBytes(32).toString('hex'),
  };
  const visits = new Set<() => Promise<unknown>>();

  const server = createServer((socket) => {
    const [print, processes] = [printerTo(socket), new Set<Process>()];
    const shutdown = desktop.createShutdown({ print, processes });
    shutdown.onQuestion = comeForward;
    const gone = new Promise((resolve) => socket.once('close', resolve));
    let visit: Promise<unknown> | undefined;
    const dismiss = async () => {
      shutdown.insist();
      await visit;
      socket.end().setTimeout(FAREWELL_LIMIT, () => socket.destroy());
      await gone;
    };
    visits.add(dismiss);
    socket.on('error', () => undefined);
    void gone.then(() => {
      visits.delete(dismiss);
      // A command that was killed must not take unsaved work along.
      if (processes.size) shutdown.hangUp();
    });

    readLines<ToDesktop>(socket, (message) => {
      if (visit) {
        sendLine(socket, { joined: true });
        return shutdown.interrupt();
      }
      if ('stop' in message || !timingSafeEqual(digest(message.token), digest(invitation.token)))
        return socket.destroy();
      const { options, folder } = message;
      const { trace, columns } = options;
      const guest: Guest = { folder, trace, columns, print, processes, shutdown };
      sendLine(socket, { joined: true });
      comeForward?.();
      visit = run(desktop, options, guest)
        .catch((error) => {
          guest.print('stderr', `pmdesk: ${describeError(error)}\n`);
          return 1;
        })
        .then((status) => {
          sendLine(socket, { status });
          socket.end();
        });
    });
  });
  await once(server.listen(address), 'listening');
  rmSync(invitationPath(home), { force: true });
  writeFileSync(invitationPath(home), JSON.stringify(invitation), { mode: 0o600, flag: 'wx' });

  return async () => {
    rmSync(invitationPath(home), { force: true });
    server.close();
    await Promise.all([...visits].map((dismiss) => dismiss()));
    release();
  };
}
