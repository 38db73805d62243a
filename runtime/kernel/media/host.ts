import type { Encoded, Pcm, Video } from '../../common/formats/media/media';
import type { Pixmap } from '../../common/raster/pixmap';

export interface FrameSource {
  /** The picture nearest to frame `index` that it has, if that is a new one. */
  take(index: number): Pixmap | undefined;
  close?(): void;
}

/** Why ffmpeg gave nothing. */
export type Refusal = 'missing' | 'failed' | 'tooLarge';

/** The decoders that a host has beyond the runtime's own. */
export interface MediaHost {
  /** The display makes the frames of the formats that browsers play. */
  readonly displayDecodes: boolean;
  decodeSound(track: Encoded, done: (result: Pcm | Refusal) => void): void;
  /** Decodes the first frame, to see that it can be done. */
  tryVideo(track: Encoded, done: (result: Refusal | null) => void): void;
  /** Calls `ready` when `take` has something new to give. */
  openVideo(video: Video & { source: Encoded }, ready: () => void): FrameSource;
}
