// From a name or bytes to media that the kernel can play. Files are parsed here, on the program's
// own thread, so that a bad one costs nobody else anything.

import * as os2 from '../../../common/abi/constants';
import { PmError } from '../../../common/abi/pm-error';
import { FormatError } from '../../../common/base/format-error';
import { readMedia } from '../../../common/formats/media';
import { findElement } from '../../../common/formats/media/compound';
import {
  durationOf,
  type Encoded,
  MAX_MEDIA_BYTES,
  type Media,
  MediaError,
} from '../../../common/formats/media/media';
import type { Refusal } from '../../../kernel/media/host';
import { call } from '../../core/link';
import { program } from '../../core/program';
import { hostPathOf, readWholeFile, statusOf } from '../../files/drives';
import { MmError, refuse } from './errors';

const REASONS: Record<MediaError['reason'], number> = {
  image: os2.MCIERR_UNSUPPORTED_FUNCTION,
  size: os2.MCIERR_OUT_OF_MEMORY,
  rate: os2.MCIERR_UNSUPP_SAMPLESPERSEC,
  channels: os2.MCIERR_UNSUPP_CHANNELS,
  bits: os2.MCIERR_UNSUPP_BITSPERSAMPLE,
};

/** Turns a FormatError into its MCIERR_ code. */
export function decoding<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const code =
      error instanceof MediaError ? REASONS[error.reason] : os2.MCIERR_INVALID_MEDIA_TYPE;
    return refuse(code, error.message);
  }
}

/** Undefined if there is no such file. */
function readFile(name: string): Uint8Array | undefined {
  try {
    if (statusOf(hostPathOf(name)).kind !== 'file') refuse(os2.MCIERR_FILE_ATTRIBUTE);
    return readWholeFile(name, MAX_MEDIA_BYTES);
  } catch (error) {
    if (!(error instanceof PmError)) throw error;
    if (error.result === os2.ERROR_ACCESS_DENIED) refuse(os2.MCIERR_FILE_ATTRIBUTE);
    if (error.result === os2.ERROR_NOT_ENOUGH_MEMORY)
      refuse(os2.MCIERR_OUT_OF_MEMORY, `It has more than ${MAX_MEDIA_BYTES >> 20} MB.`);
    return undefined;
  }
}

/** A file; or, if no file has the whole name `file+element`, an element of a compound file. */
export function readElement(name: string): Uint8Array {
  if (name.includes('\0')) refuse(os2.MCIERR_FILE_NOT_FOUND);
  const whole = readFile(name);
  const plus = name.lastIndexOf('+');
  const compound = !whole && plus > 0 ? readFile(name.slice(0, plus)) : undefined;
  const element = compound && decoding(() => findElement(compound, name.slice(plus + 1)));
  return whole ?? element ?? refuse(os2.MCIERR_FILE_NOT_FOUND);
}

function refuseCodec({ codec, container }: Encoded, refusal: Refusal): never {
  if (refusal === 'tooLarge')
    refuse(
      os2.MCIERR_OUT_OF_MEMORY,
      `Its ${codec} decodes to more than ${MAX_MEDIA_BYTES >> 20} MB.`,
    );
  const [code, why] =
    refusal === 'missing'
      ? [os2.MCIERR_CANNOT_LOAD_DRIVER, 'needs ffmpeg on the PATH']
      : [os2.MCIERR_CODEC_NOT_SUPPORTED, 'is unknown to ffmpeg, or the data is damaged'];
  refuse(container === 'wav' ? os2.MCIERR_UNSUPP_FORMAT_TAG : code, `Its codec, ${codec}, ${why}.`);
}

function prepare(bytes: Uint8Array): Media {
  const media = decoding(() => readMedia(bytes));
  const { sound, video } = media;
  if (video?.source.decoder === 'ffmpeg') {
    const refusal = call('mediaTryVideo', video.source);
    if (refusal) refuseCodec(video.source, refusal);
  }
  if (sound?.decoder !== 'ffmpeg') return media;
  const pcm = call('mediaDecodeSound', sound);
  if (typeof pcm === 'string') refuseCodec(sound, pcm);
  return { ...media, sound: pcm, duration: Math.max(media.duration, durationOf(pcm)) };
}

/** Few programs show why a file is refused, so that is also said on standard error. */
export function loadMedia(name: string, read = () => readElement(name)): Media {
  try {
    return prepare(read());
  } catch (error) {
    if (error instanceof MmError && error.detail)
      call('print', 'stderr', `pmdesk: ${program.name} cannot play ${name}. ${error.detail}\n`);
    throw error;
  }
}
