// OS/2's drives and paths, over folders of the host.

import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { PmError, refuse } from '../../common/abi/pm-error';
import {
  asHostPath,
  type HostPath,
  hostPathIn,
  nameOfHostPath,
  type Os2Path,
} from '../../common/base/paths';
import { perProgram, program } from '../core/program';
import type { FileStatus } from './host-files';

export const MAX_PATH = 259;

/** A place on a drive. The parts hold no `.` or `..`. */
export interface Location {
  drive: string;
  parts: string[];
}

const state = perProgram(() => {
  const roots = new Map<string, string>(
    Object.entries({
      ...program.drives,
      C: join(program.home, 'drive_c'),
      D: dirname(program.path),
    }),
  );
  if (program.folder) roots.set('W', program.folder);
  return {
    roots,
    drive: program.folder ? 'W' : program.isBundled ? 'C' : 'D',
    folders: new Map<string, string[]>(),
  };
});

export const driveLetters = (): string[] => [...state().roots.keys()].sort();

export function currentLocation(drive = state().drive): Location {
  if (!state().roots.has(drive)) refuse(os2.ERROR_INVALID_DRIVE);
  return { drive, parts: state().folders.get(drive) ?? [] };
}

export function setCurrentDrive(drive: string): void {
  state().drive = currentLocation(drive).drive;
}

export function setCurrentFolder({ drive, parts }: Location): void {
  state().folders.set(drive, parts);
}

export const pathText = ({ drive, parts }: Location): Os2Path => `${drive}:\\${parts.join('\\')}`;

/** Either slash separates. `..` at a drive's root stays there. Wildcards pass only if allowed. */
export function locate(name: Os2Path, allowsWildcards = false): Location {
  const [, letter, rest] = /^(?:([a-z]):)?([^]*)$/i.exec(name) ?? ['', '', ''];
  if (name.length > MAX_PATH) refuse(os2.ERROR_FILENAME_EXCED_RANGE);
  if (/^[\\/]{2}/.test(name)) refuse(os2.ERROR_PATH_NOT_FOUND);
  const isForbidden = (character: string) =>
    character < ' ' || (allowsWildcards ? '<>|":' : '<>|":*?').includes(character);
  if ([...rest].some(isForbidden)) refuse(os2.ERROR_INVALID_NAME);
  const { drive, parts: current } = currentLocation(letter?.toUpperCase());
  const parts = /^[\\/]/.test(rest) ? [] : [...current];
  for (const part of rest.split(/[\\/]/)) {
    // OS/2, like Windows, drops dots and blanks at the end of a name.
    const trimmed = /[*?]/.test(part) ? part : part.replace(/[. ]+$/, '');
    if (part === '..') parts.pop();
    else if (trimmed) parts.push(trimmed);
  }
  return { drive, parts };
}

/** Whether `path` is `folder` or lies within it. */
export function isWithinFolder(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The desktop's settings say what programs may reach, so of its home an executable gets only C:. */
function checkOutsideHome(path: string): void {
  const { exists, realPath } = program.files;
  if (program.isTrusted || !exists(program.home)) return;
  const home = realPath(program.home);
  const real = exists(path) ? realPath(path) : join(realPath(dirname(path)), basename(path));
  if (isWithinFolder(real, home) && !isWithinFolder(real, join(home, 'drive_c')))
    refuse(os2.ERROR_ACCESS_DENIED);
}

/** Under another name, a folder around the home would lay it open to an executable. */
export function shieldsHome(path: HostPath): boolean {
  const { exists, realPath } = program.files;
  if (program.isTrusted || !exists(path) || !exists(program.home)) return false;
  return isWithinFolder(realPath(program.home), realPath(path));
}

/** A link may lead anywhere within its drive. Devices, pipes and sockets are never files here. */
function checkConfined(path: string, root: string): void {
  const { exists, isTaken, realPath, status } = program.files;
  checkOutsideHome(path);
  if (program.isTrusted || !isTaken(path)) return;
  const staysWithin = exists(path) && isWithinFolder(realPath(path), realPath(root));
  if (!staysWithin || status(path)?.kind === 'other') refuse(os2.ERROR_ACCESS_DENIED);
}

/** The host's path for a place, whose last part need not exist. Letter case does not matter. */
export function hostPathAt({ drive, parts }: Location): HostPath {
  const { files } = program;
  const root = state().roots.get(drive) ?? refuse(os2.ERROR_INVALID_DRIVE);
  if (drive === 'C') files.makeFolder(root, true);
  let path = root;
  for (const part of parts) {
    if (files.status(path)?.kind !== 'folder') refuse(os2.ERROR_PATH_NOT_FOUND);
    if (process.platform === 'win32' && /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(part))
      refuse(os2.ERROR_ACCESS_DENIED);
    const found = files.isTaken(join(path, part))
      ? part
      : files
          .list(path)
          .sort()
          .find((entry) => entry.toLowerCase() === part.toLowerCase());
    path = join(path, found ?? part);
    checkConfined(path, root);
  }
  return asHostPath(path);
}

/** It begins with a drive or a separator, and so does not count from a current folder. */
export const isRooted = (name: Os2Path): boolean => /^([a-z]:|[\\/])/i.test(name);

/** The host's path for a name that a program gives. A port may also name the host's own files. */
export function hostPathOf(name: Os2Path): HostPath {
  if (!program.isTrusted) return hostPathAt(locate(name));
  if (isRooted(name)) return hostPathIn(name, driveLetters()) ?? hostPathAt(locate(name));
  // A port's relative name may lead out of its drive, or count from Node's working folder.
  const found = [join(hostPathAt(currentLocation()), name), resolve(name)].find(
    program.files.exists,
  );
  return found ? asHostPath(found) : hostPathAt(locate(name));
}

/** A whole file, if it is no larger than `limit` bytes. */
export const readWholeFile = (name: Os2Path, limit: number): Uint8Array =>
  program.files.readFile(hostPathOf(name), limit);

/** What is known of a file that must be there, by its path or its descriptor. */
export const statusOf = (file: HostPath | number): FileStatus =>
  program.files.status(file) ?? refuse(os2.ERROR_FILE_NOT_FOUND);

/** Whether a name fits a pattern with `*` and `?`. As on OS/2, `*.*` also fits a name with no dot. */
export function fitsPattern(name: string, pattern: string): boolean {
  const [text, mask] = [name.toLowerCase(), pattern.toLowerCase()];
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < text.length) {
    if (mask[next] === '*') [star, resume] = [next++, at];
    else if (mask[next] === '?' || mask[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (star >= 0) [next, at] = [star + 1, ++resume];
    else return false;
  }
  return /^\**(\.\**)?$/.test(mask.slice(next));
}

export interface FolderEntry {
  name: string;
  status: FileStatus;
}

/** In alphabetical order, without what the program could not open. */
export function entriesAt(location: Location): FolderEntry[] {
  const folder = hostPathAt(location);
  if (!program.files.exists(folder)) refuse(os2.ERROR_PATH_NOT_FOUND);
  const entryOf = (name: string): FolderEntry => {
    const path = asHostPath(join(folder, name));
    checkConfined(path, state().roots.get(location.drive) ?? folder);
    return { name, status: statusOf(path) };
  };
  return program.files
    .list(folder)
    .sort((a, b) => a.localeCompare(b, 'en', { sensitivity: 'accent' }))
    .flatMap((name) => attemptOnDrives(() => entryOf(name)) ?? []);
}

/** What the program would call a file of the host. Undefined if it cannot reach it. */
export function nameForProgram(path: HostPath): Os2Path | undefined {
  if (program.isTrusted) return nameOfHostPath(path);
  for (const [drive, root] of state().roots) {
    const parts = relative(root, path).split(sep);
    if (parts[0] !== '..' && !isAbsolute(relative(root, path))) return pathText({ drive, parts });
  }
}

/** The result of a look at the drives, or undefined if a name leads nowhere. */
export function attemptOnDrives<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof PmError) return undefined;
    throw error;
  }
}
