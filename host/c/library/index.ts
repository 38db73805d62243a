// The C and C++ libraries, which are compiled when they are first needed.

import { basename, join } from 'node:path';
import type { Compiler } from '../compiler/run';
import type { OnProgress } from '../progress';
import { cppHeaders, cppObjects, cppPart, UNWIND_IN_DLL } from './cpp';
import { CPP_SETTINGS } from './cpp-files';
import { cHeaders, layerObjects, layerPart } from './layer';
import type { Library } from './library';
import { MUSL_ARCHIVE, muslPart } from './musl';
import { getPart } from './parts';
import { readHashes } from './sources';
import { ABI_FLAGS } from './tools';

/** clang knows these without a header, and would refuse a variable of such a name. */
const FREE_NAMES = 'index rindex exp floor fmax fmin log log2 logf nan remainder round trunc'.split(
  ' ',
);

const C_FLAGS = [...ABI_FLAGS, ...FREE_NAMES.map((name) => `-fno-builtin-${name}`)];

/** What C++ has taken back since. */
const REMOVED_FEATURES = [
  'AUTO_PTR',
  'BINDERS',
  'RANDOM_SHUFFLE',
  'UNARY_BINARY_FUNCTION',
  'UNEXPECTED_FUNCTIONS',
];

const CPP_FLAGS = [
  ...C_FLAGS,
  ...CPP_SETTINGS,
  ...REMOVED_FEATURES.map((name) => `-D_LIBCPP_ENABLE_CXX17_REMOVED_${name}`),
  '-fno-threadsafe-statics',
  '-U_GNU_SOURCE',
  // Leaves strchr and its kind as C has them, with a result that is not const.
  '-D__CORRECT_ISO_CPP_STRING_H_PROTO',
];

export async function getLibrary(
  compiler: Compiler,
  language: 'c' | 'c++',
  onProgress: OnProgress,
): Promise<Library> {
  const hashes = readHashes();
  const musl = await getPart(muslPart(compiler, hashes.arch, onProgress), onProgress);
  const layer = await getPart(layerPart(compiler, hashes, musl, onProgress), onProgress);
  const c = {
    id: basename(layer),
    includeFolders: cHeaders(layer, musl),
    flags: C_FLAGS,
    forProgram: [...layerObjects(layer, 'program.o'), join(musl, MUSL_ARCHIVE)],
    forLibrary: [...layerObjects(layer, 'dll.o'), join(musl, MUSL_ARCHIVE)],
  };
  if (language === 'c') return c;

  const cpp = await getPart(cppPart(compiler, musl, onProgress), onProgress);
  return {
    id: `${c.id} ${basename(cpp)}`,
    includeFolders: [join(layer, 'cpp'), ...cppHeaders(compiler, cpp), ...c.includeFolders],
    flags: CPP_FLAGS,
    forProgram: [...c.forProgram, ...cppObjects(cpp)],
    forLibrary: [...c.forLibrary, ...cppObjects(cpp), ...UNWIND_IN_DLL],
  };
}
