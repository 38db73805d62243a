// Bitmaps and icons, as controls show them.

import * as os2 from '../../../common/abi/constants';
import type { HWND } from '../../../common/abi/types';
import type { Pixmap } from '../../../common/raster/pixmap';
import { centered, isEmpty, type Rect } from '../../../common/raster/rect';
import { ownWindow } from '../../core/window';
import { bitmaps, GpiDeleteBitmap, loadBitmap } from '../../gpi/spaces/bitmaps';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { findResource, resourceModule } from '../../modules/resources';
import { icons, loadIcon } from '../../win/images/pointers';

/** Loads the resource that a text such as `#300` names. 0 if there is none. */
export function loadNamedImage(text: string, isBitmap: boolean, hmod = resourceModule()): number {
  const id = text.startsWith('#') ? parseInt(text.slice(1), 10) : NaN;
  if (Number.isNaN(id) || !findResource(hmod, isBitmap ? os2.RT_BITMAP : os2.RT_POINTER, id))
    return 0;
  return isBitmap ? loadBitmap(hmod, id) : loadIcon(hmod, id);
}

/** Loads a control's own image, which goes when the control does. */
export function loadOwnImage(hwnd: HWND, text: string, isBitmap: boolean): number {
  const handle = loadNamedImage(text, isBitmap);
  ownWindow(hwnd)?.cleanups.add(() => {
    if (bitmaps.find(handle)) GpiDeleteBitmap(handle);
    if (icons.find(handle)) icons.remove(handle);
  });
  return handle;
}

export function drawStretched(space: PresentationSpace, image: Pixmap, to: Rect): void {
  if (!isEmpty(to))
    space.draw({
      op: 'blit',
      blit: {
        source: { width: image.width, height: image.height, pixels: image.pixels.slice() },
        to,
      },
    });
}

export function drawCentered(
  space: PresentationSpace,
  image: Pixmap | undefined,
  rect: Rect,
): void {
  if (image)
    space.clipped(rect, () =>
      drawStretched(space, image, centered(rect, image.width, image.height)),
    );
}
