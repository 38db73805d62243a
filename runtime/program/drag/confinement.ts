// A port can reach any file, so it must never be handed a name that an executable made up. The
// executable's side of the link resolves each name on its own drives, and the port gets only that.

import { basename, dirname, sep } from 'node:path';
import type { DRAGITEM } from '../../common/abi/structs';
import type { HSTR } from '../../common/abi/types';
import { nameOfHostPath, type Os2Path } from '../../common/base/paths';
import { call } from '../core/link';
import { program } from '../core/program';
import { attemptOnDrives, hostPathOf } from '../files/drives';
import { dragText } from './strings';

/** An executable's item as a port may see it. What leads nowhere on the drives is empty. */
export interface ConfinedNames {
  container: string;
  source: string;
  target: string;
}

/** What a port calls the file that an executable has named. */
const confinedPath = (name: Os2Path): Os2Path =>
  (name && attemptOnDrives(() => nameOfHostPath(hostPathOf(name)))) || '';

/** The last part of a name, unless that could lead out of a folder. */
export function plainName(name: string): string {
  const last = name.replace(/^[^]*[\\/:]/, '');
  return /^[. ]*$/.test(last) || [...last].some((character) => character < ' ') ? '' : last;
}

/** Undefined in a port, whose names stand as they are. */
export function confineItem(item: DRAGITEM): ConfinedNames | undefined {
  if (program.isTrusted) return undefined;
  const [folder, name, wanted] = [
    item.hstrContainerName,
    item.hstrSourceName,
    item.hstrTargetName,
  ].map(dragText);
  const target = plainName(wanted) || plainName(name);
  // With only one of the two, a port would look in its own folder, or at a whole folder.
  const whole = folder && plainName(name) ? folder.replace(/[\\/]?$/, '\\') + name : '';
  const path = confinedPath(whole);
  if (!path) return { container: '', source: '', target };
  return { container: dirname(path).replace(/[\\/]?$/, sep), source: basename(path), target };
}

/** A port's name for an executable's name, or empty. Undefined in a port. */
export const confineName = (hstr: HSTR): Os2Path | undefined =>
  program.isTrusted ? undefined : confinedPath(dragText(hstr));

/** A handle that the executable cannot delete, which would leave the other half of a path alone. */
export const pinnedHandle = (text: string): HSTR => (text ? call('addDragString', text, true) : 0);

/** The item as this program is to see it. Another executable is held to its own drives anyway. */
export function withConfinedNames(item: DRAGITEM, names: ConfinedNames | undefined): DRAGITEM {
  if (!names || !program.isTrusted) return item;
  return {
    ...item,
    hstrContainerName: pinnedHandle(names.container),
    hstrSourceName: pinnedHandle(names.source),
    hstrTargetName: pinnedHandle(names.target),
  };
}
