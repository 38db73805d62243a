import * as os2 from '../../../common/abi/constants';
import { RECTL } from '../../../common/abi/structs';
import type { HWND, Nullable, Ref } from '../../../common/abi/types';
import { type Device, devices } from '../core/device';
import { codeOf, demand, refuse } from '../core/errors';
import { devicesAt, idNamed } from './groups';
import { DEVICE_NAMES, typeNamed } from './opening';
import { parse, type Parsed } from './parse';
import { MODES, type Notation } from './queries';
import { sendCommand } from './send-command';
import { TIME_FORMATS } from './time';

/** Stands for any command's struct: it has what the command string has set, and what comes back. */
interface Fields extends Record<string, unknown> {
  usDeviceID: number;
  usToDeviceID: number;
  ulReturn: number;
  pszReturn: string;
  rc: RECTL;
}

const NOTATIONS: Record<Notation, (value: number, id: number) => string | undefined> = {
  number: String,
  truth: (value) => (value ? 'TRUE' : 'FALSE'),
  switch: (value) => (value ? 'ON' : 'OFF'),
  mode: (value) => Object.entries(MODES).find(([, mode]) => mode === value)?.[0],
  timeFormat: (value) => TIME_FORMATS[value].names[0],
  volume: (value) => `${value & 0xffff}:${value >>> 16}`,
  device: (value) => DEVICE_NAMES.get(value),
  time(value, id) {
    const { fields } = TIME_FORMATS[devicesAt(id).at(-1)?.timeFormat ?? os2.MCI_FORMAT_MMTIME];
    const part = (_: unknown, index: number) =>
      String((value >>> (8 * index)) & 0xff).padStart(2, '0');
    return fields ? Array.from({ length: fields }, part).join(':') : String(value);
  },
};

function send(
  id: number,
  { message, flags, fields, notation }: Parsed,
  hwndCallback: HWND,
  user: number,
): string {
  const parms: Fields = {
    ...{
      usDeviceID: 0,
      usToDeviceID: 0,
      ulReturn: 0,
      pszReturn: '',
      ulRetSize: 0xffff,
      rc: new RECTL(),
    },
    ...{ hwndCallback, ...fields },
  };
  sendCommand(id, message, flags, parms, user);
  if (notation) return NOTATIONS[notation](parms.ulReturn, id) ?? '';
  const { usDeviceID, usToDeviceID, pszReturn, rc } = parms;
  if (message === os2.MCI_WHERE) return [rc.xLeft, rc.yBottom, rc.xRight, rc.yTop].join(' ');
  return String(usDeviceID || usToDeviceID || pszReturn);
}

/** The object of `open` is a device's name, or else a file's. */
function opening({ object, flags, fields }: Parsed): Parsed {
  const isDevice = !fields.pszDeviceType && typeNamed(object);
  return {
    message: os2.MCI_OPEN,
    object,
    flags: isDevice ? flags : flags | os2.MCI_OPEN_ELEMENT,
    fields: { ...fields, [isDevice ? 'pszDeviceType' : 'pszElementName']: object },
  };
}

const temporary = new WeakSet<Device>();

function closeIfIdle(device: Device): void {
  if (temporary.has(device) && devices().has(device.id) && device.status.mode === 'stopped')
    device.close();
}

/** A device or file that is not open is opened for this one command. */
function sendOpening(parsed: Parsed, hwnd: HWND, user: number): string {
  const { object, message } = parsed;
  demand(
    message !== os2.MCI_CLOSE && (typeNamed(object) || object.includes('.')),
    os2.MCIERR_INVALID_DEVICE_NAME,
  );
  const [device] = devicesAt(Number(send(0, opening({ ...parsed, flags: 0, fields: {} }), 0, 0)));
  temporary.add(device);
  device.onEnded = () => closeIfIdle(device);
  try {
    return send(device.id, parsed, hwnd, user);
  } finally {
    closeIfIdle(device);
  }
}

function perform(text: string, hwnd: HWND, user: number): string {
  [...devices().values()].forEach(closeIfIdle);
  const parsed = parse(text);
  const { message, object, fields } = parsed;
  if (message === os2.MCI_OPEN) return send(0, opening(parsed), hwnd, user);
  if (message === os2.MCI_MASTERAUDIO) return send(0, parsed, hwnd, user);
  const id = idNamed(object);
  if (message === os2.MCI_SYSINFO)
    fields.usDeviceType =
      typeNamed(object)?.type ??
      (id === os2.MCI_ALL_DEVICE_ID ? id : refuse(os2.MCIERR_INVALID_DEVICE_NAME));
  else if (message === os2.MCI_GROUP)
    Object.assign(fields, {
      pszGroupAlias: object,
      ulNumDevices: (fields.paulDeviceID as number[] | undefined)?.length,
    });
  else if (!id) return sendOpening(parsed, hwnd, user);
  return send(id, parsed, hwnd, user);
}

/**
 * Carries out a command such as `play movie from 0 notify`, and gives its answer as text. Notices
 * go to `hwndCallBack`. Returns an MCIERR_ code.
 * @partial No recording, editing or other speeds, and no devices but waveaudio, sequencer and
 * digitalvideo.
 */
export function mciSendString(
  pszCommandBuf: Nullable<string>,
  pszReturnString: Nullable<Ref<string>>,
  usReturnLength: number,
  hwndCallBack: HWND | null,
  usUserParm: number,
): number {
  const room = pszReturnString ? usReturnLength & 0xffff : 0;
  let answer = '';
  const code = codeOf(
    () => (answer = perform(pszCommandBuf || '', hwndCallBack ?? 0, usUserParm & 0xffff)),
  );
  if (!pszReturnString || !room) return code;
  pszReturnString.value = answer.slice(0, room - 1);
  return answer.length < room ? code : os2.MCIERR_INVALID_BUFFER;
}
