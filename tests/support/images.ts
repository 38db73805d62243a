// Image files for tests to name in resource scripts.

import { encodeImage } from '../../runtime/common/formats/bitmap';
import { createPixmap } from '../../runtime/common/raster/pixmap';

/** The bytes of a `bitmap`, `icon` or `pointer` file in one colour. */
export const plainImage = (kind, color, width = 32, height = width, more = {}) =>
  encodeImage({ ...createPixmap(width, height, color), kind, ...more });
