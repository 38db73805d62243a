// The joining command's side.

import { connect, type Socket } from 'node:net';
import { UserError } from '../report';
import type { RunOptions } from '../run-options';
import { onStopSignal } from '../signals';
import { readInvitation, readLines, sendLine, type ToGuest } from './protocol';

const PATIENCE = 15_000;

/** Undefined if nothing listens there, as after a desktop was killed. */
export const reach = (address: string): Promise<Socket | undefined> =>
  new Promise((resolve) => {
    const socket: Socket = connect(address, () => resolve(socket)).on('error', () =>
      resolve(undefined),
    );
  });

/** Runs the programs on the home's desktop, and returns the exit status. Undefined if there is none. */
export async function joinDesktop(options: RunOptions): Promise<number | undefined> {
  const invitation = readInvitation(options.home);
  const socket = invitation && (await reach(invitation.address));
  if (!socket) return undefined;

  const stop = () => sendLine(socket.setTimeout(PATIENCE), { stop: true });
  let [hasJoined, isLate] = [false, false];
  let status: number | undefined;
  socket.setTimeout(PATIENCE, () => {
    isLate = true;
    socket.destroy();
  });
  readLines<ToGuest>(socket, (message) => {
    hasJoined = true;
    socket.setTimeout(0);
    if ('stream' in message) process[message.stream].write(Buffer.from(message.base64, 'base64'));
    if ('status' in message) status = message.status;
  });
  sendLine(socket, { token: invitation.token, options, folder: process.cwd() });
  const release = onStopSignal(stop);
  await new Promise((closed) => socket.once('close', closed));
  release();

  if (isLate)
    throw new UserError(
      `the desktop of ${options.home} does not answer. End it, or give another --home.`,
    );
  if (hasJoined && status === undefined)
    throw new UserError('the desktop ended abruptly, and the programs with it.');
  return status;
}
