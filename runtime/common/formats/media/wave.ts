// WAV files, and the sound formats that AVI shares with them.

import { decodeIma, decodeMicrosoft } from './adpcm';
import {
  type Container,
  durationOf,
  type Encoded,
  expect,
  MAX_MEDIA_BYTES,
  type Media,
  MediaError,
  type Pcm,
  viewOf,
  type WaveFormat,
} from './media';
import { bodyOf, chunk, findChunk, latin1, words } from './riff';

export const [MIN_RATE, MAX_RATE, MAX_CHANNELS] = [3000, 192_000, 8];

const PCM = 1;
const EXTENSIBLE = 0xfffe;

export function pcmFormat(rate: number, channels: number, bits: number): WaveFormat {
  const blockAlign = (channels * bits) / 8;
  return { tag: PCM, channels, rate, bytesPerSecond: rate * blockAlign, blockAlign, bits };
}

export function readFormat(bytes: Uint8Array): WaveFormat {
  expect(bytes.length >= 16, 'The description of its sound is cut short.');
  const view = viewOf(bytes);
  const [tag, channels, blockAlign, bits] = [0, 2, 12, 14].map((at) => view.getUint16(at, true));
  const [rate, bytesPerSecond] = [4, 8].map((at) => view.getUint32(at, true));
  const realTag = tag === EXTENSIBLE && bytes.length >= 26 ? view.getUint16(24, true) : tag;
  return { tag: realTag, channels, rate, bytesPerSecond, blockAlign, bits };
}

export const writeFormat = ({
  tag,
  channels,
  rate,
  bytesPerSecond,
  blockAlign,
  bits,
}: WaveFormat): Uint8Array =>
  words(tag | (channels << 16), rate, bytesPerSecond, blockAlign | (bits << 16));

function expand(data: Uint8Array, size: number, sampleAt: (at: number) => number): Int16Array {
  const samples = new Int16Array(Math.floor(data.length / size));
  for (let index = 0; index < samples.length; index++) samples[index] = sampleAt(index * size);
  return samples;
}

function fromALaw(byte: number): number {
  const [exponent, fraction] = [((byte ^ 0x55) >> 4) & 7, (((byte ^ 0x55) & 15) << 4) + 8];
  const size = exponent ? (fraction + 256) << (exponent - 1) : fraction;
  return byte & 0x80 ? size : -size;
}

function fromMuLaw(byte: number): number {
  const size = ((((~byte & 15) << 3) + 132) << ((~byte >> 4) & 7)) - 132;
  return byte & 0x80 ? size : -size;
}

type Decode = (data: Uint8Array, format: WaveFormat) => Int16Array;

const linear: Decode = (data, { bits }) => {
  const size = Math.ceil(bits / 8);
  if (size === 1) return expand(data, 1, (at) => (data[at] - 128) << 8);
  return expand(data, size, (at) => data[at + size - 2] | (data[at + size - 1] << 8));
};

const floating: Decode = (data) => {
  const view = viewOf(data);
  return expand(data, 4, (at) => 32767 * Math.max(-1, Math.min(view.getFloat32(at, true), 1)));
};

const A_LAW = {
  bits: [8],
  decode: (data: Uint8Array) => expand(data, 1, (at) => fromALaw(data[at])),
};
const MU_LAW = {
  bits: [8],
  decode: (data: Uint8Array) => expand(data, 1, (at) => fromMuLaw(data[at])),
};

const CODECS: Record<number, { bits: number[]; decode: Decode } | undefined> = {
  [PCM]: { bits: [8, 12, 16, 20, 24, 32], decode: linear },
  0x2: { bits: [4], decode: decodeMicrosoft },
  0x3: { bits: [32], decode: floating },
  0x6: A_LAW,
  0x7: MU_LAW,
  0x11: { bits: [4], decode: decodeIma },
  0x101: MU_LAW,
  0x102: A_LAW,
};

const OTHER_CODECS: Record<number, string | undefined> = {
  0x5: 'IBM CVSD',
  0x10: 'OKI ADPCM',
  0x31: 'GSM 6.10',
  0x50: 'MPEG audio',
  0x55: 'MP3',
  0x103: 'IBM AVC ADPCM',
  0x200: 'Creative ADPCM',
  0x2000: 'AC-3',
};

export const isBuiltIn = (tag: number): boolean => tag in CODECS;

/** Throws unless sound of a built-in codec can be played in this format. */
export function checkFormat({ tag, rate, channels, bits }: WaveFormat): void {
  if (rate < MIN_RATE || rate > MAX_RATE)
    throw new MediaError('rate', `Its rate of ${rate} Hz is not from ${MIN_RATE} to ${MAX_RATE}.`);
  if (channels < 1 || channels > MAX_CHANNELS)
    throw new MediaError('channels', `It has ${channels} channels, not 1 to ${MAX_CHANNELS}.`);
  if (!CODECS[tag]?.bits.includes(bits))
    throw new MediaError('bits', `Sound format ${tag} cannot have ${bits} bits in a sample.`);
}

/** Undefined unless the codec is built in. */
export function decodeSound(data: Uint8Array, format: WaveFormat): Pcm | undefined {
  const { tag, rate, channels, bits } = format;
  const codec = CODECS[tag];
  if (!codec) return undefined;
  checkFormat(format);
  if ((data.length * 16) / bits > MAX_MEDIA_BYTES)
    throw new MediaError('size', `Its sound decodes to more than ${MAX_MEDIA_BYTES >> 20} MB.`);
  const all = codec.decode(data, format);
  const samples = all.subarray(0, all.length - (all.length % channels));
  return { decoder: 'pcm', rate, channels, samples };
}

export function foreignSound(
  { tag }: WaveFormat,
  container: Container,
  bytes: Uint8Array,
): Encoded {
  const codec = OTHER_CODECS[tag] ?? `sound format 0x${tag.toString(16)}`;
  return { decoder: 'ffmpeg', codec, container, bytes };
}

export function splitWave(bytes: Uint8Array): { format: WaveFormat; data: Uint8Array } {
  const [format, data] = ['fmt ', 'data'].map((id) => findChunk(bodyOf(bytes), id));
  expect(format, 'It is a WAV file with no format chunk.');
  expect(data, 'It is a WAV file with no data chunk.');
  return { format: readFormat(format), data };
}

export function readWave(bytes: Uint8Array): Media {
  const { format, data } = splitWave(bytes);
  const sound = decodeSound(data, format);
  if (sound) return { duration: durationOf(sound), sound, format };
  return { duration: 0, sound: foreignSound(format, 'wav', bytes), format };
}

export const writeWave = (format: WaveFormat, data: Uint8Array): Uint8Array<ArrayBuffer> =>
  chunk('RIFF', latin1('WAVE'), chunk('fmt ', writeFormat(format)), chunk('data', data));
