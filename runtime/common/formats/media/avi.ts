// AVI files: the first video stream and the first sound stream.

import {
  durationOf,
  expect,
  joinBytes,
  type Media,
  printable,
  textAt,
  type Video,
  viewOf,
  type WaveFormat,
} from './media';
import { bodyOf, chunksIn, findChunk } from './riff';
import { decodeSound, foreignSound, readFormat } from './wave';

const MAX_CHUNKS = 1_000_000;
const KEY_FRAME = 0x10;

interface Stream {
  /** The two digits with which the ids of its chunks start. */
  prefix: string;
  header: Uint8Array;
  format: Uint8Array;
  chunks: Uint8Array[];
}

export interface Avi {
  video?: Omit<Video, 'source'> & {
    track: number;
    codec: string;
    frames: Uint8Array[];
    keyFrames: number[];
  };
  sound?: { track: number; format: WaveFormat; chunks: Uint8Array[] };
}

function readStreams(bytes: Uint8Array): Stream[] {
  const headers = findChunk(bodyOf(bytes), 'hdrl');
  expect(headers, 'It is an AVI file with no headers.');
  const streams: Stream[] = [];
  for (const { id, data } of chunksIn(headers)) {
    if (id !== 'strl' || streams.length >= 100) continue;
    const [header, format] = ['strh', 'strf'].map((name) => findChunk(data, name));
    expect(header && format && header.length >= 36, 'The header of a stream is damaged.');
    streams.push({ prefix: String(streams.length).padStart(2, '0'), header, format, chunks: [] });
  }

  const movie = findChunk(bodyOf(bytes), 'movi');
  expect(movie, 'It is an AVI file with no frames.');
  let count = 0;
  for (const outer of chunksIn(movie)) {
    for (const { id, data } of outer.isList ? chunksIn(outer.data) : [outer]) {
      expect(++count <= MAX_CHUNKS, `It has more than ${MAX_CHUNKS} chunks.`);
      // A `pc` chunk changes the palette, and is no frame.
      if (/^\d\d(?!pc)/.test(id)) streams[Number(id.slice(0, 2))]?.chunks.push(data);
    }
  }
  return streams;
}

function keyFramesOf(bytes: Uint8Array, { prefix, chunks }: Stream): number[] {
  const index = findChunk(bodyOf(bytes), 'idx1') ?? new Uint8Array();
  const keyFrames = [0];
  for (let at = 0, frame = 0; at + 16 <= index.length && frame < chunks.length; at += 16) {
    if (textAt(index, at, 2) !== prefix) continue;
    if (frame && index[at + 4] & KEY_FRAME && chunks[frame].length) keyFrames.push(frame);
    frame++;
  }
  return keyFrames;
}

function videoOf(bytes: Uint8Array, stream: Stream): Avi['video'] {
  expect(stream.format.length >= 20, 'The description of its video is cut short.');
  const [header, format] = [viewOf(stream.header), viewOf(stream.format)];
  const isRaw = format.getUint32(16, true) <= 3;
  return {
    track: Number(stream.prefix),
    width: format.getInt32(4, true),
    height: Math.abs(format.getInt32(8, true)),
    frameRate: header.getUint32(24, true) / header.getUint32(20, true),
    codec: isRaw ? 'DIB' : printable(textAt(stream.format, 16)),
    frames: stream.chunks,
    keyFrames: keyFramesOf(bytes, stream),
  };
}

export function splitAvi(bytes: Uint8Array): Avi {
  const streams = readStreams(bytes);
  const [video, sound] = ['vids', 'auds'].map((type) =>
    streams.find(({ header, chunks }) => textAt(header, 0) === type && chunks.length),
  );
  expect(video || sound, 'It is an AVI file with neither video nor sound.');
  return {
    video: video && videoOf(bytes, video),
    sound: sound && {
      track: Number(sound.prefix),
      format: readFormat(sound.format),
      chunks: sound.chunks,
    },
  };
}

export function readAvi(bytes: Uint8Array): Media {
  const { video, sound } = splitAvi(bytes);
  const media: Media = { duration: 0, format: sound?.format };
  if (sound) {
    const pcm = decodeSound(joinBytes(sound.chunks), sound.format);
    media.sound = pcm ?? foreignSound(sound.format, 'avi', bytes);
    if (pcm) media.duration = durationOf(pcm);
  }
  if (video) {
    const { width, height, frameRate, codec, frames, keyFrames } = video;
    const source: Video['source'] =
      codec.toUpperCase() === 'ULTI'
        ? { decoder: 'ultimotion', frames, keyFrames }
        : { decoder: 'ffmpeg', codec, container: 'avi', bytes };
    media.video = { width, height, frameRate, source };
    media.duration = Math.max(media.duration, (1000 * frames.length) / frameRate);
  }
  return media;
}
