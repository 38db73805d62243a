import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const OLDEST_NODE = 20;

/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** On Windows the console tells all its processes, and sending a signal would kill at once. */
export const passesSignalsOn = (platform = process.platform) => platform !== 'win32';

/**
 * Runs a command on this terminal, and gives its exit status as a shell would. A signal to stop is
 * left to it, so that the caller lives to clean up.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>}
 */
export async function run(command, args, options) {
  const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const passOn = (/** @type {NodeJS.Signals} */ signal) => passesSignalsOn() && child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  try {
    return await new Promise((resolve, reject) => {
      child.on('error', reject);
      child.on('exit', (status, signal) =>
        resolve(signal ? 128 + constants.signals[signal] : (status ?? 1)),
      );
    });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  }
}

/**
 * Runs a script of the checkout with this Node.
 * @param {string} script
 * @param {string[]} [args]
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function runScript(script, args = [], options) {
  return run(process.execPath, [join(ROOT, script), ...args], options);
}

export async function build() {
  for (const script of ['build/build.mjs', 'build/types.mjs'])
    if ((await runScript(script)) !== 0) throw new Error('The build failed.');
}

/**
 * Runs the body of an npm script: its result is the exit status, and its error a message.
 * @param {(args: string[]) => Promise<number>} body
 */
export async function main(body) {
  try {
    if (parseInt(process.versions.node) < OLDEST_NODE) {
      throw new Error(`pmdesk needs Node ${OLDEST_NODE} or later; this is ${process.version}.`);
    }
    process.exitCode = await body(process.argv.slice(2));
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
