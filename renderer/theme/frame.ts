import type { FramePart, TitleButton } from '../../runtime/common/display/parts/frame';
import { centered, inset, offset, type Rect, rectAt } from '../../runtime/common/raster/rect';
import { ring } from '../../runtime/common/raster/region';
import type { Artwork, Easel } from './easel';

/** How far a sizing border's corner grips reach along its sides. */
const GRIP = 24;

/** A line pressed into the surface, as the symbols on Warp's title buttons are. */
function engrave(easel: Easel, rect: Rect, ink: number): void {
  easel.bevel(offset(rect, 1, -1), easel.light);
  easel.bevel(rect, ink);
}

const SYMBOLS: Record<TitleButton, (easel: Easel, rect: Rect, ink: number) => void> = {
  system(easel, rect, ink) {
    const chevron = ['##########', '.########.', '..######..', '...####...', '....##....'];
    easel.picture(offset(rect, 1, -1), chevron, { '#': easel.light });
    easel.picture(rect, chevron, { '#': ink });
  },
  close(easel, rect, ink) {
    const box = centered(rect, 12, 12);
    engrave(easel, box, ink);
    for (let step = 1; step < 11; step++) {
      easel.fill(rectAt(box.left + step, box.bottom + step - 1, 1, 1), easel.light);
      easel.fill(rectAt(box.left + step, box.bottom + step, 1, 1), ink);
    }
  },
  hide(easel, rect, ink) {
    for (const side of ring(centered(rect, 12, 12), 1)) easel.stipple(side, ink);
  },
  minimize: (easel, rect, ink) => engrave(easel, centered(rect, 6, 6), ink),
  maximize: (easel, rect, ink) => engrave(easel, centered(rect, 12, 12), ink),
  restore(easel, rect, ink) {
    const box = centered(rect, 12, 12);
    engrave(easel, centered(rect, 6, 8), ink);
    for (const x of [box.left, box.right - 1]) {
      easel.fill(rectAt(x + 1, box.bottom - 1, 1, 12), easel.light);
      easel.fill(rectAt(x, box.bottom, 1, 12), ink);
    }
  },
};

function drawGrips(
  easel: Easel,
  { left, bottom, right, top }: Rect,
  width: number,
  height: number,
): void {
  for (const x of [left + GRIP, right - GRIP - 1]) {
    for (const y of [bottom + 1, top - height]) {
      easel.fill(rectAt(x - 1, y, 1, height - 1), easel.dark);
      easel.fill(rectAt(x, y, 1, height - 1), easel.light);
    }
  }
  for (const y of [bottom + GRIP, top - GRIP - 1]) {
    for (const x of [left + 1, right - width]) {
      easel.fill(rectAt(x, y + 1, width - 1, 1), easel.dark);
      easel.fill(rectAt(x, y, width - 1, 1), easel.light);
    }
  }
}

export const frameArtwork: Artwork<FramePart> = {
  frameBorder(easel, { rect, style, width, height, color }) {
    for (const side of ring(rect, width, height)) easel.fill(side, color);
    if (style === 'thin' || Math.min(width, height) < 3) return;
    easel.raised(easel.bevel(rect, easel.dark, easel.black));
    const isRoomy = rect.right - rect.left > 3 * GRIP && rect.top - rect.bottom > 3 * GRIP;
    if (style === 'sizing' && isRoomy) drawGrips(easel, rect, width, height);
  },

  titleBar(easel, { rect, color }) {
    easel.fill(rect, easel.face);
    easel.fill(easel.sunken({ ...rect, bottom: rect.bottom + 1 }), color);
  },

  titleButton(easel, { rect, button, pressed, disabled }) {
    easel.fill(rect, easel.face);
    if (pressed) easel.sunken(inset(rect, 1));
    SYMBOLS[button](easel, pressed ? offset(rect, 1, -1) : rect, disabled ? easel.dark : 0x404040);
  },
};
