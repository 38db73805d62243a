// What a device can be asked. Each item has its number and its words in one place.

import * as os2 from '../../../common/abi/constants';
import { MAKEULONG } from '../../../common/abi/macros';
import {
  MCI_INFO_PARMS,
  MCI_STATUS_PARMS,
  MCI_WAVE_GETDEVCAPS_PARMS,
} from '../../../common/abi/structs';
import { pcmFormat } from '../../../common/formats/media/wave';
import { returnText } from '../core/blocks';
import { type Device, SEQUENCER, VIDEO } from '../core/device';
import { demand, refuse } from '../core/errors';
import { command, type Commands, exactlyOne, requireLoaded } from './command';
import { DEVICE_NAMES } from './opening';
import { requirePlayable, sidesOf } from './settings';
import { fromMilliseconds } from './time';

/** How a command string gives a number. */
export type Notation =
  'number' | 'truth' | 'switch' | 'time' | 'mode' | 'timeFormat' | 'volume' | 'device';

export type Item = [
  words: string,
  id: number,
  notation: Notation,
  value: (device: Device, detail: number) => number | boolean,
];

export const MODES = {
  playing: os2.MCI_MODE_PLAY,
  paused: os2.MCI_MODE_PAUSE,
  stopped: os2.MCI_MODE_STOP,
  'not ready': os2.MCI_MODE_NOT_READY,
};

const isReady = (device: Device) => device.file !== undefined;
const isVideo = ({ type }: Device) => type === VIDEO;
const position = (device: Device) => fromMilliseconds(device, device.status.position);

function length(device: Device): number {
  requireLoaded(device);
  device.runPlaylist();
  return fromMilliseconds(device, device.duration);
}

function videoOf(device: Device) {
  demand(isVideo(device), os2.MCIERR_UNSUPPORTED_FLAG);
  return device.video ?? refuse(os2.MCIERR_FILE_NOT_FOUND);
}

function formatOf({ type, format }: Device) {
  demand(type !== SEQUENCER, os2.MCIERR_UNSUPPORTED_FLAG);
  return format;
}

// prettier-ignore
export const STATUS_ITEMS: Item[] = [
  ['length', os2.MCI_STATUS_LENGTH, 'time', length],
  ['position', os2.MCI_STATUS_POSITION, 'time', position],
  ['position in track', os2.MCI_STATUS_POSITION_IN_TRACK, 'time', position],
  ['mode', os2.MCI_STATUS_MODE, 'mode', (it) => MODES[isReady(it) ? it.status.mode : 'not ready']],
  ['ready', os2.MCI_STATUS_READY, 'truth', (it) => isReady(it) && it.status.isActive],
  ['media present', os2.MCI_STATUS_MEDIA_PRESENT, 'truth', isReady],
  ['current track', os2.MCI_STATUS_CURRENT_TRACK, 'number', () => 1],
  ['number of tracks', os2.MCI_STATUS_NUMBER_OF_TRACKS, 'number', () => 1],
  ['time format', os2.MCI_STATUS_TIME_FORMAT, 'timeFormat', (it) => it.timeFormat],
  ['volume', os2.MCI_STATUS_VOLUME, 'volume', ({ sides }) => MAKEULONG(sides[0].level, sides[1].level)],
  ['audio', os2.MCI_STATUS_AUDIO, 'switch', (it, side) => sidesOf(it, side).every(({ isOn }) => isOn)],
  ['video', os2.MCI_STATUS_VIDEO, 'switch', (it) => isVideo(it) && it.isVideoOn],
  ['samplespersec', os2.MCI_WAVE_STATUS_SAMPLESPERSEC, 'number', (it) => formatOf(it).rate],
  ['bytespersec', os2.MCI_WAVE_STATUS_AVGBYTESPERSEC, 'number', (it) => formatOf(it).bytesPerSecond],
  ['alignment', os2.MCI_WAVE_STATUS_BLOCKALIGN, 'number', (it) => formatOf(it).blockAlign],
  ['format tag', os2.MCI_WAVE_STATUS_FORMATTAG, 'number', (it) => formatOf(it).tag],
  ['channels', os2.MCI_WAVE_STATUS_CHANNELS, 'number', (it) => formatOf(it).channels],
  ['bitspersample', os2.MCI_WAVE_STATUS_BITSPERSAMPLE, 'number', (it) => formatOf(it).bits],
  ['horizontal video extent', os2.MCI_VID_STATUS_VIDEO_X_EXTENT, 'number', (it) => videoOf(it).width],
  ['vertical video extent', os2.MCI_VID_STATUS_VIDEO_Y_EXTENT, 'number', (it) => videoOf(it).height],
  ['normal rate', os2.MCI_VID_STATUS_NORMAL_RATE, 'number', (it) => Math.round(videoOf(it).frameRate)],
  ['forward', os2.MCI_VID_STATUS_FORWARD, 'truth', (it) => Boolean(videoOf(it))],
  ['window handle', os2.MCI_VID_STATUS_HWND, 'number',
    (it) => isVideo(it) ? it.viewport || it.defaultWindow().frame : refuse(os2.MCIERR_UNSUPPORTED_FLAG)],
];

const [yes, no] = [() => true, () => false];

// prettier-ignore
export const CAPABILITIES: Item[] = [
  ['can play', os2.MCI_GETDEVCAPS_CAN_PLAY, 'truth', yes],
  ['can setvolume', os2.MCI_GETDEVCAPS_CAN_SETVOLUME, 'truth', yes],
  ['can stream', os2.MCI_GETDEVCAPS_CAN_STREAM, 'truth', yes],
  ['has audio', os2.MCI_GETDEVCAPS_HAS_AUDIO, 'truth', yes],
  ['uses files', os2.MCI_GETDEVCAPS_USES_FILES, 'truth', yes],
  ['can eject', os2.MCI_GETDEVCAPS_CAN_EJECT, 'truth', no],
  ['can lockeject', os2.MCI_GETDEVCAPS_CAN_LOCKEJECT, 'truth', no],
  ['can process internal', os2.MCI_GETDEVCAPS_CAN_PROCESS_INTERNAL, 'truth', no],
  ['can record', os2.MCI_GETDEVCAPS_CAN_RECORD, 'truth', no],
  ['can record insert', os2.MCI_GETDEVCAPS_CAN_RECORD_INSERT, 'truth', no],
  ['can save', os2.MCI_GETDEVCAPS_CAN_SAVE, 'truth', no],
  ['can reverse', os2.MCI_VID_GETDEVCAPS_CAN_REVERSE, 'truth', no],
  ['has image', os2.MCI_GETDEVCAPS_HAS_IMAGE, 'truth', no],
  ['has video', os2.MCI_GETDEVCAPS_HAS_VIDEO, 'truth', isVideo],
  ['can stretch', os2.MCI_VID_GETDEVCAPS_CAN_STRETCH, 'truth', isVideo],
  ['can distort', os2.MCI_VID_GETDEVCAPS_CAN_DISTORT, 'truth', isVideo],
  ['device type', os2.MCI_GETDEVCAPS_DEVICE_TYPE, 'device', ({ type }) => type],
  ['preroll time', os2.MCI_GETDEVCAPS_PREROLL_TIME, 'number', () => 0],
  ['preroll type', os2.MCI_GETDEVCAPS_PREROLL_TYPE, 'number', () => os2.MCI_PREROLL_NONE],
];

function ask(items: Item[], id: number, device: Device, detail = 0): number {
  const [, , , value] =
    items.find((item) => item[1] === id) ?? refuse(os2.MCIERR_INVALID_ITEM_FLAG);
  return Number(value(device, detail));
}

function checkWaveFormat(parms: MCI_WAVE_GETDEVCAPS_PARMS): number {
  demand(parms.ulFormatMode === os2.MCI_PLAY, os2.MCIERR_UNSUPP_FORMAT_MODE);
  const format = pcmFormat(parms.ulSamplesPerSec, parms.ulChannels, parms.ulBitsPerSample);
  requirePlayable({ ...format, tag: parms.ulFormatTag });
  return os2.MCI_TRUE;
}

const VIDEO_MESSAGES = [os2.MCI_STEP, os2.MCI_WINDOW, os2.MCI_PUT, os2.MCI_WHERE];
const CAPS = os2.MCI_GETDEVCAPS_ITEM | os2.MCI_GETDEVCAPS_MESSAGE;
const INFO = os2.MCI_INFO_PRODUCT | os2.MCI_INFO_FILE | os2.MCI_DGV_INFO_VIDEO_FILE;

/** `isKnown` tells whether there is a command for a message. */
export const queryCommands = (isKnown: (message: number) => boolean): Commands => ({
  [os2.MCI_STATUS]: command(
    MCI_STATUS_PARMS,
    os2.MCI_STATUS_ITEM | os2.MCI_TRACK,
    (device, { flags, parms }) => {
      exactlyOne(flags, os2.MCI_STATUS_ITEM);
      parms.ulReturn = ask(STATUS_ITEMS, parms.ulItem, device, parms.ulValue >>> 0);
    },
  ),

  [os2.MCI_GETDEVCAPS]: command(
    MCI_WAVE_GETDEVCAPS_PARMS,
    CAPS | os2.MCI_GETDEVCAPS_EXTENDED,
    (device, { flags, parms }) => {
      const { usMessage, ulItem } = parms;
      if (exactlyOne(flags, CAPS) === os2.MCI_GETDEVCAPS_MESSAGE)
        parms.ulReturn = Number(
          isKnown(usMessage) && (isVideo(device) || !VIDEO_MESSAGES.includes(usMessage)),
        );
      else if (ulItem === os2.MCI_GETDEVCAPS_WAVE_FORMAT) parms.ulReturn = checkWaveFormat(parms);
      else parms.ulReturn = ask(CAPABILITIES, ulItem, device);
    },
  ),

  [os2.MCI_INFO]: command(MCI_INFO_PARMS, INFO, (device, { flags, parms }) => {
    const isProduct = exactlyOne(flags, INFO) === os2.MCI_INFO_PRODUCT;
    const text = isProduct ? `pmdesk ${DEVICE_NAMES.get(device.type)}` : device.file;
    returnText(parms, text ?? refuse(os2.MCIERR_FILE_NOT_FOUND));
  }),
});
