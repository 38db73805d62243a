// The part of the library that comes with the compiler: musl, and what Zig has rewritten of it.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiler } from '../compiler/run';
import type { OnProgress } from '../progress';
import { MUSL_HEADERS, MUSL_SOURCES } from './musl-files';
import type { Part } from './parts';
import { copyFolder, unpack, writeWithFolders } from './sources';
import { archive, COMMON_FLAGS, compile, objectOf, run, searching, type Workshop } from './tools';

export const MUSL_ARCHIVE = 'musl.a';

export const MUSL_FLAGS = [
  '-std=c99',
  '-ffreestanding',
  '-Os',
  '-fno-asynchronous-unwind-tables',
  '-D_XOPEN_SOURCE=700',
];

const ZIG_FLAGS = [
  ...['-target', 'x86-linux-musl', '-mcpu=i686', '-OReleaseSmall', '-fno-PIC', '-fno-builtin'],
  ...['-ffunction-sections', '-fdata-sections', '-fno-unwind-tables', '-fno-omit-frame-pointer'],
  ...['--cache-dir', 'zig-cache', '--global-cache-dir', 'zig-cache'],
];

/** Old C++ takes NULL for a number too. */
const NULL_IN_CPP = ['#define NULL nullptr', '#define NULL 0'] as const;

/** All of musl's public headers. */
export const muslHeaders = ({ lib }: Compiler): string[] =>
  ['x86-linux-musl', 'generic-musl'].map((name) => join(lib, 'libc/include', name));

/** Where musl's own sources find their headers. */
export const muslInnerHeaders = (compiler: Compiler, arch: string): string[] => [
  arch,
  ...['arch/i386', 'arch/generic', 'src/include', 'src/internal'].map((name) =>
    join(compiler.lib, 'libc/musl', name),
  ),
  ...muslHeaders(compiler),
];

function copyHeaders(compiler: Compiler, folder: string): void {
  for (const name of MUSL_HEADERS) {
    const [own, generic] = muslHeaders(compiler).map((each) => join(each, `${name}.h`));
    const text = readFileSync(existsSync(own) ? own : generic, 'utf8');
    writeWithFolders(join(folder, `${name}.h`), text.replace(...NULL_IN_CPP));
  }
}

async function compileZig(shop: Workshop, arch: string): Promise<string[]> {
  const { lib } = shop.compiler;
  // Its files import the root by a relative path.
  copyFolder(join(lib, 'c'), join(shop.scratch, 'c'));
  writeWithFolders(join(shop.scratch, 'c.zig'), readFileSync(join(arch, 'c.zig')));
  const command = ['build-obj', ...ZIG_FLAGS, '--zig-lib-dir', lib];
  await run(shop, [...command, 'c.zig', '-lc', '-femit-bin=zig-c.o']);
  await run(shop, [...command, join(lib, 'compiler_rt.zig'), '-femit-bin=compiler-rt.o']);
  return ['zig-c.o', 'compiler-rt.o'];
}

export const muslPart = (compiler: Compiler, archHash: string, onProgress: OnProgress): Part => ({
  name: 'musl',
  recipe: [
    [compiler.lib, archHash, MUSL_SOURCES, MUSL_HEADERS, NULL_IN_CPP],
    [COMMON_FLAGS, MUSL_FLAGS, ZIG_FLAGS],
  ],
  async build(folder, scratch) {
    const shop = { compiler, scratch, onProgress };
    const arch = unpack('arch', folder);
    copyHeaders(compiler, join(folder, 'include'));
    const sources = Object.entries(MUSL_SOURCES).flatMap(([topic, names]) =>
      names.map((name) => join(compiler.lib, 'libc/musl/src', topic, `${name}.c`)),
    );
    const flags = [...MUSL_FLAGS, ...searching(muslInnerHeaders(compiler, arch))];
    await compile(shop, 'Building the C library', [{ sources, flags }], 12);
    const fromZig = await compileZig(shop, arch);
    await archive(shop, folder, MUSL_ARCHIVE, [...sources.map(objectOf), ...fromZig]);
  },
});
