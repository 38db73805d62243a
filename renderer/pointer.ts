import * as os2 from '../runtime/common/abi/constants';
import type { PointerShape } from '../runtime/common/display/protocol';
import { BLACK, INVERTING, toRgba } from '../runtime/common/raster/pixmap';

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

/** The CSS cursor for a shape. A CSS cursor cannot invert, so such pixels are black. */
export function cursorFor(shape: PointerShape): string {
  if (shape === null) return 'none';
  if (typeof shape === 'number') return CURSORS[shape] ?? 'default';
  const { image, hotspot } = shape;
  const { width, height } = image;
  const pixels = image.pixels.map((pixel) => (pixel === INVERTING ? BLACK : pixel));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas
    .getContext('2d')
    ?.putImageData(new ImageData(toRgba({ width, height, pixels }), width), 0, 0);
  return `url(${canvas.toDataURL()}) ${hotspot.x} ${height - 1 - hotspot.y}, default`;
}
