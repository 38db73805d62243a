// What concerns no one device: the desktop's sound settings, and the list of devices.

import * as os2 from '../../../common/abi/constants';
import { placeOf, writeString } from '../../../common/abi/struct-view';
import {
  MCI_MASTERAUDIO_PARMS,
  MCI_SYSINFO_DEFAULTDEVICE,
  MCI_SYSINFO_PARMS,
  MCI_SYSINFO_QUERY_NAME,
} from '../../../common/abi/structs';
import type { Ref } from '../../../common/abi/types';
import { call } from '../../core/link';
import { blockAs, returnText, wordAt } from '../core/blocks';
import { devices } from '../core/device';
import { demand, refuse } from '../core/errors';
import { atMostOne, command, type Commands, exactlyOne, type Request } from './command';
import { DEVICE_NAMES, SEQUENCER_ALIAS, typeNamed } from './opening';

const WORK_PATH = 'C:\\';

/** Gives an MSV_ value, in `pValue.value`. */
export function mciQuerySysValue(iSysValue: number, pValue: Ref<number> | Ref<string>): boolean {
  const value = iSysValue === os2.MSV_WORKPATH ? WORK_PATH : call('mediaValue', iSysValue);
  const place = placeOf(pValue);
  if (value === undefined || typeof pValue !== 'object') return false;
  if (!place) pValue.value = value;
  else if (typeof value === 'string') writeString(place.space, place.address, value);
  else {
    place.space.check(place.address, 4, true);
    place.space.view.setUint32(place.address, value, true);
  }
  return true;
}

/**
 * Sets an MSV_ value for the whole desktop.
 * @partial The values last only as long as the desktop, and MSV_WORKPATH is fixed.
 */
export function mciSetSysValue(iSysValue: number, pValue: Ref<number> | Ref<boolean>): boolean {
  const place = placeOf(pValue);
  const value = place ? wordAt(place) : Number(pValue.value) >>> 0;
  if (call('mediaValue', iSysValue) === undefined) return false;
  if (iSysValue === os2.MSV_MASTERVOLUME && value > 100) return false;
  call('mediaSetValue', iSysValue, value);
  return true;
}

const OUTPUTS = os2.MCI_MASTERVOL | os2.MCI_SPEAKERS | os2.MCI_HEADPHONES;
const QUERY = os2.MCI_QUERYCURRENTSETTING | os2.MCI_QUERYSAVEDSETTING;
const SWITCH = os2.MCI_ON | os2.MCI_OFF;

function masterAudio(_: number, { flags, parms }: Request<MCI_MASTERAUDIO_PARMS>): void {
  const output = exactlyOne(flags, OUTPUTS);
  const isVolume = output === os2.MCI_MASTERVOL;
  const index = isVolume
    ? os2.MSV_MASTERVOLUME
    : output === os2.MCI_SPEAKERS
      ? os2.MSV_SPEAKERS
      : os2.MSV_HEADPHONES;
  if (atMostOne(flags, QUERY)) parms.ulReturn = call('mediaValue', index) ?? 0;
  else if (isVolume) call('mediaSetValue', index, Math.min(parms.ulMasterVolume >>> 0, 100));
  else call('mediaSetValue', index, Number(exactlyOne(flags, SWITCH) === os2.MCI_ON));
}

/** There is one device of each type, which is installed under its logical name. */
function nameOf(type: number): string {
  return `${DEVICE_NAMES.get(type) ?? refuse(os2.MCIERR_INVALID_DEVICE_TYPE)}01`;
}

function describeDevice({ ulItem, pSysInfoParm }: MCI_SYSINFO_PARMS): void {
  demand(pSysInfoParm, os2.MCIERR_MISSING_PARAMETER);
  if (ulItem === os2.MCI_SYSINFO_QUERY_DEFAULT) {
    const query = blockAs(MCI_SYSINFO_DEFAULTDEVICE, pSysInfoParm);
    query.szInstallName = nameOf(query.usDeviceType);
    return;
  }
  demand(ulItem === os2.MCI_SYSINFO_QUERY_NAMES, os2.MCIERR_INVALID_ITEM_FLAG);
  const query = blockAs(MCI_SYSINFO_QUERY_NAME, pSysInfoParm);
  const type = typeNamed(query.szInstallName || query.szLogicalName)?.type ?? query.usDeviceType;
  const name = nameOf(type);
  Object.assign(query, {
    szInstallName: name,
    szLogicalName: name,
    szAliasName: type === os2.MCI_DEVTYPE_SEQUENCER ? SEQUENCER_ALIAS : '',
    usDeviceType: type,
    usDeviceOrd: 1,
  });
}

const QUESTIONS =
  os2.MCI_SYSINFO_QUANTITY |
  os2.MCI_SYSINFO_NAME |
  os2.MCI_SYSINFO_INSTALLNAME |
  os2.MCI_SYSINFO_ITEM;

function systemInfo(_: number, { flags, parms }: Request<MCI_SYSINFO_PARMS>): void {
  const question = exactlyOne(flags, QUESTIONS);
  if (question === os2.MCI_SYSINFO_ITEM) return describeDevice(parms);
  const all =
    flags & os2.MCI_SYSINFO_OPEN
      ? [...devices().values()].map(({ type }) => type)
      : [...DEVICE_NAMES.keys()];
  const types = all.filter((type) => [type, 0, os2.MCI_ALL_DEVICE_ID].includes(parms.usDeviceType));
  if (question === os2.MCI_SYSINFO_QUANTITY) return returnText(parms, String(types.length));
  returnText(parms, nameOf(types[(parms.ulNumber || 1) - 1] ?? refuse(os2.MCIERR_OUTOFRANGE)));
}

export const SYSTEM_COMMANDS: Commands<number> = {
  [os2.MCI_MASTERAUDIO]: command(MCI_MASTERAUDIO_PARMS, OUTPUTS | QUERY | SWITCH, masterAudio),
  [os2.MCI_SYSINFO]: command(MCI_SYSINFO_PARMS, QUESTIONS | os2.MCI_SYSINFO_OPEN, systemInfo),
};
