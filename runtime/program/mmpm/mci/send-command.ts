import * as os2 from '../../../common/abi/constants';
import { MAKEULONG } from '../../../common/abi/macros';
import { MCI_GENERIC_PARMS } from '../../../common/abi/structs';
import type { Nullable } from '../../../common/abi/types';
import { call } from '../../core/link';
import { post } from '../../win/sending/post';
import { type Block, blockAs } from '../core/blocks';
import type { Device } from '../core/device';
import { codeOf, demand, refuse } from '../core/errors';
import { atMostOne, callbackWindow, type Command, type Commands, type Request } from './command';
import { devicesAt, dropGroup, GROUP_COMMAND, idNamed, isBound } from './groups';
import { OPEN_COMMAND, OPENING_COMMANDS } from './opening';
import { queryCommands } from './queries';
import { SETTING_COMMANDS } from './settings';
import { SYSTEM_COMMANDS } from './system';
import { TRANSPORT_COMMANDS } from './transport';

const MANNER = os2.MCI_WAIT | os2.MCI_NOTIFY;

/** These get the id as it was given. */
const GENERAL_COMMANDS: Commands<number> = {
  ...SYSTEM_COMMANDS,
  [os2.MCI_OPEN]: OPEN_COMMAND,
  [os2.MCI_GROUP]: GROUP_COMMAND,
};

const DEVICE_COMMANDS: Commands = {
  ...OPENING_COMMANDS,
  ...SETTING_COMMANDS,
  ...TRANSPORT_COMMANDS,
  ...queryCommands((message) => Boolean(commandFor(message))),
};

const commandFor = (message: number) => GENERAL_COMMANDS[message] ?? DEVICE_COMMANDS[message];

/** These cannot do without a parameter block, whatever their flags. */
const NEED_BLOCK = [
  os2.MCI_OPEN,
  os2.MCI_LOAD,
  os2.MCI_STATUS,
  os2.MCI_SET,
  os2.MCI_GETDEVCAPS,
  os2.MCI_INFO,
  os2.MCI_SYSINFO,
  os2.MCI_WHERE,
];
/** These start a group's devices, which MCI_NOPIECEMEAL keeps together. */
const MOVES = [os2.MCI_PLAY, os2.MCI_PAUSE, os2.MCI_RESUME, os2.MCI_STOP, os2.MCI_SEEK];

/** A group gives one notice, when its longest play ends. */
function play(members: Device[], command: Command, request: Request<never>): void {
  const left = (device: Device) =>
    device.duration - (request.flags & os2.MCI_FROM ? 0 : device.status.position);
  const [last] = members.length > 1 ? [...members].sort((a, b) => left(b) - left(a)) : members;
  for (const device of members)
    command.run(device, device === last ? request : { ...request, callback: undefined });
  if (request.flags & os2.MCI_WAIT) for (const { id } of members) call('mediaWait', id);
}

export function sendCommand(
  id: number,
  message: number,
  flags: number,
  block: Block,
  user: number,
): void {
  const [general, command] = [GENERAL_COMMANDS[message], DEVICE_COMMANDS[message]];
  const members = general ? [] : devicesAt(id);
  const isKnown = message >= os2.MCI_OPEN && message <= os2.MCI_MAX_COMMAND;
  const { type, flags: allowed } =
    general ??
    command ??
    refuse(isKnown ? os2.MCIERR_UNSUPPORTED_FUNCTION : os2.MCIERR_UNRECOGNIZED_COMMAND);
  demand(!(flags & ~(allowed | MANNER)), os2.MCIERR_UNSUPPORTED_FLAG);
  const notifies = atMostOne(flags, MANNER) === os2.MCI_NOTIFY;
  const given = typeof block === 'object' ? block : null;
  const needsBlock =
    NEED_BLOCK.includes(message) || flags & (os2.MCI_NOTIFY | os2.MCI_FROM | os2.MCI_TO);
  demand(given || !needsBlock, os2.MCIERR_MISSING_PARAMETER);
  demand(!isBound(id) || !MOVES.includes(message), os2.MCIERR_GROUP_COMMAND);

  const hwnd = notifies && given && callbackWindow(blockAs(MCI_GENERIC_PARMS, given).hwndCallback);
  const callback = hwnd ? { hwnd, user, device: id } : undefined;
  const request = { flags, parms: (given ? blockAs(type, given) : new type()) as never, callback };
  if (command && message === os2.MCI_PLAY) return play(members, command, request);
  general?.run(id, request);
  for (const device of members) command?.run(device, request);
  if (message === os2.MCI_CLOSE) dropGroup(id);
  if (callback)
    post(
      callback.hwnd,
      os2.MM_MCINOTIFY,
      MAKEULONG(os2.MCI_NOTIFY_SUCCESSFUL, user),
      MAKEULONG(callback.device, message),
    );
}

/**
 * Gives a command to a waveaudio, sequencer or digitalvideo device, a group, or the system.
 * `pParam2` is the command's struct, such as MCI_PLAY_PARMS. Returns an MCIERR_ code.
 * @partial No recording, editing, other speeds or other devices; a playlist is read as it starts.
 */
export function mciSendCommand(
  usDeviceID: number,
  usMessage: number,
  ulParam1: number,
  pParam2: Nullable<object>,
  usUserParm: number,
): number {
  return codeOf(() =>
    sendCommand(usDeviceID & 0xffff, usMessage & 0xffff, ulParam1, pParam2, usUserParm & 0xffff),
  );
}

/** The id of the open device or group with that alias or name, or 0. */
export function mciGetDeviceID(pszName: string): number {
  return idNamed(pszName);
}
