// Runs lld, which leaves the imports undefined and lists every reference to them.

import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FunctionRange, SourceMap } from '../../../runtime/common/formats/lx/source-map';
import { UserError } from '../../report';
import { type Compiler, runTool } from '../compiler/run';
import { Elf } from './elf';
import { readLineTable } from './line-table';

const FLAGS = [
  '-static',
  '--image-base=0x10000',
  '--gc-sections',
  '--emit-relocs',
  '--eh-frame-hdr',
  '--unresolved-symbols=ignore-all',
  '--allow-multiple-definition',
  '-znorelro',
  '-zseparate-loadable-segments',
  '--threads=1',
];

/** A symbol's line in lld's map: two addresses, its size, its alignment, and then far right its name. */
const MAP_SYMBOL = /^ *([\da-f]+) +[\da-f]+ +([\da-f]+) +1 {17}(\S.*)$/gm;

const quoted = (argument: string) => `"${argument.replace(/["\\]/g, '\\$&')}"`;

/** The map has C++'s names as the sources write them, which the symbol table has not. */
function functionsIn(map: string, { segments }: Elf): FunctionRange[] {
  const isCode = (at: number) =>
    segments.some(({ isCode, address, size }) => isCode && at >= address && at < address + size);
  return [...map.matchAll(MAP_SYMBOL)]
    .map(([, address, size, name]) => ({
      address: parseInt(address, 16),
      size: parseInt(size, 16),
      name,
    }))
    .filter(({ address, size }) => size && isCode(address));
}

export interface Linked {
  elf: Elf;
  sourceMap: SourceMap;
}

export async function runLinker(
  compiler: Compiler,
  args: string[],
  scratch: string,
): Promise<Linked> {
  const all = [...FLAGS, '-Map=linked.map', '-o', 'linked.elf', ...args];
  await writeFile(join(scratch, 'link.txt'), all.map(quoted).join('\n'));
  const command = ['ld.lld', '--rsp-quoting=posix', '@link.txt'];
  const { isOk, output } = await runTool(compiler, command, scratch);
  if (!isOk) throw new UserError(output.replaceAll('ld.lld: ', '').trim());
  const elf = new Elf(await readFile(join(scratch, 'linked.elf')));
  const functions = functionsIn(await readFile(join(scratch, 'linked.map'), 'utf8'), elf);
  return { elf, sourceMap: { functions, rows: readLineTable(elf.section('.debug_line')) } };
}
