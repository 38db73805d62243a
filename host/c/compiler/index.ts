// The C compiler, which is fetched when it is first needed.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../electron-binary/environment';
import { SetupError } from '../../electron-binary/setup-error';
import type { OnProgress } from '../progress';
import type { Compiler } from './run';

export async function getCompiler(onProgress: OnProgress): Promise<Compiler> {
  const folder = join(cacheFolder(), 'zig-0.16.0');
  onProgress({ step: 'Looking for the C compiler' });
  if (!existsSync(folder)) throw new SetupError('the C compiler is not installed.');
  return { zig: join(folder, 'zig'), lib: join(folder, 'lib') };
}
