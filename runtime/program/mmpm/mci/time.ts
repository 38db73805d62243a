// A device's time formats, from and to ms.

import * as os2 from '../../../common/abi/constants';
import { type Device, SEQUENCER, VIDEO, WAVE } from '../core/device';
import { demand, refuse } from '../core/errors';

interface TimeFormat {
  /** As command strings have it; the first is what `status` says. */
  names: string[];
  /** The only type of device that has it. */
  only?: number;
  /** Units in a second. */
  rate(device: Device): number;
  /** It is this many bytes, from the lowest: hours, minutes, seconds and units. */
  fields?: number;
}

const frameRate = ({ video }: Device) => video?.frameRate ?? 15;
const smpte = (rate: number): TimeFormat => ({
  names: [`smpte ${rate}`],
  only: SEQUENCER,
  rate: () => rate,
  fields: 4,
});

export const TIME_FORMATS: Record<number, TimeFormat> = {
  [os2.MCI_FORMAT_MILLISECONDS]: { names: ['milliseconds', 'ms'], rate: () => 1000 },
  [os2.MCI_FORMAT_MMTIME]: { names: ['mmtime'], rate: () => 3000 },
  [os2.MCI_FORMAT_BYTES]: {
    names: ['bytes'],
    only: WAVE,
    rate: ({ format }) => format.bytesPerSecond || format.rate,
  },
  [os2.MCI_FORMAT_SAMPLES]: { names: ['samples'], only: WAVE, rate: ({ format }) => format.rate },
  [os2.MCI_FORMAT_FRAMES]: { names: ['frames'], only: VIDEO, rate: frameRate },
  [os2.MCI_FORMAT_HMS]: { names: ['hms'], only: VIDEO, rate: () => 1, fields: 3 },
  [os2.MCI_FORMAT_HMSF]: { names: ['hmsf'], only: VIDEO, rate: frameRate, fields: 4 },
  [os2.MCI_FORMAT_SET_SMPTE_24]: smpte(24),
  [os2.MCI_FORMAT_SET_SMPTE_25]: smpte(25),
  [os2.MCI_FORMAT_SET_SMPTE_30]: smpte(30),
};

export function setTimeFormat(device: Device, id: number): void {
  const { only = device.type } = TIME_FORMATS[id] ?? refuse(os2.MCIERR_INVALID_TIME_FORMAT_FLAG);
  demand(only === device.type, os2.MCIERR_INVALID_TIME_FORMAT_FLAG);
  device.timeFormat = id;
}

export function toMilliseconds(device: Device, value: number): number {
  const { rate, fields } = TIME_FORMATS[device.timeFormat];
  if (!fields) return (1000 * (value >>> 0)) / rate(device);
  const [hours, minutes, seconds, units] = [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
  return 1000 * (3600 * hours + 60 * minutes + seconds + (fields > 3 ? units / rate(device) : 0));
}

export function fromMilliseconds(device: Device, time: number): number {
  const { rate, fields } = TIME_FORMATS[device.timeFormat];
  const whole = (seconds: number, perSecond: number) => Math.floor(seconds * perSecond + 1e-6);
  if (!fields) return whole(time / 1000, rate(device)) >>> 0;
  const seconds = whole(time / 1000, 1);
  const units = whole(time / 1000 - seconds, rate(device));
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60, units];
  return parts.reduce((packed, part, index) => packed | ((part & 0xff) << (8 * index)), 0) >>> 0;
}

/** A position within the media, in ms. The length as `status` rounds it means the very end. */
export function positionOf(device: Device, value: number): number {
  const time = toMilliseconds(device, value);
  demand(time <= device.duration + 1e-3, os2.MCIERR_OUTOFRANGE);
  const isEnd =
    !TIME_FORMATS[device.timeFormat].fields && value === fromMilliseconds(device, device.duration);
  return isEnd ? device.duration : Math.min(time, device.duration);
}
