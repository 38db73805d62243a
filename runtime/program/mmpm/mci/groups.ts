// Groups, whose devices take commands together, and the names that they share with devices.

import * as os2 from '../../../common/abi/constants';
import { MCI_GROUP_PARMS } from '../../../common/abi/structs';
import type { Nullable, Ref } from '../../../common/abi/types';
import { FIRST_GROUP_ID } from '../../../common/state/limits';
import { perProgram } from '../../core/program';
import { rawPointer, wordAt } from '../core/blocks';
import { type Device, devices } from '../core/device';
import { codeOf, demand, refuse } from '../core/errors';
import { command, exactlyOne } from './command';

const MAX_GROUPS = 64;
const MAX_MEMBERS = 64;

interface Group {
  members: number[];
  alias?: string;
  /** Its devices take no commands of their own. */
  isWhole: boolean;
}

const groups = perProgram(() => new Map<number, Group>());

/** Closed devices drop out of their groups. */
const membersOf = ({ members }: Group): Device[] =>
  members.flatMap((id) => devices().get(id) ?? []);

const groupOf = (id: number) => [...groups().values()].find(({ members }) => members.includes(id));

export const isBound = (id: number): boolean => groupOf(id)?.isWhole ?? false;

/** The devices that a command for this id goes to. */
export function devicesAt(id: number): Device[] {
  if (id === os2.MCI_ALL_DEVICE_ID)
    return [...devices().values()].filter(({ names }) => names.size);
  const group = groups().get(id);
  if (group) return membersOf(group);
  return [devices().get(id) ?? refuse(os2.MCIERR_INVALID_DEVICE_ID)];
}

/** The id of the device or group with that name, or 0. */
export function idNamed(given: string): number {
  const name = given.toLowerCase();
  if (name === 'all') return os2.MCI_ALL_DEVICE_ID;
  const device = [...devices().values()].find(({ names }) => names.has(name));
  return device?.id ?? [...groups()].find(([, { alias }]) => alias === name)?.[0] ?? 0;
}

export function freeAlias(alias: string | null): string {
  demand(alias, os2.MCIERR_MISSING_PARAMETER);
  demand(!idNamed(alias), os2.MCIERR_DUPLICATE_ALIAS);
  return alias.toLowerCase();
}

export const dropGroup = (id: number): boolean => groups().delete(id);

function makeGroup(
  count: number,
  idAt: (index: number) => number,
  flags: number,
  alias?: string,
): number {
  demand(count >= 1 && count <= MAX_MEMBERS, os2.MCIERR_OUTOFRANGE);
  demand(groups().size < MAX_GROUPS, os2.MCIERR_OUT_OF_MEMORY);
  const members = Array.from({ length: count }, (_, index) => idAt(index));
  for (const id of members) {
    demand(devices().has(id), os2.MCIERR_INVALID_DEVICE_ID);
    demand(!groupOf(id), os2.MCIERR_ID_ALREADY_IN_GROUP);
  }
  let id = FIRST_GROUP_ID;
  while (groups().has(id)) id++;
  groups().set(id, { members, alias, isWhole: (flags & os2.MCI_NOPIECEMEAL) !== 0 });
  return id;
}

const ACTIONS = os2.MCI_GROUP_MAKE | os2.MCI_GROUP_DELETE;

export const GROUP_COMMAND = command(
  MCI_GROUP_PARMS,
  ACTIONS | os2.MCI_SYNCHRONIZE | os2.MCI_NOPIECEMEAL | os2.MCI_GROUP_ALIAS | os2.MCI_GROUP_MASTER,
  (id: number, { flags, parms }) => {
    if (exactlyOne(flags, ACTIONS) === os2.MCI_GROUP_DELETE)
      return demand(dropGroup(id || parms.usGroupID), os2.MCIERR_INVALID_GROUP_ID);
    const list = rawPointer(parms, 'paulDeviceID');
    const idAt = (index: number) =>
      list ? wordAt(list, 4 * index) : (parms.paulDeviceID?.[index] ?? 0);
    const alias = flags & os2.MCI_GROUP_ALIAS ? freeAlias(parms.pszGroupAlias) : undefined;
    parms.usGroupID = makeGroup(parms.ulNumDevices, idAt, flags, alias);
  },
);

/**
 * Makes a group of devices, which take commands together.
 * @partial `ulMMTime` is ignored, and MCI_SYNCHRONIZE does no more than start the devices together.
 */
export function mciMakeGroup(
  pusDeviceGroupID: Ref<number>,
  usDeviceCount: number,
  pausDeviceList: Nullable<readonly number[]>,
  ulFlags: number,
  _ulMMTime: number,
): number {
  const idAt = (index: number) => (pausDeviceList || [])[index];
  return codeOf(() => (pusDeviceGroupID.value = makeGroup(usDeviceCount, idAt, ulFlags)));
}

/** The devices stay open. */
export function mciDeleteGroup(usGroupID: number): number {
  return dropGroup(usGroupID & 0xffff) ? os2.MCIERR_SUCCESS : os2.MCIERR_INVALID_GROUP_ID;
}
