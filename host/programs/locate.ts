import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { asHostPath, type HostPath, type HostPathLike } from '../../runtime/common/base/paths';
import { DIST } from '../paths';
import { UserError } from '../report';
import { holdsSources, isMakefile, isSourceFile } from './c-sources';

export interface ProgramFile {
  /** The file's name without its ending. */
  name: string;
  path: HostPath;
  /** It ships with pmdesk, already built. */
  isBundled: boolean;
  /** It is to be built from C or C++, and `path` is its main file, its makefile or its folder. */
  isSource?: boolean;
}

/** In an application they lie beside the archive, since their folder is their drive D:. */
const BUNDLED = join(DIST.replace(/(?<=app\.asar)(?=[\\/]dist$)/, '.unpacked'), 'programs');
const ENDINGS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '.exe'];

/** It runs as machine code. */
export const isExecutable = ({ path, isSource = false }: ProgramFile): boolean =>
  isSource || extname(path).toLowerCase() === '.exe';

export function bundledNames(): string[] {
  const files = readdirSync(BUNDLED).filter((file) => extname(file) === '.js');
  return files.map((file) => basename(file, '.js')).sort();
}

/** Finds a bundled program by its name, or a file by its path from `folder`. */
export function locateProgram(given: HostPathLike, folder = process.cwd()): ProgramFile {
  const name = given.toLowerCase();
  if (bundledNames().includes(name))
    return { name, path: asHostPath(join(BUNDLED, `${name}.js`)), isBundled: true };

  const path = asHostPath(resolve(folder, given));
  const ending = extname(path);
  if (!existsSync(path)) {
    const hint = ending
      ? ''
      : `, and no bundled program of that name. These are: ${bundledNames().join(', ')}`;
    throw new UserError(`${given}: there is no such file${hint}.`);
  }
  const file = { name: basename(path, ending), path, isBundled: false };
  if (statSync(path).isDirectory()) {
    if (holdsSources(path)) return { ...file, name: basename(path), isSource: true };
    throw new UserError(
      `${given} is a folder with no C sources. Name the program's .ts, .js or .exe file.`,
    );
  }
  if (ENDINGS.includes(ending.toLowerCase())) return file;
  if (isSourceFile(path)) return { ...file, isSource: true };
  if (isMakefile(path)) {
    const isNameless = /makefile$/i.test(file.name);
    return { ...file, name: isNameless ? basename(dirname(path)) : file.name, isSource: true };
  }
  throw new UserError(
    `${given} is not a program: its name must end in .c, .cpp, .ts, .js or .exe, or be a makefile's.`,
  );
}
