// Reads the tracks and the length of a WebM or Matroska file.

import { type Encoded, expect, type Media, printable, textAt, viewOf } from './media';

const Id = {
  Segment: 0x18538067,
  Info: 0x1549a966,
  TimeScale: 0x2ad7b1,
  Duration: 0x4489,
  Tracks: 0x1654ae6b,
  Track: 0xae,
  TrackType: 0x83,
  Codec: 0x86,
  FrameDuration: 0x23e383,
  Video: 0xe0,
  Width: 0xb0,
  Height: 0xba,
  Cluster: 0x1f43b675,
  ClusterTime: 0xe7,
  BlockGroup: 0xa0,
  Block: 0xa1,
  SimpleBlock: 0xa3,
};
const PARENTS = [Id.Segment, Id.Info, Id.Tracks, Id.Track, Id.Video, Id.Cluster, Id.BlockGroup];
const IN_BROWSER =
  /^(V_VP8|V_VP9|V_AV1|V_MPEG4\/ISO\/AVC|A_VORBIS|A_OPUS|A_FLAC|A_AAC|A_MPEG\/L3)$/;
const USUAL_FRAME_RATE = 30;

const numberIn = (bytes: Uint8Array) => bytes.reduce((value, byte) => value * 256 + byte, 0);
/** A number's first byte tells its length. */
const lengthAt = (bytes: Uint8Array, at: number) => Math.clz32(bytes[at]) - 23;

/** Every element, parents before their children, so a parent's size need not be known. */
function* elementsIn(bytes: Uint8Array): Generator<[id: number, data: Uint8Array]> {
  for (let at = 0; at < bytes.length && bytes[at];) {
    const id = numberIn(bytes.subarray(at, (at += lengthAt(bytes, at))));
    const length = lengthAt(bytes, at);
    const rest = bytes.subarray(at + 1, at + length);
    const size = (bytes[at] & (0xff >> length)) * 256 ** rest.length + numberIn(rest);
    const start = at + length;
    at = PARENTS.includes(id) ? start : start + size;
    if (at <= bytes.length) yield [id, bytes.subarray(start, at)];
  }
}

export function readMatroska(bytes: Uint8Array): Media {
  const tracks: Map<number, Uint8Array>[] = [];
  let [scale, stated, clusterTime, lastTime, blocks] = [1e6, 0, 0, 0, 0];
  for (const [id, data] of elementsIn(bytes)) {
    if (id === Id.TimeScale) scale = numberIn(data);
    else if (id === Id.Duration)
      stated = data.length === 4 ? viewOf(data).getFloat32(0) : viewOf(data).getFloat64(0);
    else if (id === Id.ClusterTime) clusterTime = numberIn(data);
    else if (id === Id.Block || id === Id.SimpleBlock) {
      lastTime = Math.max(lastTime, clusterTime + viewOf(data).getInt16(lengthAt(data, 0)));
      blocks++;
    } else if (id === Id.Track) expect(tracks.push(new Map()) < 128, 'It has too many tracks.');
    else if (!blocks) tracks.at(-1)?.set(id, data);
  }

  type Track = (typeof tracks)[number];
  const field = (track: Track, id: number) => track.get(id) ?? new Uint8Array();
  const encoded = (track: Track): Encoded => {
    const codec = printable(textAt(field(track, Id.Codec), 0, 32));
    return {
      decoder: IN_BROWSER.test(codec) ? 'browser' : 'ffmpeg',
      codec,
      container: 'matroska',
      bytes,
    };
  };
  const [video, sound] = [1, 2].map((type) =>
    tracks.find((track) => numberIn(field(track, Id.TrackType)) === type),
  );
  expect(blocks && (video || sound), 'It is a WebM file with neither video nor sound.');
  return {
    // What was recorded as a stream does not state its length.
    duration: ((stated || lastTime) * scale) / 1e6,
    sound: sound && encoded(sound),
    video: video && {
      width: numberIn(field(video, Id.Width)),
      height: numberIn(field(video, Id.Height)),
      frameRate: 1e9 / (numberIn(field(video, Id.FrameDuration)) || 1e9 / USUAL_FRAME_RATE),
      source: encoded(video),
    },
  };
}
