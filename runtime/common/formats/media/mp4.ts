// Reads the tracks and the length of an MP4 or QuickTime file.

import { type Encoded, expect, type Media, printable, textAt, viewOf } from './media';

const IN_BROWSER = ['avc1', 'avc3', 'vp09', 'av01', 'mp4a', 'Opus', 'fLaC'];

/** The contents of the boxes at the end of a path of names. */
function boxesAt(bytes: Uint8Array, [name, ...deeper]: string[]): Uint8Array[] {
  const view = viewOf(bytes);
  const found: Uint8Array[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const short = view.getUint32(at) || bytes.length - at;
    const [header, size] = short === 1 ? [16, Number(view.getBigUint64(at + 8))] : [8, short];
    expect(size >= header && at + size <= bytes.length, 'It is an MP4 file that is cut short.');
    if (textAt(bytes, at + 4) === name) found.push(bytes.subarray(at + header, at + size));
    at += size;
  }
  return deeper.length ? found.flatMap((box) => boxesAt(box, deeper)) : found;
}

function boxAt(bytes: Uint8Array, ...path: string[]): Uint8Array {
  const [box] = boxesAt(bytes, path);
  expect(box, `It is an MP4 file with no ${path.at(-1)} box.`);
  return box;
}

/** A header's first field after its two dates, whose size depends on its version. */
const afterDates = (header: Uint8Array) => (header[0] ? 20 : 12);

function timeIn(header: Uint8Array): { scale: number; length: number } {
  const [view, at] = [viewOf(header), afterDates(header)];
  const length = header[0] ? Number(view.getBigUint64(at + 4)) : view.getUint32(at + 4);
  return { scale: view.getUint32(at), length };
}

/** The samples that a fragmented file keeps outside its tables, and their length. */
function measureFragments(bytes: Uint8Array, id: number): { count: number; length: number } {
  const isOwn = (box: DataView) => box.getUint32(4) === id;
  const defaults = boxesAt(bytes, ['moov', 'mvex', 'trex']).map(viewOf).find(isOwn);
  const total = { count: 0, length: 0 };
  for (const fragment of boxesAt(bytes, ['moof', 'traf'])) {
    const header = viewOf(boxAt(fragment, 'tfhd'));
    if (!isOwn(header)) continue;
    const has = header.getUint32(0);
    const usual =
      has & 8 ? header.getUint32(8 + (has & 1) * 8 + (has & 2) * 2) : defaults?.getUint32(12);
    for (const run of boxesAt(fragment, ['trun']).map(viewOf)) {
      const [flags, count] = [run.getUint32(0), run.getUint32(4)];
      const first = 8 + (flags & 1) * 4 + (flags & 4);
      const stride = 4 * [0x100, 0x200, 0x400, 0x800].filter((field) => flags & field).length;
      total.count += count;
      if (!(flags & 0x100)) total.length += count * (usual ?? 0);
      else for (let n = 0; n < count; n++) total.length += run.getUint32(first + n * stride);
    }
  }
  return total;
}

function readTrack(bytes: Uint8Array, track: Uint8Array) {
  const table = boxAt(track, 'mdia', 'minf', 'stbl');
  const description = boxAt(table, 'stsd');
  const codec = printable(textAt(description, 12));
  const decoder = IN_BROWSER.includes(codec) ? 'browser' : 'ffmpeg';
  const header = boxAt(track, 'tkhd');
  const fragments = measureFragments(bytes, viewOf(header).getUint32(afterDates(header)));
  const { scale, length } = timeIn(boxAt(track, 'mdia', 'mdhd'));
  return {
    source: { decoder, codec, container: 'mov', bytes } satisfies Encoded,
    description: viewOf(description),
    seconds: (length + fragments.length) / scale,
    count: viewOf(boxAt(table, 'stsz')).getUint32(8) + fragments.count,
  };
}

export function readMp4(bytes: Uint8Array): Media {
  const tracks = boxesAt(boxAt(bytes, 'moov'), ['trak']);
  const [video, sound] = ['vide', 'soun'].map((type) => {
    const track = tracks.find((each) => textAt(boxAt(each, 'mdia', 'hdlr'), 8) === type);
    return track && readTrack(bytes, track);
  });
  expect(video || sound, 'It is an MP4 file with neither video nor sound.');
  return {
    duration: 1000 * Math.max(video?.seconds ?? 0, sound?.seconds ?? 0),
    sound: sound?.source,
    video: video && {
      width: video.description.getUint16(40),
      height: video.description.getUint16(42),
      frameRate: video.count / video.seconds,
      source: video.source,
    },
  };
}
