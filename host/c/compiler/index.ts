// The C compiler, which is fetched when it is first needed.

import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { cacheFolder } from '../../electron-binary/environment';
import type { OnProgress } from '../progress';
import { findOwnZig } from './own-zig';
import pins from './pins.json';
import type { Compiler } from './run';

/** Rejects with a SetupError that says what the user can do. `notice` is for what outlasts progress. */
export async function getCompiler(
  onProgress: OnProgress,
  notice: (text: string) => void = console.error,
): Promise<Compiler> {
  const { env } = process;
  if (env.PMDESK_ZIG) return findOwnZig(env.PMDESK_ZIG, pins.version);
  const folder = join(cacheFolder(), `zig-${pins.version}`);
  const zig = join(folder, process.platform === 'win32' ? 'zig.exe' : 'zig');
  const lib = join(folder, 'lib');
  const isWhole = () => existsSync(zig) && existsSync(lib);
  if (isWhole()) return { zig, lib };

  const { installCompiler } = await import('./install');
  // A cleaner or a virus scanner may have taken a part of it.
  if (existsSync(folder) && !isWhole()) await rm(folder, { recursive: true, force: true });
  const platform = `${process.platform}-${process.arch}`;
  await installCompiler(folder, { pins, platform, env, onProgress, notice });
  return { zig, lib };
}
