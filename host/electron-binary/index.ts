import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { cacheFolder } from './environment';
import { FALLBACK, fallbackNotice, getFallback } from './fallback';
import { findElectronPackage, getOfficial } from './official';
import { checkSandbox } from './sandbox';
import { messageOf, SetupError } from './setup-error';
import { checkLibraries } from './system-packages';

export { hasDisplay, sandboxFlags } from './environment';
export { installSystemPackages } from './system-packages';
export { SetupError };

/** Where `chooseElectron` looks, and what it may do. */
export interface Search {
  env: NodeJS.ProcessEnv;
  /** As `linux-x64`. */
  platform: string;
  /** The folder of the `electron` npm package, if that is installed. */
  packageFolder: string | undefined;
  cache: string;
  report(message: string): void;
}

function whyNoFallback({ env, platform }: Search): string | undefined {
  if (platform !== FALLBACK.platform) return `There is no fallback for ${platform}.`;
  if (env.PMDESK_NO_FALLBACK) return 'PMDESK_NO_FALLBACK forbids the fallback.';
  return undefined;
}

/** The user's own choice, else the official binary, else the fallback. */
export async function chooseElectron(search: Search): Promise<string> {
  const chosen = search.env.PMDESK_ELECTRON;
  if (chosen) {
    if (existsSync(chosen)) return resolve(chosen);
    throw new SetupError(`PMDESK_ELECTRON names ${chosen}, which does not exist.`);
  }

  const refusal = whyNoFallback(search);
  try {
    // With nothing to fall back on, the download is worth another try at every start.
    return await getOfficial({ ...search, retryAtOnce: refusal !== undefined });
  } catch (error) {
    const failure = `The official Electron is not available: ${messageOf(error)}.`;
    if (refusal) {
      throw new SetupError(
        `${failure} ${refusal} Set ELECTRON_MIRROR to a mirror that you can reach, ` +
          'or PMDESK_ELECTRON to an Electron executable.',
      );
    }
    search.report(`${failure}\n${fallbackNotice(FALLBACK)}`);
    return getFallback(FALLBACK, search.cache);
  }
}

async function findUsableElectron(): Promise<string> {
  const executable = await chooseElectron({
    env: process.env,
    platform: `${process.platform}-${process.arch}`,
    packageFolder: findElectronPackage(),
    cache: cacheFolder(),
    report: (message) => console.error(message),
  });
  checkLibraries(executable);
  checkSandbox(executable);
  return executable;
}

let found: Promise<string> | undefined;

/**
 * The Electron executable, downloaded if need be. Run it as `electron [flags] script [arguments]`.
 * Rejects with a SetupError that says what the user can do.
 */
export async function findElectron(): Promise<string> {
  return (found ??= findUsableElectron());
}
