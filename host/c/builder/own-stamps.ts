import { basename, dirname, extname, join, sep } from 'node:path';
import { isOfFile, stampOf, type Stamps } from '../stamps';

const MAKEFILES = ['makefile', 'Makefile', 'MAKEFILE'];

/**
 * The stamps without the folders above a project's and their files that have no ending. A build
 * looks there for a makefile, but what else comes and goes in a home folder is no change of the program.
 */
export function ownStamps(stamps: Stamps, folder: string): Stamps {
  const isAbove = (path: string) => path !== folder && folder.startsWith(join(path, sep));
  const isStray = (path: string) =>
    isAbove(dirname(path)) &&
    !extname(path) &&
    !/makefile/i.test(basename(path)) &&
    isOfFile(stamps[path]);
  const paths = Object.keys(stamps);
  const makefiles = paths
    .filter(isAbove)
    .flatMap((path) => MAKEFILES.map((name) => join(path, name)));
  const kept = paths.filter((path) => !isAbove(path) && !isStray(path));
  return Object.fromEntries(
    [...makefiles, ...kept].map((path) => [path, stamps[path] ?? stampOf(path)]),
  );
}

/** For a build that has found all its parts: without the neighbouring folders in which it read nothing. */
export function withoutNeighbours(stamps: Stamps, folder: string): Stamps {
  const entries = Object.entries(stamps);
  const read = entries.filter(([, stamp]) => isOfFile(stamp)).map(([path]) => dirname(path));
  const matters = (path: string, stamp: string) =>
    isOfFile(stamp) ||
    stamp === 'missing' ||
    read.includes(path) ||
    join(path, sep).startsWith(join(folder, sep));
  return Object.fromEntries(entries.filter(([path, stamp]) => matters(path, stamp)));
}
