// The host's files as a program's thread gets them.

import * as fs from 'node:fs';
import { ERROR_NOT_ENOUGH_MEMORY } from '../../runtime/common/abi/constants';
import { refuse } from '../../runtime/common/abi/pm-error';
import type { FileChange, FileStatus, HostFiles } from '../../runtime/program/files/host-files';
import { refusing } from './errors';
import { setAside, writeAtomically } from './safe-files';

const OWNER_WRITES = 0o200;
const ANYONE_WRITES = 0o222;
const WRITE_FLAGS = { new: 'wx', replace: 'w', append: 'a' };

/** On Windows, some versions of Node give a path and its descriptor different devices. */
export const identityOf = ({ dev, ino }: fs.BigIntStats): string =>
  process.platform === 'win32' ? `${ino}` : `${dev} ${ino}`;

function status(file: string | number): FileStatus | undefined {
  const stats =
    typeof file === 'number'
      ? fs.fstatSync(file, { bigint: true })
      : fs.statSync(file, { bigint: true, throwIfNoEntry: false });
  if (!stats) return undefined;
  return {
    kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other',
    size: Number(stats.size),
    isReadOnly: !(Number(stats.mode) & OWNER_WRITES),
    created: stats.birthtime,
    accessed: stats.atime,
    written: stats.mtime,
    identity: identityOf(stats),
    version: `${stats.ino} ${stats.mtimeNs} ${stats.ctimeNs} ${stats.size}`,
  };
}

function change(file: string | number, { size, times, isReadOnly }: FileChange): void {
  const modeFrom = ({ mode }: fs.Stats) =>
    isReadOnly ? mode & ~ANYONE_WRITES : mode | OWNER_WRITES;
  if (typeof file === 'number') {
    if (size !== undefined) fs.ftruncateSync(file, size);
    if (times) fs.futimesSync(file, times.accessed, times.written);
    if (isReadOnly !== undefined) fs.fchmodSync(file, modeFrom(fs.fstatSync(file)));
  } else {
    if (size !== undefined) fs.truncateSync(file, size);
    if (times) fs.utimesSync(file, times.accessed, times.written);
    if (isReadOnly !== undefined) fs.chmodSync(file, modeFrom(fs.statSync(file)));
  }
}

export const nodeFiles: HostFiles = {
  exists: fs.existsSync,
  isTaken: refusing((path) => fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined),
  status: refusing(status),
  change: refusing(change),
  realPath: refusing((path) => fs.realpathSync.native(path)),
  list: refusing((folder) => fs.readdirSync(folder)),
  makeFolder: refusing((path, ensures) => void fs.mkdirSync(path, { recursive: ensures === true })),
  remove: refusing((path, kind) => (kind === 'file' ? fs.unlinkSync(path) : fs.rmdirSync(path))),
  rename: refusing(fs.renameSync),
  copy: refusing((from, to, mode) =>
    fs.copyFileSync(from, to, mode === 'new' ? fs.constants.COPYFILE_EXCL : 0),
  ),
  setAside: refusing(setAside),

  readFile: refusing((path, limit) => {
    if (fs.statSync(path).size > limit) refuse(ERROR_NOT_ENOUGH_MEMORY);
    return new Uint8Array(fs.readFileSync(path));
  }),
  writeFile: refusing((path, bytes, mode) => {
    if (mode === 'atomic') writeAtomically(path, bytes);
    else fs.writeFileSync(path, bytes, { flag: WRITE_FLAGS[mode] });
  }),

  read: refusing((descriptor, buffer, at) => fs.readSync(descriptor, buffer, 0, buffer.length, at)),
  write: refusing((descriptor, bytes, at) => fs.writeSync(descriptor, bytes, 0, bytes.length, at)),
  flush: refusing(fs.fsyncSync),
};
