import type { CommonPart } from '../../runtime/common/display/parts/common';
import { centered, heightOf, rectAt, widthOf } from '../../runtime/common/raster/rect';
import { ring } from '../../runtime/common/raster/region';
import type { Artwork } from './easel';

export const commonArtwork: Artwork<CommonPart> = {
  edge(easel, { rect, relief }) {
    if (relief === 'raised') easel.raised(rect);
    else if (relief === 'sunken') easel.sunken(rect);
    else if (relief === 'groove') easel.raised(easel.sunken(rect));
    else easel.bevel(easel.sunken(rect), easel.black, easel.face);
  },

  arrow(easel, { rect, direction, color }) {
    const depth = Math.max(Math.round(Math.min(widthOf(rect), heightOf(rect)) / 4), 2);
    const base = 2 * depth - 1;
    const isVertical = direction === 'up' || direction === 'down';
    const { left, bottom } = isVertical ? centered(rect, base, depth) : centered(rect, depth, base);
    for (let step = 0; step < depth; step++) {
      const along = direction === 'up' || direction === 'right' ? step : depth - 1 - step;
      const length = base - 2 * step;
      const line = isVertical
        ? rectAt(left + step, bottom + along, length, 1)
        : rectAt(left + along, bottom + step, 1, length);
      easel.fill(line, color);
    }
  },

  focus(easel, { rect, color }) {
    for (const side of ring(rect, 1)) easel.stipple(side, color);
  },
};
