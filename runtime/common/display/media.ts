// What the kernel tells a display about sound and video. Times are ms into the media.

import type { HWND } from '../abi/types';
import type { Media } from '../formats/media/media';
import type { Pixmap } from '../raster/pixmap';
import type { Rect } from '../raster/rect';
import type { Region } from '../raster/region';

export type Sound = NonNullable<Media['sound']>;

export type SoundChange =
  | { op: 'load'; sound: Sound }
  /** It ends by itself at `to`, or with the sound. */
  | { op: 'play'; from: number; to?: number }
  | { op: 'stop' }
  | { op: 'volume'; left: number; right: number }
  /** What is still sounding may finish. */
  | { op: 'close' };

export type VideoChange =
  /** The picture is stretched over `to`, and shows within `clip`. Both count from the surface. */
  | { op: 'place'; to: Rect; clip: Region }
  | { op: 'frame'; picture: Pixmap }
  /** A file from which the display itself makes the frames, as `run` tells it to. */
  | { op: 'load'; bytes: Uint8Array }
  | { op: 'run'; at: number; isPlaying: boolean }
  | { op: 'close' };

/** Sound belongs to no window. Each video event names the surface that it lies above. */
export type MediaEvent =
  | { type: 'sound'; id: number; change: SoundChange }
  | { type: 'video'; id: number; surface: HWND; change: VideoChange };
