import { ULONG } from '../../../common/abi/macros';
import type { MPARAM } from '../../../common/abi/types';
import { mapPixels } from '../../../common/raster/blit';
import { type Pixmap, WHITE } from '../../../common/raster/pixmap';
import { bitmaps } from '../../gpi/spaces/bitmaps';
import { findIcon } from './pointers';

/** What a handle of either kind stands for. A bitmap with one bit a pixel is black on white. */
export function imageOf(handle: MPARAM, isMini = false): Pixmap | undefined {
  const bitmap = bitmaps.find(ULONG(handle));
  if (bitmap) return bitmap.bitCount === 1 ? mapPixels(bitmap, (pixel) => pixel ^ WHITE) : bitmap;
  return findIcon(ULONG(handle))?.[isMini ? 'mini' : 'image'];
}
