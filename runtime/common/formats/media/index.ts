// Tells a file's format from its contents, and reads it.

import { FormatError } from '../../base/format-error';
import { readAvi } from './avi';
import { readMatroska } from './matroska';
import { expect, MAX_DURATION, MAX_VIDEO_SIDE, type Media, MediaError, textAt } from './media';
import { readMidi } from './midi';
import { isMp3, readMp3 } from './mp3';
import { readMp4 } from './mp4';
import { isMpeg, readMpeg } from './mpeg';
import { readOgg } from './ogg';
import { bodyOf, findChunk, formOf } from './riff';
import { readWave } from './wave';

const MAX_FRAME_RATE = 1000;
const STILL_IMAGE =
  /^(BM|BA|IC|PT|CI|CP|GIF8|\x89PNG|\xff\xd8\xff|II\*|MM.\*|RIFF.{4}(WEBP|RDIB))/s;

function read(bytes: Uint8Array): Media {
  const [start, form] = [textAt(bytes, 0), formOf(bytes)];
  if (form === 'WAVE') return readWave(bytes);
  if (form === 'AVI ') return readAvi(bytes);
  if (form === 'RMID') return readMidi(findChunk(bodyOf(bytes), 'data') ?? new Uint8Array());
  if (start === 'MThd') return readMidi(bytes);
  if (start === 'OggS') return readOgg(bytes);
  if (start === '\x1a\x45\xdf\xa3') return readMatroska(bytes);
  if (['ftyp', 'moov', 'mdat'].includes(textAt(bytes, 4))) return readMp4(bytes);
  if (isMpeg(bytes)) return readMpeg(bytes);
  if (isMp3(bytes)) return readMp3(bytes);
  if (STILL_IMAGE.test(textAt(bytes, 0, 12))) throw new MediaError('image', 'It is a still image.');
  throw new FormatError('It is not a sound or a movie in any known format.');
}

/** Throws a FormatError that names what is wrong. */
export function readMedia(bytes: Uint8Array): Media {
  let media: Media;
  try {
    media = read(bytes);
  } catch (error) {
    // The readers leave it to DataView to notice a field that lies past the end.
    throw error instanceof RangeError ? new FormatError('It is cut short.') : error;
  }
  if (media.video) {
    const { width, height, frameRate } = media.video;
    expect(width > 0 && height > 0, 'Its video has no size.');
    expect(frameRate > 0 && frameRate <= MAX_FRAME_RATE, 'Its frame rate is damaged.');
    if (Math.max(width, height) > MAX_VIDEO_SIDE)
      throw new MediaError(
        'size',
        `Its video of ${width} x ${height} has a side over ${MAX_VIDEO_SIDE}.`,
      );
  }
  expect(
    media.duration >= 0 && media.duration <= MAX_DURATION,
    'Its length is damaged, or over a day.',
  );
  return media;
}
