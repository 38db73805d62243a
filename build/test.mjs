// `npm test`: installs what is missing, builds, and runs the tests on a display of their own.
import { mayBuildC, prepareCompiler } from './setup/c-compiler.mjs';
import { loadElectronBinary } from './setup/electron-binary.mjs';
import { installNpmPackages } from './setup/npm-packages.mjs';
import { build, main, runScript } from './setup/steps.mjs';
import { startXvfb } from './setup/xvfb.mjs';

/** What the comparisons and the checks of other systems need. Otherwise they are skipped. */
const TOOLS = ['qemu-user', 'gcc', 'ffmpeg', 'wine', 'wine64', 'openbox', 'wmctrl', 'xdotool'];

await main(async (args) => {
  await installNpmPackages();
  const { findElectron, installSystemPackages } = await loadElectronBinary();
  installSystemPackages(['xvfb', ...(process.env.PMDESK_ALL_CHECKS ? TOOLS : [])]);
  await build();
  if (mayBuildC(args)) await prepareCompiler();
  // Found once, so that no test waits for a download or repeats the fallback's notice.
  const PMDESK_ELECTRON = await findElectron();

  const xvfb = process.platform === 'linux' ? await startXvfb() : undefined;
  try {
    const env = { ...(xvfb?.env ?? process.env), PMDESK_ELECTRON };
    return await runScript('node_modules/vitest/vitest.mjs', ['run', ...args], { env });
  } finally {
    xvfb?.stop();
  }
});
