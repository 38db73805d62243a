// What a sound or movie file holds, as plain data.

import { FormatError } from '../../base/format-error';

/** The most bytes in a file, and in its decoded sound. */
export const MAX_MEDIA_BYTES = 256 << 20;
export const MAX_VIDEO_SIDE = 4096;
/** A day, in ms. */
export const MAX_DURATION = 86_400_000;

/** By the names of ffmpeg's demuxers. None of these refers to other files. */
export type Container = 'avi' | 'matroska' | 'mov' | 'mp3' | 'mpeg' | 'mpegvideo' | 'ogg' | 'wav';

/** A track that somebody else decodes, with the whole file that it lies in. */
export interface Encoded {
  decoder: 'browser' | 'ffmpeg';
  codec: string;
  container: Container;
  bytes: Uint8Array;
}

export interface Pcm {
  decoder: 'pcm';
  rate: number;
  channels: number;
  /** Interleaved. */
  samples: Int16Array;
}

export interface Note {
  /** When the key goes down and when the note is let go, in ms. */
  start: number;
  end: number;
  /** MIDI's key number, with a fraction if it is bent. */
  key: number;
  /** General MIDI's instrument, or -1 for the drums. */
  program: number;
  /** From 0 to 1. */
  loudness: number;
  /** From 0, on the left, to 1. */
  pan: number;
}

export interface Score {
  decoder: 'synthesizer';
  /** In the order of their starts. */
  notes: Note[];
}

export interface Ultimotion {
  decoder: 'ultimotion';
  frames: Uint8Array[];
  /** The frames that need none before them, in order. */
  keyFrames: number[];
}

export interface Video {
  width: number;
  height: number;
  frameRate: number;
  source: Encoded | Ultimotion;
}

export interface WaveFormat {
  tag: number;
  channels: number;
  rate: number;
  bytesPerSecond: number;
  blockAlign: number;
  bits: number;
}

export interface Media {
  /** In ms. */
  duration: number;
  sound?: Pcm | Score | Encoded;
  /** How the sound is stored, where the file says so. */
  format?: WaveFormat;
  video?: Video;
}

/** A file that is refused for more than being damaged. */
export class MediaError extends FormatError {
  constructor(
    readonly reason: 'image' | 'size' | 'rate' | 'channels' | 'bits',
    message: string,
  ) {
    super(message);
  }
}

export function expect(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new FormatError(problem);
}

export const durationOf = ({ samples, channels, rate }: Pcm): number =>
  (1000 * samples.length) / channels / rate;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Bytes as Latin-1 text. */
export const textAt = (bytes: Uint8Array, start: number, length = 4): string =>
  String.fromCharCode(...bytes.subarray(start, start + length));

/** A name from a file, fit for a message. */
export const printable = (name: string): string => name.replace(/[^ -~]/g, '?').trim();

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
