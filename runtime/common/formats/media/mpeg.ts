// Measures an MPEG-1 or MPEG-2 movie by counting its pictures.

import { type Encoded, expect, joinBytes, type Media, viewOf } from './media';

const Code = { Picture: 0, Sequence: 0xb3, Pack: 0xba, Sound: 0xc0, Video: 0xe0 };
const FRAME_RATES = [0, 24000 / 1001, 24, 25, 30000 / 1001, 30, 50, 60000 / 1001, 60];

/** Where the next code lies that follows the bytes 0, 0, 1; or -1. */
function nextCode(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(1, from + 2); at >= 0; at = bytes.indexOf(1, at + 1))
    if (!bytes[at - 1] && !bytes[at - 2]) return at + 1;
  return -1;
}

export const isMpeg = (bytes: Uint8Array): boolean =>
  nextCode(bytes.subarray(0, 4), 0) === 3 && [Code.Pack, Code.Sequence].includes(bytes[3]);

function payloadOf(packet: Uint8Array): Uint8Array {
  if (packet[0] >> 6 === 2) return packet.subarray(3 + packet[2]);
  let at = 0;
  while (packet[at] === 0xff) at++;
  if (packet[at] >> 6 === 1) at += 2;
  return packet.subarray(at + ([1, 1, 5, 10][packet[at] >> 4] ?? 1));
}

function demultiplex(bytes: Uint8Array): { pictures: Uint8Array; hasSound: boolean } {
  const parts: Uint8Array[] = [];
  let hasSound = false;
  for (let at = nextCode(bytes, 0); at >= 0; at = nextCode(bytes, at)) {
    const code = bytes[at];
    if (code <= Code.Pack) continue;
    const packet = bytes.subarray(at + 3, (at += 3 + ((bytes[at + 1] << 8) | bytes[at + 2])));
    if (code === Code.Video) parts.push(payloadOf(packet));
    hasSound ||= code >= Code.Sound && code < Code.Video;
  }
  return { pictures: joinBytes(parts), hasSound };
}

export function readMpeg(bytes: Uint8Array): Media {
  const isPacked = bytes[3] === Code.Pack;
  const { pictures, hasSound } = isPacked
    ? demultiplex(bytes)
    : { pictures: bytes, hasSound: false };
  let [header, count] = [0, 0];
  for (let at = nextCode(pictures, 0); at >= 0; at = nextCode(pictures, at)) {
    if (pictures[at] === Code.Picture) count++;
    if (pictures[at] === Code.Sequence) header ||= viewOf(pictures).getUint32(at + 1);
  }
  expect(header && count, 'It is an MPEG file with no pictures.');
  const container = isPacked ? 'mpeg' : 'mpegvideo';
  const encoded = (codec: string): Encoded => ({ decoder: 'ffmpeg', codec, container, bytes });
  const frameRate = FRAME_RATES[header & 15];
  return {
    duration: (1000 * count) / frameRate,
    sound: hasSound ? encoded('MPEG audio') : undefined,
    video: {
      width: header >>> 20,
      height: (header >> 8) & 0xfff,
      frameRate,
      source: encoded('MPEG video'),
    },
  };
}
