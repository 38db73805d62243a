// `pmdesk cc`: builds an executable, and its DLLs, from C or C++ sources.

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { isOwnModule } from '../host/c/builder/own-module';
import { writeAtomically } from '../host/files/safe-files';
import { UserError } from '../host/report';
import { buildAtTerminal } from './build';

interface Flags {
  include?: string[];
  define?: string[];
  output?: string;
  optimize?: boolean;
  warnings?: boolean;
}

function addFolder(folder: string, folders: string[] = []): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InvalidArgumentError('There is no such folder.');
  return [...folders, resolve(folder)];
}

function addDefine(define: string, defines: string[] = []): string[] {
  if (!/^[A-Za-z_]\w*(\([\w\s,.]*\))?(=.*)?$/.test(define))
    throw new InvalidArgumentError('Give NAME or NAME=VALUE.');
  return [...defines, define];
}

function parseOutput(path: string): string {
  if (!/\.exe$/i.test(path)) throw new InvalidArgumentError('Its name must end in .EXE.');
  return path;
}

/** To OS/2 a name in other letters is the same, so a file that has one is what gets replaced. */
function placeFor(built: string, folder: string): string {
  const name = basename(built);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const existing = names.find((each) => each.toLowerCase() === name.toLowerCase());
  if (!existing) return join(folder, name);
  const path = join(folder, existing);
  const isReplaceable = (bytes: Buffer) => isOwnModule(bytes) || bytes.equals(readFileSync(built));
  if (statSync(path).isFile() && isReplaceable(readFileSync(path))) return path;
  throw new UserError(
    `${path} exists, and pmdesk did not build it. Move it away, or say with -o where to write.`,
  );
}

async function compile(inputs: string[], flags: Flags): Promise<void> {
  const { include: includeFolders = [], define: defines = [], output, optimize = false } = flags;
  const missing = inputs.find((input) => !existsSync(input));
  if (missing !== undefined) throw new UserError(`${missing}: there is no such file.`);
  if (output && statSync(output, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`cannot write ${output}: it is a folder.`);
  const paths = inputs.map((input) => resolve(input));
  const request = {
    inputs: paths,
    includeFolders,
    defines,
    optimizes: optimize,
    warns: flags.warnings,
  };
  const name = basename(paths[0], extname(paths[0]));
  const { files, warnings } = await buildAtTerminal(name, request);
  for (const warning of warnings) console.error(`pmdesk: ${warning}`);

  const folder = output ? dirname(output) : '.';
  const places = files.map((file, index) => (index === 0 && output) || placeFor(file, folder));
  mkdirSync(folder, { recursive: true });
  places.forEach((place, index) => writeAtomically(place, readFileSync(files[index])));
  console.log(`Wrote ${places.join(', ')}.`);
}

export function ccCommand(): Command {
  return new Command('cc')
    .description('build an executable from C or C++ sources')
    .argument(
      '<input...>',
      'the file that has main, a makefile or a folder; or all sources, .rc, .def and .ipf files',
    )
    .option('-I, --include <dir>', 'also look for headers in this folder (repeatable)', addFolder)
    .option('-D, --define <name[=value]>', 'define a macro (repeatable)', addDefine)
    .option('-O, --optimize', 'make faster code')
    .option('-W, --warnings', "show the compiler's warnings of likely mistakes")
    .option(
      '-o, --output <out.exe>',
      "where to write (default: the program's name, here)",
      parseOutput,
    )
    .action(compile);
}
