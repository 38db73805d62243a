// The OS/2 layer: start-up, files, the heap, threads, and what OS/2's compilers added to C.

import { copyFile, readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Compiler } from '../compiler/run';
import type { OnProgress } from '../progress';
import { MUSL_FLAGS, muslInnerHeaders } from './musl';
import type { Part } from './parts';
import { type SourceFolder, unpack } from './sources';
import { archive, compile, objectOf, searching } from './tools';

const FLAGS = ['-std=gnu11', '-ffreestanding', '-O2', '-fno-asynchronous-unwind-tables'];
const ARCHIVE = 'layer.a';
/** From `libc/always`. They replace weak functions of Zig's, which only what is linked first can. */
const ALWAYS_LINKED = ['memory.o', 'x87.o'];
/** From `libc/start`. */
const STARTS = ['program.o', 'dll.o'] as const;

/** In the order of the search. */
export const cHeaders = (layer: string, musl: string): string[] => [
  join(layer, 'os2'),
  join(layer, 'include'),
  join(musl, 'arch'),
  join(musl, 'include'),
];

export const layerObjects = (layer: string, start: (typeof STARTS)[number]): string[] =>
  [start, ...ALWAYS_LINKED, ARCHIVE].map((name) => join(layer, name));

const sourcesIn = async (folder: string) =>
  (await readdir(folder)).filter((name) => /\.[cs]$/.test(name)).map((name) => join(folder, name));

export const layerPart = (
  compiler: Compiler,
  hashes: Record<SourceFolder, string>,
  musl: string,
  onProgress: OnProgress,
): Part => ({
  name: 'os2',
  recipe: [basename(musl), hashes, FLAGS, ALWAYS_LINKED],
  async build(folder, scratch) {
    const shop = { compiler, scratch, onProgress };
    for (const name of ['os2', 'include', 'cpp'] as const) unpack(name, folder);
    const libc = unpack('libc', scratch);
    const [plain, inner, always, starts] = await Promise.all(
      ['', 'musl', 'always', 'start'].map((name) => sourcesIn(join(libc, name))),
    );
    const innerHeaders = muslInnerHeaders(compiler, join(musl, 'arch'));
    const groups = [
      {
        sources: [...plain, ...always, ...starts],
        flags: [...FLAGS, ...searching([libc, ...cHeaders(folder, musl)])],
      },
      { sources: inner, flags: [...MUSL_FLAGS, ...searching([libc, ...innerHeaders])] },
    ];
    await compile(shop, 'Building the C library for OS/2', groups, 6);
    await archive(shop, folder, ARCHIVE, [...plain, ...inner].map(objectOf));
    for (const name of [...ALWAYS_LINKED, ...STARTS])
      await copyFile(join(scratch, name), join(folder, name));
  },
});
