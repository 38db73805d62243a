// Remembers what each request was built from, so that an unchanged program starts with no build.

import { createHash } from 'node:crypto';
import { readFileSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../electron-binary/environment';
import { writeAtomically } from '../../files/safe-files';
import { builderId } from '../builder-id';
import { areCurrent, stampOf, type Stamps } from '../stamps';
import type { BuildRequest, BuiltProgram } from './protocol';

const VERSION = 1;

export interface Success {
  program: BuiltProgram;
  stamps: Stamps;
}

interface BuildRecord extends Success {
  version: number;
  /** Of the built files, which may since have been pruned or built again in another way. */
  outputs: Stamps;
}

export const recordsFolder = (): string => join(cacheFolder(), 'c-records');

function pathOf({ inputs, includeFolders, defines, optimizes }: BuildRequest): string {
  const key = [builderId(), process.env.PMDESK_ZIG, inputs, includeFolders, defines, optimizes];
  const hash = createHash('sha256').update(JSON.stringify(key)).digest('hex');
  return join(recordsFolder(), `${hash.slice(0, 32)}.json`);
}

/** What was used last is pruned last. */
function markUsed(paths: string[]): void {
  const now = new Date();
  for (const path of paths) utimesSync(path, now, now);
}

/** The earlier build, if nothing has changed since. A record that makes no sense counts as none. */
export function findRecorded(request: BuildRequest): Success | undefined {
  if (request.warns) return undefined;
  try {
    const path = pathOf(request);
    const record = JSON.parse(readFileSync(path, 'utf8')) as BuildRecord;
    const { version, program, stamps, outputs } = record;
    if (version !== VERSION || !areCurrent(outputs) || !areCurrent(stamps)) return undefined;
    markUsed([path, dirname(program.files[0])]);
    return { program, stamps };
  } catch {
    return undefined;
  }
}

export function record(request: BuildRequest, success: Success): void {
  const outputs = Object.fromEntries(success.program.files.map((file) => [file, stampOf(file)]));
  const contents: BuildRecord = { version: VERSION, ...success, outputs };
  writeAtomically(pathOf(request), JSON.stringify(contents));
}
