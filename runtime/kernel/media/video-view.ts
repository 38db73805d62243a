// Shows a player's video in a window, as a layer above that window's surface. So it needs no
// painting, and a program that is busy or that erases the window does not disturb it.

import { WS_VISIBLE } from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import type { MediaEvent, VideoChange } from '../../common/display/media';
import type { Video } from '../../common/formats/media/media';
import { offset, overlap, type Rect } from '../../common/raster/rect';
import {
  intersect,
  type Region,
  regionOf,
  regionOfAll,
  subtract,
  translate,
} from '../../common/raster/region';
import { originIn, visibleRegion } from '../../common/state/geometry';
import type { Kernel } from '../kernel';
import type { FrameSource } from './host';
import { UltimotionFrames } from './ultimotion-frames';

/** Without a rectangle, the video fills the window at any size. */
export interface Viewport {
  hwnd: HWND;
  rect?: Rect;
}

export interface Motion {
  position: number;
  isPlaying: boolean;
  /** Grows whenever the position changes other than with time. */
  jumps: number;
}

const STATIC_CLASS = '#5';

/**
 * What no other window of the same surface covers, whatever the clipping styles say. Statics are
 * the exception, since dialogs put group boxes and frames above what they surround.
 */
function uncovered({ table, windows }: Kernel, hwnd: HWND): Region {
  const surface = table.topLevel(hwnd);
  const covers = (window: HWND) =>
    table.hasStyle(window, WS_VISIBLE) &&
    windows.descriptions.get(window)?.className !== STATIC_CLASS;
  const above = table
    .lineage(hwnd)
    .slice(0, -2)
    .flatMap((at) => {
      const siblings = table.children(table.parent(at));
      const { x, y } = originIn(table, table.parent(at), surface);
      return siblings
        .slice(0, siblings.indexOf(at))
        .filter(covers)
        .map((each) => offset(table.rect(each), x, y));
    });
  const { x, y } = originIn(table, hwnd, surface);
  const own = visibleRegion(table, hwnd, { children: true, siblings: false, parent: false });
  return subtract(translate(own, x, y), regionOfAll(above));
}

export class VideoView {
  /** What the display has been told. */
  private shown?: { surface: HWND; frames?: FrameSource; place?: string; jumps?: number };

  constructor(
    private readonly kernel: Kernel,
    private readonly id: number,
    private readonly video: Video,
  ) {}

  /** What brings the display up to date. It is asked for, so a slow display just misses frames. */
  update({ hwnd, rect }: Viewport, { position, isPlaying, jumps }: Motion): MediaEvent[] {
    const { kernel, id, video } = this;
    const { table, screen } = kernel;
    const surface = table.exists(hwnd) ? table.topLevel(hwnd) : 0;
    const events = this.shown?.surface === surface ? [] : this.close();
    if (!screen.hasSurface(surface)) return [...events, ...this.close()];
    const tell = (change: VideoChange) => events.push({ type: 'video', id, surface, change });

    const isNew = !this.shown;
    const shown = (this.shown ??= { surface });
    const { x, y } = originIn(table, hwnd, surface);
    const to = offset(rect ?? table.extent(hwnd), x, y);
    const clip = intersect(uncovered(kernel, hwnd), regionOf(overlap(to, table.extent(surface))));
    const place = JSON.stringify([to, clip]);
    if (place !== shown.place) tell({ op: 'place', to, clip });
    shown.place = place;

    if (video.source.decoder === 'browser' && kernel.host.media?.displayDecodes) {
      if (isNew) tell({ op: 'load', bytes: video.source.bytes });
      if (jumps !== shown.jumps) tell({ op: 'run', at: position, isPlaying });
      shown.jumps = jumps;
    } else {
      shown.frames ??= this.openFrames();
      const picture = shown.frames?.take(frameAt(video, position));
      if (picture) tell({ op: 'frame', picture });
    }
    return events;
  }

  private openFrames(): FrameSource | undefined {
    const { host } = this.kernel;
    const { source } = this.video;
    const ready = () => host.displayChanged();
    return source.decoder === 'ultimotion'
      ? new UltimotionFrames(this.video, source, ready)
      : host.media?.openVideo({ ...this.video, source }, ready);
  }

  close(): MediaEvent[] {
    const { shown, id } = this;
    this.shown = undefined;
    shown?.frames?.close?.();
    return shown ? [{ type: 'video', id, surface: shown.surface, change: { op: 'close' } }] : [];
  }
}

/** A frame's own start, however it was rounded, is within that frame. */
export const frameAt = ({ frameRate }: Video, position: number): number =>
  Math.floor((position * frameRate) / 1000 + 1e-6);
