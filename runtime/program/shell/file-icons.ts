// The icon that stands for a file.

import { extname } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { PmError } from '../../common/abi/pm-error';
import type { BOOL, HPOINTER } from '../../common/abi/types';
import { FormatError } from '../../common/base/format-error';
import { MAX_LX_FILE, readLx } from '../../common/formats/lx/header';
import { readLxResources } from '../../common/formats/lx/pages';
import { readRes, type Resource } from '../../common/formats/res';
import { RT_DEFAULTICON } from '../../common/formats/res/resource';
import { call } from '../core/link';
import { program } from '../core/program';
import { attemptOnDrives, hostPathOf, readWholeFile, statusOf } from '../files/drives';
import { iconFrom, icons, WinDestroyPointer, WinQuerySysPointer } from '../win/images/pointers';

const MAX_ICON_FILE = 1 << 20;
const SCRIPT = /\.[cm]?[jt]s$/i;

/** The default icon, or else the one with the lowest id. */
function iconAmong(resources: Resource[]): Uint8Array | undefined {
  const pointers = resources
    .filter(({ type }) => type === os2.RT_POINTER)
    .sort((a, b) => Number(a.id) - Number(b.id));
  return (resources.find(({ type }) => type === RT_DEFAULTICON) ?? pointers.at(0))?.data;
}

function ownIcon(name: string): Uint8Array | undefined {
  const beside = (ending: string, limit: number) =>
    [ending, ending.toUpperCase()]
      .map((each) =>
        attemptOnDrives(() =>
          readWholeFile(name.slice(0, name.length - extname(name).length) + each, limit),
        ),
      )
      .find(Boolean);
  if (/\.(ico|ptr)$/i.test(name)) return readWholeFile(name, MAX_ICON_FILE);
  const icon = beside('.ico', MAX_ICON_FILE);
  if (icon) return icon;
  if (/\.(exe|dll)$/i.test(name))
    return iconAmong(readLxResources(readLx(readWholeFile(name, MAX_LX_FILE))));
  if (!program.isTrusted || !SCRIPT.test(name)) return undefined;
  const compiled = beside('.res', MAX_LX_FILE);
  if (compiled) return iconAmong(readRes(compiled));
  const loaded = call('compile', hostPathOf(name));
  return typeof loaded === 'string' ? undefined : iconAmong(loaded.resources);
}

/**
 * The `.ICO` file of the same name, or the first icon among a program's resources; or else the
 * system's icon for such a file.
 * @partial Files have no extended attributes, so none has an icon there.
 */
export function WinLoadFileIcon(pszFileName: string, _fPrivate: BOOL): HPOINTER {
  const { kind } = statusOf(hostPathOf(pszFileName));
  try {
    const bytes = kind === 'file' && ownIcon(pszFileName);
    if (bytes) return icons.add(iconFrom(bytes));
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof PmError)) throw error;
  }
  const isProgram = SCRIPT.test(pszFileName) || /\.exe$/i.test(pszFileName);
  const index = kind === 'folder' ? os2.SPTR_FOLDER : isProgram ? os2.SPTR_PROGRAM : os2.SPTR_FILE;
  return WinQuerySysPointer(os2.HWND_DESKTOP, index, true);
}

export const WinFreeFileIcon = (hptr: HPOINTER): boolean => WinDestroyPointer(hptr);
