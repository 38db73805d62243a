import * as os2 from '../runtime/common/abi/constants';
import type { PointerShape } from '../runtime/common/display/protocol';
import { BLACK, INVERTING, type Pixmap, toRgba } from '../runtime/common/raster/pixmap';

/** System pointers are the host's own, which are sharp at any scale and never lag. */
const CURSORS: Record<number, string | undefined> = {
  [os2.SPTR_TEXT]: 'text',
  [os2.SPTR_WAIT]: 'wait',
  [os2.SPTR_SIZE]: 'move',
  [os2.SPTR_MOVE]: 'move',
  [os2.SPTR_SIZENWSE]: 'nwse-resize',
  [os2.SPTR_SIZENESW]: 'nesw-resize',
  [os2.SPTR_SIZEWE]: 'ew-resize',
  [os2.SPTR_SIZENS]: 'ns-resize',
  [os2.SPTR_ILLEGAL]: 'not-allowed',
};

/** A picture cannot invert what lies beneath it, so such pixels are black. */
export function pictureOf(image: Pixmap): HTMLCanvasElement {
  const { width, height } = image;
  const pixels = image.pixels.map((pixel) => (pixel === INVERTING ? BLACK : pixel));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas
    .getContext('2d')
    ?.putImageData(new ImageData(toRgba({ width, height, pixels }), width), 0, 0);
  return canvas;
}

/** The CSS cursor for a shape. */
export function cursorFor(shape: PointerShape): string {
  if (shape === null) return 'none';
  if (typeof shape === 'number') return CURSORS[shape] ?? 'default';
  const { image, hotspot } = shape;
  return `url(${pictureOf(image).toDataURL()}) ${hotspot.x} ${image.height - 1 - hotspot.y}, default`;
}
