// Opening, loading and closing devices, and sharing them.

import { CONSTANTS } from '../../../common/abi/constant-table';
import * as os2 from '../../../common/abi/constants';
import {
  MCI_CONNECTION_PARMS,
  MCI_CONNECTOR_PARMS,
  MCI_GENERIC_PARMS,
  MCI_LOAD_PARMS,
  MCI_VID_OPEN_PARMS,
} from '../../../common/abi/structs';
import type { Media } from '../../../common/formats/media/media';
import { call } from '../../core/link';
import { numberIn, rawPointer } from '../core/blocks';
import { Device, SEQUENCER, typeFor, VIDEO, WAVE } from '../core/device';
import { demand, refuse } from '../core/errors';
import { loadMedia } from '../core/load';
import { openFiles } from '../mmio/open-file';
import {
  atMostOne,
  callbackWindow,
  command,
  type Commands,
  exactlyOne,
  type Request,
} from './command';
import { freeAlias } from './groups';
import { loadPlaylist } from './playlist';

/** The types that are installed. */
export const DEVICE_NAMES = new Map([
  [WAVE, os2.MCI_DEVTYPE_WAVEFORM_AUDIO_NAME],
  [SEQUENCER, os2.MCI_DEVTYPE_SEQUENCER_NAME],
  [VIDEO, os2.MCI_DEVTYPE_DIGITAL_VIDEO_NAME],
]);

/** The name that OS/2's installation gives the sequencer besides its own. */
export const SEQUENCER_ALIAS = 'MIDI';

const ELEMENTS = os2.MCI_OPEN_ELEMENT | os2.MCI_OPEN_PLAYLIST | os2.MCI_OPEN_MMIO;

/** A device's name without its ordinal, if that is the name of a type, installed or not. */
export function typeNamed(name: string): { type: number; ordinal: number } | undefined {
  if (name.toUpperCase() === SEQUENCER_ALIAS) return { type: SEQUENCER, ordinal: 1 };
  const [, word, digits] = /^([a-z]+)(\d*)$/.exec(name.toLowerCase()) ?? [];
  const isIt = (key: string) =>
    /^MCI_DEVTYPE_.*_NAME$/.test(key) && String(CONSTANTS[key]).toLowerCase() === word;
  const key = Object.keys(CONSTANTS).find(isIt);
  return key
    ? { type: Number(CONSTANTS[key.replace(/_NAME$/, '')]), ordinal: Number(digits) }
    : undefined;
}

/** The type that the parameters ask for, if they do. */
function typeIn({ flags, parms }: Request<MCI_VID_OPEN_PARMS>): number | undefined {
  const id = flags & os2.MCI_OPEN_TYPE_ID ? numberIn(parms, 'pszDeviceType') : undefined;
  if (id === undefined && !parms.pszDeviceType) return undefined;
  const named =
    id === undefined
      ? typeNamed(String(parms.pszDeviceType))
      : { type: id & 0xffff, ordinal: id >>> 16 };
  demand(named && DEVICE_NAMES.has(named.type), os2.MCIERR_INVALID_DEVICE_NAME);
  demand(named.ordinal <= 1, os2.MCIERR_INVALID_DEVICE_ORDINAL);
  return named.type;
}

interface Element {
  type: number;
  loadInto(device: Device): void;
}

function elementIn(kind: number, parms: MCI_LOAD_PARMS): Element {
  const element = (name: string, media: Media): Element => ({
    type: typeFor(media),
    loadInto: (device) => device.load(name, media),
  });
  if (kind === os2.MCI_OPEN_MMIO) {
    const file =
      openFiles.find(numberIn(parms, 'pszElementName')) ?? refuse(os2.MCIERR_FILE_NOT_FOUND);
    const { name, stream } = file;
    return element(
      name,
      loadMedia(name, () => stream.contents().slice()),
    );
  }
  if (kind === os2.MCI_OPEN_PLAYLIST) {
    const list = rawPointer(parms, 'pszElementName') ?? parms.pszElementName;
    demand(list && typeof list === 'object', os2.MCIERR_MISSING_PARAMETER);
    return { type: WAVE, loadInto: (device) => loadPlaylist(device, list) };
  }
  const name = parms.pszElementName;
  demand(name && typeof name === 'string', os2.MCIERR_MISSING_PARAMETER);
  return element(name, loadMedia(name));
}

function open(_: number, request: Request<MCI_VID_OPEN_PARMS>): void {
  const { flags, parms, callback } = request;
  const kind = atMostOne(flags, ELEMENTS);
  const alias = flags & os2.MCI_OPEN_ALIAS ? freeAlias(parms.pszAlias) : undefined;
  const asked = typeIn(request);
  // A recorder opens its device with an element that has no name yet.
  const isUnnamed = kind === os2.MCI_OPEN_ELEMENT && !parms.pszElementName;
  const element = kind && !isUnnamed ? elementIn(kind, parms) : undefined;
  const type = asked ?? element?.type ?? refuse(os2.MCIERR_MISSING_PARAMETER);
  demand(!element || element.type === type, os2.MCIERR_INVALID_MEDIA_TYPE);
  const hasParent = flags & os2.MCI_VID_OPEN_PARENT;
  demand(!hasParent || type === VIDEO, os2.MCIERR_UNSUPPORTED_FLAG);
  const parent =
    hasParent && parms.hwndParent !== os2.HWND_DESKTOP && callbackWindow(parms.hwndParent);

  const device = new Device(type, parms.hwndCallback);
  if (parent) device.parent = parent;
  try {
    element?.loadInto(device);
  } catch (error) {
    device.close();
    throw error;
  }
  const typeName = flags & os2.MCI_OPEN_TYPE_ID ? DEVICE_NAMES.get(type) : parms.pszDeviceType;
  device.names.add(alias ?? String(device.file || typeName).toLowerCase());
  parms.usDeviceID = device.id;
  if (callback) callback.device = device.id;
}

export const OPEN_COMMAND = command(
  MCI_VID_OPEN_PARMS,
  ELEMENTS |
    os2.MCI_OPEN_ALIAS |
    os2.MCI_OPEN_TYPE_ID |
    os2.MCI_OPEN_SHAREABLE |
    os2.MCI_READONLY |
    os2.MCI_VID_OPEN_PARENT,
  open,
);

const SWITCHES =
  os2.MCI_ENABLE_CONNECTOR | os2.MCI_DISABLE_CONNECTOR | os2.MCI_QUERY_CONNECTOR_STATUS;
const CONNECTOR = os2.MCI_CONNECTOR_TYPE | os2.MCI_CONNECTOR_INDEX;
const OUTPUTS = [
  os2.MCI_SPEAKERS_CONNECTOR,
  os2.MCI_HEADPHONES_CONNECTOR,
  os2.MCI_LINE_OUT_CONNECTOR,
];

export const OPENING_COMMANDS: Commands = {
  [os2.MCI_CLOSE]: command(MCI_GENERIC_PARMS, 0, (device) => device.close()),

  [os2.MCI_LOAD]: command(MCI_LOAD_PARMS, ELEMENTS | os2.MCI_READONLY, (device, { flags, parms }) =>
    elementIn(atMostOne(flags, ELEMENTS), parms).loadInto(device),
  ),

  [os2.MCI_ACQUIREDEVICE]: command(
    MCI_GENERIC_PARMS,
    os2.MCI_EXCLUSIVE | os2.MCI_EXCLUSIVE_INSTANCE | os2.MCI_ACQUIRE_QUEUE,
    (device, { flags }) => {
      // A device comes back by itself when it is free, which is all that queueing asks for.
      demand(device.status.isActive || flags & os2.MCI_ACQUIRE_QUEUE, os2.MCIERR_DEVICE_LOCKED);
      const isExclusive =
        atMostOne(flags, os2.MCI_EXCLUSIVE | os2.MCI_EXCLUSIVE_INSTANCE) === os2.MCI_EXCLUSIVE;
      if (isExclusive) call('mediaHold', device.id, true);
    },
  ),

  [os2.MCI_RELEASEDEVICE]: command(MCI_GENERIC_PARMS, os2.MCI_RETURN_RESOURCE, ({ id }) =>
    call('mediaHold', id, false),
  ),

  /** Programs ask for a device's amplifier to set its volume. Here each is its own. */
  [os2.MCI_CONNECTION]: command(
    MCI_CONNECTION_PARMS,
    os2.MCI_QUERY_CONNECTION | os2.MCI_CONNECTOR_ALIAS | CONNECTOR,
    (device, { flags, parms }) => {
      if (flags & os2.MCI_CONNECTOR_ALIAS) device.names.add(freeAlias(parms.pszAlias));
      parms.usToDeviceID = device.id;
    },
  ),

  /** The outputs are always on, and there are no inputs. */
  [os2.MCI_CONNECTOR]: command(MCI_CONNECTOR_PARMS, SWITCHES | CONNECTOR, (_, { flags, parms }) => {
    const action = exactlyOne(flags, SWITCHES);
    demand(OUTPUTS.includes(parms.ulConnectorType), os2.MCIERR_UNSUPPORTED_CONN_TYPE);
    demand(action !== os2.MCI_DISABLE_CONNECTOR, os2.MCIERR_CANNOT_MODIFY_CONNECTOR);
    parms.ulReturn = os2.MCI_TRUE;
  }),
};
