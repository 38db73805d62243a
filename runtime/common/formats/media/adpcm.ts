// The two kinds of 4-bit ADPCM in WAV files. Each block starts with the decoder's state.

import { expect, viewOf, type WaveFormat } from './media';

const limit = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

/** Decodes `block` into `samples`, which has just the room for it. */
type BlockDecoder = (block: Uint8Array, channels: number, samples: Int16Array) => void;

function decodeBlocks(
  data: Uint8Array,
  { blockAlign, channels }: WaveFormat,
  framesIn: (bytesPerChannel: number) => number,
  decode: BlockDecoder,
): Int16Array {
  const samplesIn = (size: number) => channels * framesIn(size / channels);
  const perBlock = samplesIn(blockAlign);
  expect(perBlock > 0, `Its ADPCM blocks of ${blockAlign} bytes are too small.`);
  const whole = Math.floor(data.length / blockAlign);
  const samples = new Int16Array(whole * perBlock + samplesIn(data.length % blockAlign));
  for (let at = 0, to = 0; to < samples.length; at += blockAlign, to += perBlock) {
    decode(data.subarray(at, at + blockAlign), channels, samples.subarray(to, to + perBlock));
  }
  return samples;
}

// prettier-ignore
const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
  80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
  544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
  2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
  12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];

/** The channels take turns, with eight samples in four bytes each. */
const imaBlock: BlockDecoder = (block, channels, samples) => {
  for (let channel = 0; channel < channels; channel++) {
    let value = (samples[channel] = viewOf(block).getInt16(4 * channel, true));
    let index = Math.min(block[4 * channel + 2], 88);
    for (let n = 0, to = channels + channel; to < samples.length; n++, to += channels) {
      const byte = block[4 * (channels * (1 + (n >> 3)) + channel) + ((n & 7) >> 1)];
      const code = n & 1 ? byte >> 4 : byte & 15;
      const change = ((2 * (code & 7) + 1) * IMA_STEPS[index]) >> 3;
      samples[to] = value = limit(code & 8 ? value - change : value + change, -32768, 32767);
      index = limit(index + (code & 4 ? 2 * (code & 3) + 2 : -1), 0, 88);
    }
  }
};

export const decodeIma = (data: Uint8Array, format: WaveFormat): Int16Array =>
  decodeBlocks(data, format, (size) => (size < 4 ? 0 : 8 * Math.floor(size / 4) - 7), imaBlock);

// prettier-ignore
const PREDICTORS = [[256, 0], [512, -256], [0, 0], [192, 64], [240, 0], [460, -208], [392, -232]];
/** By the size of the signed code. */
const ADAPTATION = [230, 230, 230, 230, 307, 409, 512, 614, 768];

const microsoftBlock: BlockDecoder = (block, channels, samples) => {
  for (let channel = 0; channel < channels; channel++) {
    expect(
      block[channel] < PREDICTORS.length,
      'An ADPCM block names a predictor that is not there.',
    );
    const [recent, earlier] = PREDICTORS[block[channel]];
    const field = (n: number) => viewOf(block).getInt16(channels * (1 + 2 * n) + 2 * channel, true);
    let step = field(0);
    samples[channel] = field(2);
    samples[channels + channel] = field(1);
    for (
      let n = channel, to = 2 * channels + n;
      to < samples.length;
      n += channels, to += channels
    ) {
      const code = (block[7 * channels + (n >> 1)] << (n & 1 ? 28 : 24)) >> 28;
      const guess = (samples[to - channels] * recent + samples[to - 2 * channels] * earlier) / 256;
      samples[to] = limit(Math.trunc(guess) + code * step, -32768, 32767);
      step = limit((step * ADAPTATION[Math.abs(code)]) >> 8, 16, 0x200000);
    }
  }
};

export const decodeMicrosoft = (data: Uint8Array, format: WaveFormat): Int16Array =>
  decodeBlocks(data, format, (size) => (size < 7 ? 0 : Math.floor(2 * size) - 12), microsoftBlock);
