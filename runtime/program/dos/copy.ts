// Copying files and folders. It goes by the program's names, so that each is held to its drives.

import { basename } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET } from '../../common/abi/types';
import type { HostPath, Os2Path } from '../../common/base/paths';
import { program } from '../core/program';
import { hostPathOf, isWithinFolder, statusOf } from '../files/drives';

function copyFile(from: HostPath, to: HostPath, option: number): void {
  const { files } = program;
  const [source, old] = [statusOf(from), files.status(to)];
  const mayChange = option & (os2.DCPY_EXISTING | os2.DCPY_APPEND) && !old?.isReadOnly;
  if (old && (!mayChange || old.identity === source.identity)) refuse(os2.ERROR_ACCESS_DENIED);
  if (old && option & os2.DCPY_APPEND) {
    files.writeFile(to, files.readFile(from, Infinity), 'append');
  } else {
    files.copy(from, to, 'replace');
    files.change(to, { times: source });
  }
}

/** `busy` has the identities of the folders around both, to which a link might lead back. */
function copyFolder(source: Os2Path, target: Os2Path, replaces: boolean, busy: string[]): void {
  const { files } = program;
  const [from, to] = [source, target].map(hostPathOf);
  if (busy.includes(statusOf(from).identity) || isWithinFolder(to, from))
    refuse(os2.ERROR_ACCESS_DENIED);
  if (!files.exists(to)) files.makeFolder(to);
  if (statusOf(to).kind !== 'folder') refuse(os2.ERROR_DIRECTORY);
  const within = [...busy, statusOf(from).identity, statusOf(to).identity];
  for (const entry of files.list(from)) {
    const names = [source, target].map((folder) => `${folder}/${entry}`);
    const [original, copy] = names.map(hostPathOf);
    if (statusOf(original).kind === 'folder') copyFolder(names[0], names[1], replaces, within);
    else if (replaces || !files.exists(copy)) copyFile(original, copy, os2.DCPY_EXISTING);
  }
}

/**
 * Copies a file to a name or into a folder, or all that a folder holds into another.
 * @partial It copies neither from nor to a device, and no extended attributes.
 */
export function DosCopy(pszOld: string, pszNew: string, option: number): APIRET {
  const from = hostPathOf(pszOld);
  if (statusOf(from).kind === 'folder') {
    copyFolder(pszOld, pszNew, (option & os2.DCPY_EXISTING) !== 0, []);
  } else {
    const isInto = program.files.status(hostPathOf(pszNew))?.kind === 'folder';
    copyFile(from, hostPathOf(isInto ? `${pszNew}/${basename(from)}` : pszNew), option);
  }
  return os2.NO_ERROR;
}
