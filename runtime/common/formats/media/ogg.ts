// Measures an Ogg file by the last position of each of its streams.

import { expect, type Media, textAt, type Video, viewOf } from './media';

interface Stream {
  /** The packet that names the codec. */
  head: Uint8Array;
  position: number;
}

function readStreams(bytes: Uint8Array): Stream[] {
  const view = viewOf(bytes);
  const streams = new Map<number, Stream>();
  for (let at = 0; at + 27 <= bytes.length && textAt(bytes, at) === 'OggS';) {
    const body = at + 27 + bytes[at + 26];
    const end = bytes.subarray(at + 27, body).reduce((sum, size) => sum + size, body);
    const serial = view.getUint32(at + 14, true);
    const stream = streams.get(serial) ?? { head: bytes.subarray(body, end), position: 0 };
    stream.position = Math.max(stream.position, Number(view.getBigInt64(at + 6, true)));
    streams.set(serial, stream);
    at = end;
  }
  return [...streams.values()];
}

function soundOf({ head, position }: Stream): { codec: string; seconds: number } | undefined {
  const view = viewOf(head);
  if (textAt(head, 1, 6) === 'vorbis')
    return { codec: 'Vorbis', seconds: position / view.getUint32(12, true) };
  if (textAt(head, 0, 8) === 'OpusHead')
    return { codec: 'Opus', seconds: (position - view.getUint16(10, true)) / 48000 };
  if (textAt(head, 1) === 'FLAC')
    return { codec: 'FLAC', seconds: position / (view.getUint32(27) >>> 12) };
  return undefined;
}

function theoraOf(
  { head, position }: Stream,
  bytes: Uint8Array,
): { video: Video; seconds: number } {
  const view = viewOf(head);
  const [width, height] = [14, 17].map((at) => view.getUint32(at) >>> 8);
  const frameRate = view.getUint32(22) / view.getUint32(26);
  // A position is the last key frame, and in its low bits the frames since.
  const unit = 2 ** ((view.getUint16(40) >> 5) & 31);
  const source = { decoder: 'ffmpeg', codec: 'Theora', container: 'ogg', bytes } as const;
  const frames = Math.floor(position / unit) + (position % unit);
  return { video: { width, height, frameRate, source }, seconds: frames / frameRate };
}

export function readOgg(bytes: Uint8Array): Media {
  const streams = readStreams(bytes);
  const sound = streams.map(soundOf).find(Boolean);
  const pictures = streams.find(({ head }) => textAt(head, 1, 6) === 'theora');
  const theora = pictures && theoraOf(pictures, bytes);
  const seconds = Math.max(sound?.seconds ?? 0, theora?.seconds ?? 0);
  expect(seconds > 0, 'It is an Ogg file with no Vorbis, Opus, FLAC or Theora in it.');
  return {
    duration: 1000 * seconds,
    sound: sound && { decoder: 'browser', codec: sound.codec, container: 'ogg', bytes },
    video: theora?.video,
  };
}
