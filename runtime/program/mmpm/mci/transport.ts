// The commands that move a device, and those that report its moving.

import * as os2 from '../../../common/abi/constants';
import {
  MCI_CUEPOINT_PARMS,
  MCI_GENERIC_PARMS,
  MCI_PLAY_PARMS,
  MCI_POSITION_PARMS,
  MCI_SEEK_PARMS,
  MCI_STEP_PARMS,
} from '../../../common/abi/structs';
import { call } from '../../core/link';
import { type Device, VIDEO } from '../core/device';
import { demand } from '../core/errors';
import { callbackWindow, command, type Commands, exactlyOne, requireLoaded } from './command';
import { positionOf, toMilliseconds } from './time';

const MAX_CUE_POINTS = 20;
const SEEKS = os2.MCI_TO | os2.MCI_TO_START | os2.MCI_TO_END;
const ADVISE = os2.MCI_SET_POSITION_ADVISE_ON | os2.MCI_SET_POSITION_ADVISE_OFF;
const CUE_POINT = os2.MCI_SET_CUEPOINT_ON | os2.MCI_SET_CUEPOINT_OFF;

function prepare(device: Device): void {
  requireLoaded(device);
  demand(device.status.isActive, os2.MCIERR_INSTANCE_INACTIVE);
  device.runPlaylist();
}

function seek(device: Device, position: () => number): void {
  prepare(device);
  device.stop(position());
}

export const TRANSPORT_COMMANDS: Commands = {
  [os2.MCI_PLAY]: command(
    MCI_PLAY_PARMS,
    os2.MCI_FROM | os2.MCI_TO | os2.MCI_DGV_PLAY_REPEAT,
    (device, { flags, parms, callback }) => {
      const repeats = (flags & os2.MCI_DGV_PLAY_REPEAT) !== 0;
      demand(!repeats || device.type === VIDEO, os2.MCIERR_UNSUPPORTED_FLAG);
      demand(!repeats || !(flags & os2.MCI_WAIT), os2.MCIERR_FLAGS_NOT_COMPATIBLE);
      prepare(device);
      const from = flags & os2.MCI_FROM ? positionOf(device, parms.ulFrom) : undefined;
      const to = flags & os2.MCI_TO ? positionOf(device, parms.ulTo) : undefined;
      demand(to === undefined || to >= (from ?? device.status.position), os2.MCIERR_OUTOFRANGE);
      device.play({ from, to, repeats, callback });
    },
  ),

  [os2.MCI_PAUSE]: command(MCI_GENERIC_PARMS, 0, ({ id }) => call('mediaPause', id, true)),
  [os2.MCI_RESUME]: command(MCI_GENERIC_PARMS, 0, ({ id }) => call('mediaPause', id, false)),
  [os2.MCI_STOP]: command(MCI_GENERIC_PARMS, 0, (device) => device.stop()),
  [os2.MCI_REWIND]: command(MCI_GENERIC_PARMS, 0, (device) => seek(device, () => 0)),

  [os2.MCI_SEEK]: command(
    MCI_SEEK_PARMS,
    SEEKS | os2.MCI_DGV_SEEK_TO_NEAREST_IFRAME,
    (device, { flags, parms }) => {
      const where = exactlyOne(flags, SEEKS);
      seek(device, () =>
        where === os2.MCI_TO
          ? positionOf(device, parms.ulTo)
          : where === os2.MCI_TO_END
            ? device.duration
            : 0,
      );
    },
  ),

  [os2.MCI_STEP]: command(
    MCI_STEP_PARMS,
    os2.MCI_STEP_FRAMES | os2.MCI_STEP_REVERSE,
    (device, { flags, parms }) => {
      demand(device.type === VIDEO, os2.MCIERR_UNSUPPORTED_FUNCTION);
      const count = flags & os2.MCI_STEP_FRAMES ? parms.ulStep >>> 0 : 1;
      seek(device, () => {
        const length = 1000 / (device.video?.frameRate ?? 1);
        const frame = Math.floor(device.status.position / length + 1e-6);
        const position = length * (flags & os2.MCI_STEP_REVERSE ? frame - count : frame + count);
        demand(position >= 0 && position <= device.duration + 1e-3, os2.MCIERR_OUTOFRANGE);
        return position;
      });
      if (!device.viewport) device.showWindow();
    },
  ),

  [os2.MCI_CUE]: command(
    MCI_SEEK_PARMS,
    os2.MCI_CUE_OUTPUT | os2.MCI_WAVE_OUTPUT | os2.MCI_TO | os2.MCI_SHOW | os2.MCI_NOSHOW,
    (device, { flags, parms }) => {
      prepare(device);
      if (flags & os2.MCI_TO) device.stop(positionOf(device, parms.ulTo));
      if (flags & os2.MCI_SHOW && device.video && !device.viewport) device.showWindow();
    },
  ),

  [os2.MCI_SET_POSITION_ADVISE]: command(MCI_POSITION_PARMS, ADVISE, (device, { flags, parms }) => {
    if (exactlyOne(flags, ADVISE) === os2.MCI_SET_POSITION_ADVISE_OFF)
      return call('mediaSet', device.id, { advise: null });
    const [hwnd, at] = [callbackWindow(parms.hwndCallback), toMilliseconds(device, parms.ulUnits)];
    demand(at > 0, os2.MCIERR_OUTOFRANGE);
    call('mediaSet', device.id, {
      advise: { at, hwnd, msg: os2.MM_MCIPOSITIONCHANGE, user: parms.usUserParm },
    });
  }),

  [os2.MCI_SET_CUEPOINT]: command(MCI_CUEPOINT_PARMS, CUE_POINT, (device, { flags, parms }) => {
    const { cuePoints } = device;
    requireLoaded(device);
    const at = toMilliseconds(device, parms.ulCuepoint);
    if (exactlyOne(flags, CUE_POINT) === os2.MCI_SET_CUEPOINT_OFF)
      demand(cuePoints.delete(at), os2.MCIERR_INVALID_CUEPOINT);
    else {
      demand(device.playlist || at <= device.duration, os2.MCIERR_OUTOFRANGE);
      demand(!cuePoints.has(at), os2.MCIERR_DUPLICATE_CUEPOINT);
      demand(cuePoints.size < MAX_CUE_POINTS, os2.MCIERR_CUEPOINT_LIMIT_REACHED);
      const hwnd = callbackWindow(parms.hwndCallback);
      cuePoints.set(at, { at, hwnd, msg: os2.MM_MCICUEPOINT, user: parms.usUserParm });
    }
    device.applyMarks();
  }),
};
