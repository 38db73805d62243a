// The environment, and the search paths in it.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET, Ref } from '../../common/abi/types';
import type { Os2Path } from '../../common/base/paths';
import { giving } from '../core/convert';
import { program } from '../core/program';
import {
  attemptOnDrives,
  entriesAt,
  fitsPattern,
  hostPathOf,
  locate,
  pathText,
} from '../files/drives';

/** The environment is the same for all programs. Nothing of the host's is in it. */
export const ENVIRONMENT: Record<string, string> = {
  PATH: 'D:\\;C:\\',
  DPATH: 'D:\\',
  HELP: 'D:\\',
  TMP: 'C:\\',
  TEMP: 'C:\\',
  MMBASE: 'C:\\',
};

const variable = (name: string): string =>
  Object.hasOwn(ENVIRONMENT, name) ? ENVIRONMENT[name] : refuse(os2.ERROR_ENVVAR_NOT_FOUND);

/** Gives one of PATH, DPATH, HELP, TMP, TEMP and MMBASE. The host's variables are not among them. */
export const DosScanEnv = (pszName: string, ppszValue: Ref<string>): APIRET =>
  giving(ppszValue, variable(pszName));

function leadsToFile(name: Os2Path): boolean {
  if (!/[*?]/.test(name)) return program.files.exists(hostPathOf(name));
  const { drive, parts } = locate(name, true);
  const entries = entriesAt({ drive, parts: parts.slice(0, -1) });
  return entries.some((entry) => fitsPattern(entry.name, parts.at(-1) ?? ''));
}

/** Gives a file's full name in the first of some folders that has it. Wildcards stay in that name. */
export function DosSearchPath(
  flag: number,
  pszPathOrName: string,
  pszFilename: string,
  pBuf: Ref<string>,
  cbBuf: number,
): APIRET {
  const list = flag & os2.SEARCH_ENVIRONMENT ? variable(pszPathOrName) : pszPathOrName;
  const folders = [...(flag & os2.SEARCH_CUR_DIRECTORY ? ['.'] : []), ...list.split(';')];
  const names = folders
    .filter(Boolean)
    .map((folder) => `${folder.replace(/[\\/]$/, '')}\\${pszFilename}`);
  const found =
    names.find((name) => attemptOnDrives(() => leadsToFile(name))) ??
    refuse(os2.ERROR_FILE_NOT_FOUND);
  const path = pathText(locate(found, true));
  return path.length < cbBuf ? giving(pBuf, path) : os2.ERROR_BUFFER_OVERFLOW;
}
