// Measures MPEG audio by walking its frames.

import { expect, type Media, textAt } from './media';

/** In kbit/s: for layers III, II and I of MPEG-1, then for layers III or II, and I, of MPEG-2. */
const BIT_RATES = [
  [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
  [32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
];

function frameAt(bytes: Uint8Array, at: number) {
  if (bytes[at] !== 0xff || bytes[at + 1] >> 5 !== 7) return undefined;
  const [version, layer] = [(bytes[at + 1] >> 3) & 3, 4 - ((bytes[at + 1] >> 1) & 3)];
  const rates = BIT_RATES[version === 3 ? 3 - layer : layer === 1 ? 4 : 3];
  const bitRate = rates?.[(bytes[at + 2] >> 4) - 1];
  const rate = [44100, 48000, 32000][(bytes[at + 2] >> 2) & 3] / [4, NaN, 2, 1][version];
  if (layer === 4 || !bitRate || !rate) return undefined;
  const samples = layer === 1 ? 384 : layer === 3 && version !== 3 ? 576 : 1152;
  const slot = layer === 1 ? 4 : 1;
  const slots = Math.floor((samples * 125 * bitRate) / rate / slot) + ((bytes[at + 2] >> 1) & 1);
  return { layer, size: slots * slot, duration: (1000 * samples) / rate };
}

const hasTag = (bytes: Uint8Array) => textAt(bytes, 0, 3) === 'ID3';

export function isMp3(bytes: Uint8Array): boolean {
  const first = frameAt(bytes, 0);
  return hasTag(bytes) || Boolean(first && frameAt(bytes, first.size));
}

export function readMp3(bytes: Uint8Array): Media {
  let at = hasTag(bytes)
    ? 10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0)
    : 0;
  let [duration, layer, isInStep] = [0, 0, false];
  while (at >= 0 && at < bytes.length) {
    const frame = frameAt(bytes, at);
    // After anything else, only two frames in a row are believed.
    isInStep = Boolean(frame && (isInStep || frameAt(bytes, at + frame.size)));
    if (frame && isInStep) {
      duration += frame.duration;
      layer ||= frame.layer;
      at += frame.size;
    } else at = bytes.indexOf(0xff, at + 1);
  }
  expect(duration, 'It is an MP3 file with no frames.');
  const decoder = layer === 3 ? 'browser' : 'ffmpeg';
  return {
    duration,
    sound: { decoder, codec: `MPEG audio layer ${layer}`, container: 'mp3', bytes },
  };
}
