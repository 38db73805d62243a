import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Systems allow a socket's path only a little more than this many bytes. */
const MAX_SOCKET_PATH = 100;

export interface Address {
  address: string;
  /** Removes what is left of it once nothing listens there. */
  release(): void;
}

/** Where a local socket can listen: in `home`, if that is given and its path is short enough. */
export function chooseAddress(home?: string): Address {
  const release = () => undefined;
  if (process.platform === 'win32')
    return { address: `\\\\.\\pipe\\pmdesk-${randomBytes(16).toString('hex')}`, release };
  const address = home && join(home, 'desktop.sock');
  if (address && Buffer.byteLength(address) <= MAX_SOCKET_PATH) {
    rmSync(address, { force: true });
    return { address, release };
  }
  const folder = mkdtempSync(join(tmpdir(), 'pmdesk-'));
  return {
    address: join(folder, 'desktop.sock'),
    release: () => rmSync(folder, { recursive: true, force: true }),
  };
}
