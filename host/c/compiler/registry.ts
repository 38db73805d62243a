// The user's npm registry, reached as npm itself would reach it, but with no need for npm.

import { createHash } from 'node:crypto';
import { createWriteStream, existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import Config from '@npmcli/config';
import { definitions, flatten, shorthands } from '@npmcli/config/lib/definitions';
import fetch from 'npm-registry-fetch';
import { SetupError } from '../../electron-binary/setup-error';
import { stopping } from './run';

/** npm's own pauses would keep a user who is offline waiting for more than a minute. */
const RETRY = { retries: 1, minTimeout: 500, maxTimeout: 500 };
const MAX_PACKAGE_SIZE = 256 << 20;

export interface Package {
  name: string;
  version: string;
}

interface Listing {
  versions?: Record<string, { dist?: { integrity?: string } } | undefined>;
}

/** npm's global settings lie relative to Node, which in Electron is not what runs. */
function findNode({ PATH, Path }: NodeJS.ProcessEnv): string {
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const candidates = (PATH ?? Path ?? '').split(delimiter).map((folder) => join(folder, name));
  const found = process.versions.electron && candidates.find((path) => existsSync(path));
  return found ? realpathSync(found) : process.execPath;
}

export class Registry {
  private constructor(private readonly settings: fetch.Options) {}

  /** Reads the user's and the machine's settings. A `.npmrc` among downloaded sources has no say. */
  static async open(env: NodeJS.ProcessEnv): Promise<Registry> {
    const config = new Config({
      definitions,
      flatten,
      shorthands,
      npmPath: __dirname,
      argv: ['node', 'npm', '--global'],
      env: { ...env },
      execPath: findNode(env),
    });
    await config.load();
    return new Registry({ ...config.flat, cache: undefined, retry: RETRY });
  }

  /** For a message, and so without any password. */
  hostOf({ name }: Package): string {
    return new URL(fetch.pickRegistry(name, this.settings)).host;
  }

  /** The hash that the registry itself gives for the package. */
  async integrityOf({ name, version }: Package): Promise<string> {
    const listing: Listing = await fetch.json(name.replace('/', '%2f'), {
      ...this.settings,
      spec: name,
      headers: { accept: 'application/vnd.npm.install-v1+json, application/json' },
    });
    const found = /sha512-\S+/.exec(listing.versions?.[version]?.dist?.integrity ?? '');
    if (!found) throw new SetupError(`the registry gives no SHA-512 hash for ${name}@${version}`);
    return found[0];
  }

  /** Saves the package's archive, and returns its hash. `total` is 0 if it is not known. */
  async download(
    { name, version }: Package,
    path: string,
    onBytes: (done: number, total: number) => void,
  ): Promise<string> {
    const address = `${name}/-/${name.replace(/.*\//, '')}-${version}.tgz`;
    const { headers, body } = await fetch(address, { ...this.settings, spec: name });
    const total = Number(headers.get('content-length'));
    const hash = createHash('sha512');
    async function* counted() {
      let done = 0;
      for await (const chunk of body) {
        done += chunk.length;
        if (done > MAX_PACKAGE_SIZE)
          throw new SetupError(`${name} is far larger than it should be`);
        hash.update(chunk);
        onBytes(done, total);
        yield chunk;
      }
    }
    await pipeline(counted(), createWriteStream(path), { signal: stopping.signal });
    return `sha512-${hash.digest('base64')}`;
  }
}
