import { writeFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { compileResourceFile, symbolDeclarations } from '../host/resource-files';
import { CODEPAGE_UTF16, isKnownCodepage } from '../runtime/common/base/codepage';
import { FormatError } from '../runtime/common/base/format-error';
import { writeRes } from '../runtime/common/formats/res';

interface RcOptions {
  include?: string[];
  output?: string;
  codepage?: number;
  check?: boolean;
  types?: boolean;
}

function parseCodepage(text: string): number {
  const codepage = Number(text.replace(/^cp/i, ''));
  if (codepage > 0 && codepage !== CODEPAGE_UTF16 && isKnownCodepage(codepage)) return codepage;
  throw new InvalidArgumentError('Give the number of a code page, such as 437, 850 or 1004.');
}

function write(path: string, content: Uint8Array | string): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new FormatError(`cannot write ${path}: ${(error as Error).message}`);
  }
}

function compile(script: string, options: RcOptions): void {
  const { include: includeDirs, codepage } = options;
  const { resources, symbols, files, warnings } = compileResourceFile(script, {
    includeDirs,
    codepage,
  });
  for (const warning of warnings) console.warn(warning);
  if (resources.length === 0) console.warn(`${script}: warning: it defines no resources`);
  if (options.check) return;

  const output = options.output ?? `${script.slice(0, script.length - extname(script).length)}.res`;
  if (files.some((file) => resolve(file) === resolve(output))) {
    throw new FormatError(`cannot write ${output}: it is one of the script's own files`);
  }
  write(output, writeRes(resources));
  if (options.types) write(`${script}.d.ts`, symbolDeclarations(symbols));
}

export function rcCommand(): Command {
  const collect = (dir: string, dirs: string[] = []) => [...dirs, dir];
  return new Command('rc')
    .description('compile a resource script')
    .argument('<file.rc>')
    .option('-I, --include <dir>', 'also look for files in this folder (repeatable)', collect)
    .option('-o, --output <file.res>', 'where to write (default: beside the script)')
    .option(
      '--codepage <number>',
      'code page of sources that are not Unicode (default: 850)',
      parseCodepage,
    )
    .option('--types', 'also write FILE.rc.d.ts, which declares the #defined ids')
    .option('--check', 'report errors and write nothing')
    .action(compile);
}
