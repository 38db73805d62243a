// The C library, which is compiled when it is first needed.

import { basename, join } from 'node:path';
import { UserError } from '../../report';
import type { Compiler } from '../compiler/run';
import type { OnProgress } from '../progress';
import { cHeaders, layerObjects, layerPart } from './layer';
import type { Library } from './library';
import { MUSL_ARCHIVE, muslPart } from './musl';
import { getPart } from './parts';
import { readHashes } from './sources';
import { ABI_FLAGS } from './tools';

/** clang knows these of BSD's without a header, and would refuse a variable of such a name. */
const FREE_NAMES = ['index', 'rindex'];

const FLAGS = [...ABI_FLAGS, ...FREE_NAMES.map((name) => `-fno-builtin-${name}`)];

export async function getLibrary(
  compiler: Compiler,
  language: 'c' | 'c++',
  onProgress: OnProgress,
): Promise<Library> {
  if (language === 'c++') throw new UserError('There is no C++ library.');
  const hashes = readHashes();
  const musl = await getPart(muslPart(compiler, hashes.arch, onProgress), onProgress);
  const layer = await getPart(layerPart(compiler, hashes, musl, onProgress), onProgress);
  return {
    id: basename(layer),
    includeFolders: cHeaders(layer, musl),
    flags: FLAGS,
    forProgram: [...layerObjects(layer, 'program.o'), join(musl, MUSL_ARCHIVE)],
    forLibrary: [...layerObjects(layer, 'dll.o'), join(musl, MUSL_ARCHIVE)],
  };
}
