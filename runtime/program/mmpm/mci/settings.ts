// MCI_SET, and the commands that say where video shows.

import * as os2 from '../../../common/abi/constants';
import {
  MCI_VID_RECT_PARMS,
  MCI_VID_WINDOW_PARMS,
  MCI_WAVE_SET_PARMS,
} from '../../../common/abi/structs';
import type { WaveFormat } from '../../../common/formats/media/media';
import { checkFormat, isBuiltIn, pcmFormat } from '../../../common/formats/media/wave';
import { type Rect, rectAt } from '../../../common/raster/rect';
import { table } from '../../core/program';
import { setPosition, swpFields } from '../../win/placement/position';
import { setText } from '../../win/windows/text';
import { type Device, VIDEO, WAVE } from '../core/device';
import { demand, refuse } from '../core/errors';
import { decoding } from '../core/load';
import {
  atMostOne,
  callbackWindow,
  command,
  type Commands,
  exactlyOne,
  type Request,
} from './command';
import { setTimeFormat } from './time';

const SWITCH = os2.MCI_SET_ON | os2.MCI_SET_OFF;
const WAVE_FIELDS =
  os2.MCI_WAVE_SET_FORMATTAG |
  os2.MCI_WAVE_SET_CHANNELS |
  os2.MCI_WAVE_SET_SAMPLESPERSEC |
  os2.MCI_WAVE_SET_BITSPERSAMPLE |
  os2.MCI_WAVE_SET_BLOCKALIGN |
  os2.MCI_WAVE_SET_AVGBYTESPERSEC;
const SETTINGS =
  os2.MCI_SET_TIME_FORMAT |
  os2.MCI_SET_AUDIO |
  os2.MCI_SET_VOLUME |
  os2.MCI_SET_VIDEO |
  WAVE_FIELDS;

export function sidesOf({ sides }: Device, channel: number): Device['sides'] {
  demand(channel <= os2.MCI_SET_AUDIO_RIGHT, os2.MCIERR_INVALID_AUDIO_FLAG);
  return channel ? sides.slice(channel - 1, channel) : sides;
}

export function requirePlayable(format: WaveFormat): void {
  demand(isBuiltIn(format.tag), os2.MCIERR_UNSUPP_FORMAT_TAG);
  decoding(() => checkFormat(format));
}

function setAudio(device: Device, { flags, parms }: Request<MCI_WAVE_SET_PARMS>): void {
  const action = exactlyOne(flags, SWITCH | os2.MCI_SET_VOLUME);
  for (const side of sidesOf(device, parms.ulAudio >>> 0)) {
    if (action === os2.MCI_SET_VOLUME) side.level = Math.min(parms.ulLevel >>> 0, 100);
    else side.isOn = action === os2.MCI_SET_ON;
  }
  device.applyVolume();
}

/** The format of a playlist's data. Fields come one at a time, so they are checked on playing. */
function setFormat(device: Device, { flags, parms }: Request<MCI_WAVE_SET_PARMS>): void {
  demand(device.type === WAVE, os2.MCIERR_UNSUPPORTED_FLAG);
  const { format: old } = device;
  const pick = (flag: number, field: keyof MCI_WAVE_SET_PARMS, usual: number) =>
    flags & flag ? parms[field] >>> 0 : usual;
  const tag = pick(os2.MCI_WAVE_SET_FORMATTAG, 'usFormatTag', old.tag);
  demand(isBuiltIn(tag), os2.MCIERR_UNSUPP_FORMAT_TAG);
  const format = pcmFormat(
    pick(os2.MCI_WAVE_SET_SAMPLESPERSEC, 'ulSamplesPerSec', old.rate),
    pick(os2.MCI_WAVE_SET_CHANNELS, 'usChannels', old.channels),
    pick(os2.MCI_WAVE_SET_BITSPERSAMPLE, 'usBitsPerSample', old.bits),
  );
  if (device.file) {
    const isSame =
      old.rate === format.rate && old.channels === format.channels && old.bits === format.bits;
    return demand(isSame && tag === old.tag, os2.MCIERR_CANNOT_CONVERT);
  }
  const usualBlock = format.bits < 8 ? old.blockAlign : format.blockAlign;
  device.format = {
    ...format,
    tag,
    blockAlign: pick(os2.MCI_WAVE_SET_BLOCKALIGN, 'usBlockAlign', usualBlock),
  };
}

function requireVideo({ type }: Device): void {
  demand(type === VIDEO, os2.MCIERR_UNSUPPORTED_FUNCTION);
}

const WINDOWS = os2.MCI_VID_WINDOW_HWND | os2.MCI_VID_WINDOW_DEFAULT;
const PLACING = os2.MCI_VID_PUT_WINDOW_MOVE | os2.MCI_VID_PUT_WINDOW_SIZE;
const STATES =
  os2.SWP_SHOW |
  os2.SWP_HIDE |
  os2.SWP_ACTIVATE |
  os2.SWP_DEACTIVATE |
  os2.SWP_MINIMIZE |
  os2.SWP_MAXIMIZE |
  os2.SWP_RESTORE;
const WHERE = os2.MCI_VID_WHERE_DESTINATION | os2.MCI_VID_WHERE_SOURCE | os2.MCI_VID_WHERE_WINDOW;

function whereIs(device: Device, part: number): Rect {
  const { video, viewport, destination } = device;
  if (part === os2.MCI_VID_WHERE_SOURCE) return rectAt(0, 0, video?.width ?? 0, video?.height ?? 0);
  if (part === os2.MCI_VID_WHERE_WINDOW)
    return table.rect(viewport || device.defaultWindow().frame);
  return destination ?? table.extent(viewport || device.defaultWindow().client);
}

export const SETTING_COMMANDS: Commands = {
  [os2.MCI_SET]: command(
    MCI_WAVE_SET_PARMS,
    SETTINGS | SWITCH | os2.MCI_OVER,
    (device, request) => {
      const { flags, parms } = request;
      demand(flags & SETTINGS, os2.MCIERR_MISSING_FLAG);
      if (flags & os2.MCI_SET_TIME_FORMAT) setTimeFormat(device, parms.ulTimeFormat);
      if (flags & WAVE_FIELDS) setFormat(device, request);
      if (flags & (os2.MCI_SET_AUDIO | os2.MCI_SET_VOLUME)) setAudio(device, request);
      if (flags & os2.MCI_SET_VIDEO) {
        demand(device.type === VIDEO, os2.MCIERR_UNSUPPORTED_FLAG);
        device.isVideoOn = exactlyOne(flags, SWITCH) === os2.MCI_SET_ON;
        device.applyViewport();
      }
    },
  ),

  [os2.MCI_WINDOW]: command(
    MCI_VID_WINDOW_PARMS,
    WINDOWS | os2.MCI_VID_WINDOW_STATE | os2.MCI_VID_WINDOW_TEXT,
    (device, { flags, parms }) => {
      requireVideo(device);
      const window = atMostOne(flags, WINDOWS);
      if (window) {
        device.viewport =
          window === os2.MCI_VID_WINDOW_HWND && parms.hwndDest ? callbackWindow(parms.hwndDest) : 0;
        device.destination = undefined;
        if (device.viewport && device.window?.exists)
          setPosition(device.window.frame, os2.SWP_HIDE);
        device.applyViewport();
      }
      if (flags & os2.MCI_VID_WINDOW_TEXT)
        setText(device.defaultWindow().frame, (device.title = parms.pszText ?? ''));
      if (flags & os2.MCI_VID_WINDOW_STATE) {
        if (parms.usCmdShow & (os2.SWP_SHOW | os2.SWP_HIDE))
          device.showsWindow = !(parms.usCmdShow & os2.SWP_HIDE);
        setPosition(device.defaultWindow().frame, parms.usCmdShow & STATES);
      }
    },
  ),

  [os2.MCI_PUT]: command(
    MCI_VID_RECT_PARMS,
    os2.MCI_VID_PUT_RECT | os2.MCI_VID_PUT_DESTINATION | PLACING,
    (device, { flags, parms }) => {
      requireVideo(device);
      const { xLeft, yBottom, xRight, yTop } = parms.rc;
      const rect =
        flags & os2.MCI_VID_PUT_RECT
          ? { left: xLeft | 0, bottom: yBottom | 0, right: xRight | 0, top: yTop | 0 }
          : undefined;
      if (flags & PLACING) {
        const fl =
          (flags & os2.MCI_VID_PUT_WINDOW_MOVE && os2.SWP_MOVE) |
          (flags & os2.MCI_VID_PUT_WINDOW_SIZE && os2.SWP_SIZE);
        return setPosition(
          device.defaultWindow().frame,
          fl,
          swpFields(rect ?? refuse(os2.MCIERR_MISSING_FLAG)),
        );
      }
      demand(flags & os2.MCI_VID_PUT_DESTINATION, os2.MCIERR_MISSING_FLAG);
      demand(!rect || (xRight > xLeft && yTop > yBottom), os2.MCIERR_OUTOFRANGE);
      device.destination = rect;
      device.applyViewport();
    },
  ),

  [os2.MCI_WHERE]: command(MCI_VID_RECT_PARMS, WHERE, (device, { flags, parms }) => {
    requireVideo(device);
    const { left, bottom, right, top } = whereIs(device, exactlyOne(flags, WHERE));
    Object.assign(parms.rc, { xLeft: left, yBottom: bottom, xRight: right, yTop: top });
  }),
};
