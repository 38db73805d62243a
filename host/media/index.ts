import {
  type Encoded,
  joinBytes,
  MAX_MEDIA_BYTES,
  type Pcm,
  type Video,
} from '../../runtime/common/formats/media/media';
import type { FrameSource, MediaHost, Refusal } from '../../runtime/kernel/media/host';
import { convert } from './ffmpeg';
import { FfmpegFrames } from './ffmpeg-frames';

const [RATE, CHANNELS] = [44_100, 2];

/** Decodes with ffmpeg what neither the runtime nor the display can. */
export class Decoders implements MediaHost {
  constructor(readonly displayDecodes = false) {}

  decodeSound(track: Encoded, done: (result: Pcm | Refusal) => void): void {
    const output = ['-map', '0:a:0', '-ar', `${RATE}`, '-ac', `${CHANNELS}`, '-f', 's16le'];
    void convert(track, output, MAX_MEDIA_BYTES).then((parts) => {
      if (typeof parts === 'string') return done(parts);
      const { buffer, length } = joinBytes(parts);
      const samples = new Int16Array(buffer, 0, CHANNELS * Math.floor(length / 2 / CHANNELS));
      done({ decoder: 'pcm', rate: RATE, channels: CHANNELS, samples });
    });
  }

  tryVideo(track: Encoded, done: (result: Refusal | null) => void): void {
    const output = [
      '-map',
      '0:v:0',
      '-frames:v',
      '1',
      '-s',
      '16x16',
      '-pix_fmt',
      'bgra',
      '-f',
      'rawvideo',
    ];
    void convert(track, output, MAX_MEDIA_BYTES).then((parts) =>
      done(typeof parts === 'string' ? parts : null),
    );
  }

  openVideo(video: Video & { source: Encoded }, ready: () => void): FrameSource {
    return new FfmpegFrames(video, ready);
  }
}
