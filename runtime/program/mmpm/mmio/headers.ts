// WAV and AVI files as their I/O procedures show them.

import * as os2 from '../../../common/abi/constants';
import { layoutWithin, sizeof, type StructClass } from '../../../common/abi/struct';
import { placeOf, writeFields } from '../../../common/abi/struct-view';
import {
  MMAUDIOHEADER,
  MMMOVIEHEADER,
  MMVIDEOHEADER,
  MMXWAV_HEADER,
  WAVE_HEADER,
  XWAV_HEADERINFO,
} from '../../../common/abi/structs';
import { splitAvi } from '../../../common/formats/media/avi';
import type { WaveFormat } from '../../../common/formats/media/media';
import { pcmFormat, splitWave, writeWave } from '../../../common/formats/media/wave';
import { blockAs } from '../core/blocks';
import { demand, refuse } from '../core/errors';
import type { OpenFile } from './open-file';
import { ByteStream } from './stream';

const [HAS_VIDEO, HAS_AUDIO, CAN_SEEK] = [1, 2, 4];
const VIDEO_DATA = 1;
/** Programs made with the first toolkits have headers that are this many bytes shorter. */
const LATER_FIELDS = 8;

function give(header: object, length: number, values: object): number {
  const { layout } = values.constructor as StructClass<object>;
  demand(
    length >= layout.size - (values instanceof MMAUDIOHEADER ? 0 : LATER_FIELDS),
    os2.MMIOERR_INVALID_BUFFER_LENGTH,
  );
  const place = placeOf(header);
  if (place) writeFields(layoutWithin(layout, length), place.space, place.address, values);
  else Object.assign(header, values);
  return Math.min(length, layout.size);
}

function audioHeader(format: WaveFormat, size: number): MMAUDIOHEADER {
  const { tag, channels, rate, bytesPerSecond, blockAlign, bits } = format;
  const WAVEHeader = new WAVE_HEADER({
    usFormatTag: tag,
    usChannels: channels,
    ulSamplesPerSec: rate,
    ulAvgBytesPerSec: bytesPerSecond,
    usBlockAlign: blockAlign,
    usBitsPerSample: bits,
  });
  const XWAVHeaderInfo = new XWAV_HEADERINFO({
    ulAudioLengthInMS: ((1000 * size) / bytesPerSecond) >>> 0,
    ulAudioLengthInBytes: size,
  });
  return new MMAUDIOHEADER({
    ulMediaType: os2.MMIO_MEDIATYPE_AUDIO,
    mmXWAVHeader: new MMXWAV_HEADER({ WAVEHeader, XWAVHeaderInfo }),
  });
}

function formatIn({ mmXWAVHeader: { WAVEHeader: given } }: MMAUDIOHEADER): WaveFormat {
  return {
    tag: given.usFormatTag,
    channels: given.usChannels,
    rate: given.ulSamplesPerSec,
    bytesPerSecond: given.ulAvgBytesPerSec,
    blockAlign: given.usBlockAlign,
    bits: given.usBitsPerSample,
  };
}

export function openAsWave(file: OpenFile): void {
  const bytes = file.stream.contents();
  const { format, data } = bytes.length
    ? splitWave(bytes)
    : { format: pcmFormat(22_050, 1, 8), data: bytes };
  const samples = new ByteStream(data);
  let current = format;
  const contents = () =>
    samples.isChanged || current !== format ? writeWave(current, samples.contents()) : bytes;
  file.stream = {
    read: (into) => samples.read(into),
    write: (more) => samples.write(more),
    seek: (offset, origin) => samples.seek(offset, origin),
    contents,
  };
  file.goRaw = () => {
    file.stream = new ByteStream(contents());
    file.goRaw = undefined;
  };
  const { size } = MMAUDIOHEADER.layout;
  file.headers = {
    length: () => size,
    get: (header, length) => give(header, length, audioHeader(current, samples.contents().length)),
    set(header, length) {
      demand(length >= size, os2.MMIOERR_INVALID_BUFFER_LENGTH);
      current = formatIn(blockAs(MMAUDIOHEADER, header));
      return size;
    },
  };
}

export function openAsMovie(file: OpenFile): void {
  const { video, sound } = splitAvi(file.stream.contents());
  const frames = video?.frames.length ?? 0;
  const movie = new MMMOVIEHEADER({
    ulMediaType: os2.MMIO_MEDIATYPE_MOVIE,
    ulMovieCapsFlags: (video ? HAS_VIDEO : 0) | (sound ? HAS_AUDIO : 0) | CAN_SEEK,
    ulLength: frames,
    ulNextTrackID: video?.track ?? sound?.track ?? 0,
  });
  const tracks = new Map<number, object>([[os2.MMIO_RESETTRACKS, movie]]);
  if (sound)
    tracks.set(
      sound.track,
      audioHeader(
        sound.format,
        sound.chunks.reduce((sum, { length }) => sum + length, 0),
      ),
    );
  if (video) {
    const { track, width, height, frameRate } = video;
    const ulScale = Number.isInteger(frameRate) ? 1 : 1000;
    tracks.set(
      track,
      new MMVIDEOHEADER({
        ulContentType: VIDEO_DATA,
        ulMediaType: os2.MMIO_MEDIATYPE_DIGITALVIDEO,
        ulWidth: width,
        ulHeight: height,
        ulScale,
        ulRate: Math.round(frameRate * ulScale),
        ulLength: frames,
        ulTotalFrames: frames,
        mmtimePerFrame: Math.round(3000 / frameRate),
      }),
    );
  }
  let chosen: object = movie;
  file.headers = {
    length: () => sizeof(chosen),
    get: (header, length) => give(header, length, chosen),
    setTrack: (track) =>
      void (chosen = tracks.get(track | 0) ?? refuse(os2.MMIOERR_INVALID_TRACK_OPERATION)),
  };
}
