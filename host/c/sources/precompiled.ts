// C++'s library takes a second to parse, and each mend has clang parse it again. So the headers of it
// that a source names are precompiled, once for all sources that name the same.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { builderId } from '../builder-id';
import { runTool } from '../compiler/run';
import type { CompileJob } from './compile';

const OF_CPP = /^(\w+|(iostream|fstream|iomanip|strstream?)\.h)$/;

/** By their place in a build's scratch folder. */
const underWay = new Map<string, Promise<boolean>>();

async function precompile(names: string[], flags: string[], job: CompileJob, draft: string) {
  const lines = names.map((name) => `#include <${name}>`);
  await writeFile(
    `${draft}.h`,
    ['#pragma pack(push, 8)', ...lines, '#pragma pack(pop)\n'].join('\n'),
  );
  const args = [...flags, '-fpch-instantiate-templates', '-xc++-header', `${draft}.h`, '-o', draft];
  return (await runTool(job.compiler, ['clang', ...args], job.scratch)).isOk;
}

/** The flags that make clang begin with those headers. There are none if a source has no such header. */
export async function precompiledFlags(
  systemNames: string[],
  flags: string[],
  job: CompileJob,
): Promise<string[]> {
  const names = systemNames.filter((name) => OF_CPP.test(name));
  if (!names.length) return [];
  const recipe = JSON.stringify([builderId(), job.library.id, flags, names]);
  const name = `${createHash('sha256').update(recipe).digest('hex').slice(0, 24)}.pch`;
  const [draft, path] = [join(job.scratch, name), join(job.objects, name)];
  const make = async () => {
    const isMade = await precompile(names, flags, job, draft);
    if (isMade) await rename(draft, path);
    return isMade;
  };
  if (!existsSync(path) && !underWay.has(draft)) underWay.set(draft, make());
  const isThere = await (underWay.get(draft) ?? true);
  // Its name stands for all that clang would check, and the file that it was made from is gone.
  return isThere ? ['-include-pch', path, '-Xclang', '-fno-validate-pch'] : [];
}
