// The compositor's videos, each a clipped picture above a surface. It needs no DOM.

import type { VideoChange } from '../../runtime/common/display/media';
import { drawBlit } from '../../runtime/common/raster/blit';
import { forEachClip } from '../../runtime/common/raster/commands';
import { createPixmap, type Pixmap } from '../../runtime/common/raster/pixmap';
import type { Point, Rect } from '../../runtime/common/raster/rect';
import { boundsOf, type Region } from '../../runtime/common/raster/region';

interface VideoLayer {
  surface: number;
  to: Rect;
  clip: Region;
  picture: Pixmap;
}

export class VideoLayers {
  private readonly layers = new Map<number, VideoLayer>();

  constructor(private readonly touch: (surface: number, rect: Rect) => void) {}

  apply({ id, surface, change }: { id: number; surface: number; change: VideoChange }): void {
    const old = this.layers.get(id);
    if (old) this.touch(old.surface, boundsOf(old.clip));
    if (change.op === 'close') this.layers.delete(id);
    else if (change.op === 'frame' && old) old.picture = change.picture;
    else if (change.op === 'place') {
      const { to, clip } = change;
      this.layers.set(id, { surface, to, clip, picture: old?.picture ?? createPixmap(1, 1) });
      this.touch(surface, boundsOf(clip));
    }
  }

  /** Draws the videos of a surface whose corner lies at `origin` in `target`. */
  draw(surface: number, target: Pixmap, origin: Point): Pixmap {
    for (const { surface: own, to, clip, picture: source } of this.layers.values()) {
      if (own !== surface) continue;
      forEachClip(target, origin, clip, (painter) =>
        drawBlit(painter, { source, to, isOpaque: true }),
      );
    }
    return target;
  }
}
