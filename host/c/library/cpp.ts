// The C++ library: LLVM's libc++, libc++abi and libunwind, which come with the compiler.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SetupError } from '../../electron-binary/setup-error';
import type { Compiler } from '../compiler/run';
import type { OnProgress } from '../progress';
import { CPP_SETTINGS, CPP_SOURCES, HEADER_CHANGES, UNWIND_SCRIPT } from './cpp-files';
import { muslHeaders } from './musl';
import type { Part } from './parts';
import { writeWithFolders } from './sources';
import { archive, compile, objectOf, searching } from './tools';

const ARCHIVE = 'cpp.a';
const SCRIPT = 'unwind.ld';

const OWN_FLAGS = [
  ...CPP_SETTINGS,
  ...['-Os', '-funwind-tables', '-D_GNU_SOURCE', '-DNDEBUG'],
  ...['-D_LIBCPP_BUILDING_LIBRARY', '-D_LIBCXXABI_BUILDING_LIBRARY', '-DLIBCXX_BUILDING_LIBCXXABI'],
  ...['-D_LIBCXXABI_HAS_NO_THREADS', '-DLIBCXXABI_NON_DEMANGLING_TERMINATE'],
  ...['-D_LIBUNWIND_IS_BAREMETAL', '-D_LIBUNWIND_IS_NATIVE_ONLY', '-D_LIBUNWIND_HAS_NO_THREADS'],
];
const CPP_FLAGS = ['-std=c++23', '-fno-threadsafe-statics'];

/** In the order of the search. They come before C's. */
export const cppHeaders = ({ lib }: Compiler, folder: string): string[] => [
  join(folder, 'include'),
  ...['libcxx', 'libcxxabi'].map((name) => join(lib, name, 'include')),
];

export const cppObjects = (folder: string): string[] =>
  [ARCHIVE, SCRIPT].map((name) => join(folder, name));

/** What lld needs for `libc/unwind-dll.c`. */
export const UNWIND_IN_DLL = [
  '--wrap=__unw_get_proc_info',
  '--defsym=__eh_frame_as_linked=ABSOLUTE(ADDR(.eh_frame))',
];

function changeHeaders({ lib }: Compiler, folder: string): void {
  for (const [name, old, changed] of HEADER_CHANGES) {
    const text = readFileSync(join(lib, 'libcxx/include', name), 'utf8');
    if (!text.includes(old)) throw new SetupError(`the compiler's <${name}> is not as expected.`);
    writeWithFolders(join(folder, 'include', name), text.replace(old, changed));
  }
}

/** It is built against musl's own headers, so that no change of pmdesk's concerns it. */
export const cppPart = (compiler: Compiler, musl: string, onProgress: OnProgress): Part => ({
  name: 'cpp',
  recipe: [basename(musl), CPP_SOURCES, HEADER_CHANGES, UNWIND_SCRIPT, OWN_FLAGS, CPP_FLAGS],
  async build(folder, scratch) {
    const { lib } = compiler;
    const shop = { compiler, scratch, onProgress };
    changeHeaders(compiler, folder);
    writeWithFolders(join(folder, SCRIPT), UNWIND_SCRIPT);
    const forC = [join(lib, 'libunwind/include'), join(musl, 'arch'), ...muslHeaders(compiler)];
    const forCpp = [...cppHeaders(compiler, folder), join(lib, 'libcxx/src'), ...forC];
    const sources = Object.entries(CPP_SOURCES).flatMap(([library, names]) =>
      names.map((name) => join(lib, library, 'src', name)),
    );
    const isCpp = (source: string) => source.endsWith('.cpp');
    const groups = [
      { sources: sources.filter(isCpp), flags: [...OWN_FLAGS, ...CPP_FLAGS, ...searching(forCpp)] },
      {
        sources: sources.filter((each) => !isCpp(each)),
        flags: [...OWN_FLAGS, ...searching(forC)],
      },
    ];
    await compile(shop, 'Building the C++ library', groups, 1);
    await archive(shop, folder, ARCHIVE, sources.map(objectOf));
  },
});
