import type { FieldPart } from '../../runtime/common/display/parts/fields';
import { arcPoints } from '../../runtime/common/raster/ellipse';
import {
  centered,
  heightOf,
  middleOf,
  offset,
  rectAt,
  widthOf,
} from '../../runtime/common/raster/rect';
import { TICK } from './button';
import { commonArtwork } from './common';
import type { Artwork } from './easel';

export const fieldArtwork: Artwork<FieldPart> = {
  arrowButton(easel, { rect, direction, pressed, disabled }) {
    easel.fill(rect, easel.face);
    const inner = pressed ? offset(easel.sunken(rect), 1, -1) : easel.raised(rect);
    commonArtwork.arrow(easel, {
      kind: 'arrow',
      rect: inner,
      direction,
      color: disabled ? easel.dark : easel.black,
    });
  },

  thumb(easel, { rect, isVertical }) {
    easel.fill(rect, easel.face);
    const inner = easel.raised(easel.bevel(rect, easel.face, easel.black));
    if ((isVertical ? heightOf(inner) : widthOf(inner)) < 12) return;
    for (const step of [-3, 0, 3]) {
      const ridge = isVertical
        ? offset(centered(inner, widthOf(inner) - 4, 2), 0, step)
        : offset(centered(inner, 2, heightOf(inner) - 4), step, 0);
      easel.raised(ridge);
    }
  },

  knob(easel, { rect }) {
    const radius = widthOf(rect) >> 1;
    const rim = (by: number, start = 0, sweep = 360) =>
      arcPoints(middleOf(rect), { p: radius - by, q: radius - by, r: 0, s: 0 }, start, sweep);
    easel.figure(rim(0), easel.dark, easel.black);
    easel.figure(rim(1, 45, 180), easel.light);
    easel.figure(rim(Math.min(3, radius - 1)), easel.face);
  },

  tab(easel, { rect, side, shape, color }) {
    const { left, bottom, right, top } = { ...rect, right: rect.right - 1, top: rect.top - 1 };
    const isFlat = side === 'up' || side === 'down';
    const [length, depth] = isFlat ? [right - left, top - bottom] : [top - bottom, right - left];
    const [cut, drop] = { square: [0, 0], rounded: [3, 3], slanted: [5, depth] }[shape];
    const outline = [
      [0, 0],
      [0, depth - drop],
      [cut, depth],
      [length - cut, depth],
      [length, depth - drop],
      [length, 0],
    ].map(([along, out]) =>
      isFlat
        ? { x: left + along, y: side === 'up' ? bottom + out : top - out }
        : { x: side === 'right' ? left + out : right - out, y: top - along },
    );
    easel.figure(outline, color, easel.dark);
    easel.line(outline.slice(0, side === 'up' || side === 'left' ? 4 : 3), easel.light);
    easel.line(outline.slice(3), easel.black);
  },

  binding(easel, { rect, isSpiral }) {
    if (!isSpiral) return easel.fill(easel.raised(rect), easel.dark);
    const isUpright = heightOf(rect) > widthOf(rect);
    for (let at = 6; at < (isUpright ? heightOf(rect) : widthOf(rect)) - 8; at += 10) {
      const coil = isUpright
        ? rectAt(rect.left, rect.bottom + at, widthOf(rect), 4)
        : rectAt(rect.left + at, rect.bottom, 4, heightOf(rect));
      easel.fill(easel.bevel(coil, easel.dark, easel.black), easel.light);
    }
  },

  tick: (easel, { rect, color }) => easel.picture(rect, TICK, { '#': color }),

  expander(easel, { rect, isExpanded }) {
    const box = centered(rect, 13, 13);
    easel.fill(box, easel.face);
    easel.raised(easel.bevel(box, easel.dark));
    easel.fill(centered(box, 7, 1), easel.black);
    if (!isExpanded) easel.fill(centered(box, 1, 7), easel.black);
  },
};
