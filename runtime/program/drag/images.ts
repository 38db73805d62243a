// What is dragged is shown as the pointer.

import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import { placeOf } from '../../common/abi/struct-view';
import type { DRAGIMAGE, DRAGINFO, DRAGITEM } from '../../common/abi/structs';
import type { HPOINTER } from '../../common/abi/types';
import { stretch } from '../../common/raster/blit';
import type { Pixmap } from '../../common/raster/pixmap';
import { elementsOf } from '../core/convert';
import { perProgram } from '../core/program';
import { imageOf } from '../win/images/handles';
import {
  ICON_SIZE,
  icons,
  requireIcon,
  systemPointer,
  WinSetPointer,
} from '../win/images/pointers';
import { isDragInfo } from './info';

/** What a window has asked to be shown: for the rest of the drag, and while over the target. */
export interface Wishes {
  image?: Pixmap;
  pointer?: Pixmap;
}

/** Wishes wait here until they reach the program that drags. */
export const wishes = perProgram(() => {
  let waiting: Wishes = {};
  return {
    add: (more?: Wishes) => void Object.assign(waiting, more),
    take(): Wishes {
      const taken = waiting;
      waiting = {};
      return taken;
    },
  };
});

const asIcon = (image: Pixmap) => stretch(image, ICON_SIZE, ICON_SIZE);

export function pictureOf(images: DRAGIMAGE | DRAGIMAGE[], count: number): Pixmap {
  check(count > 0, os2.PMERR_INVALID_PARAMETERS);
  const [{ hImage, fl }] = elementsOf(images, 1);
  const own = fl & os2.DRG_POLYGON ? undefined : imageOf(hImage);
  return asIcon(
    own ?? requireIcon(systemPointer(count > 1 ? os2.SPTR_MULTFILE : os2.SPTR_FILE)).image,
  );
}

/** Each item gets the offsets of its image, or of the last one. One struct may stand for several. */
export function copyOffsets(
  images: DRAGIMAGE | DRAGIMAGE[],
  count: number,
  items: DRAGITEM[],
): void {
  check(count > 0, os2.PMERR_INVALID_PARAMETERS);
  const given = Array.isArray(images) ? images.length : placeOf(images) ? count : 1;
  const all = elementsOf(images, Math.max(Math.min(count, given, items.length), 1));
  items.forEach((item, index) => {
    const { cxOffset, cyOffset } = all[Math.min(index, all.length - 1)];
    Object.assign(item, { cxOffset, cyOffset });
  });
}

export class DragPointer {
  private overTarget?: Pixmap;
  private shown?: { image: Pixmap; handle: HPOINTER };

  constructor(private image: Pixmap) {
    wishes().take();
  }

  leaveTarget(): void {
    this.overTarget = undefined;
  }

  show(isAccepted: boolean): void {
    const wished = wishes().take();
    this.image = wished.image ?? this.image;
    this.overTarget = wished.pointer ?? this.overTarget;
    const image = this.overTarget ?? this.image;
    const old = this.shown;
    const hotspot = { x: ICON_SIZE / 2, y: ICON_SIZE / 2 };
    this.shown =
      old?.image === image
        ? old
        : { image, handle: icons.add({ image, mini: image, hotspot, isPointer: true }) };
    WinSetPointer(
      os2.HWND_DESKTOP,
      isAccepted || this.overTarget ? this.shown.handle : systemPointer(os2.SPTR_ILLEGAL),
    );
    if (old && old !== this.shown) icons.remove(old.handle);
  }

  remove(): void {
    WinSetPointer(os2.HWND_DESKTOP, systemPointer(os2.SPTR_ARROW));
    if (this.shown) icons.remove(this.shown.handle);
  }
}

/**
 * Changes what is shown for the rest of the drag.
 * @partial Only the first image is shown, at the size of an icon.
 */
export function DrgSetDragImage(
  pdinfo: DRAGINFO,
  pdimg: DRAGIMAGE | DRAGIMAGE[],
  cdimg: number,
  _pRsvd: unknown,
): boolean {
  check(isDragInfo(pdinfo), os2.PMERR_INVALID_PARAMETERS);
  wishes().add({ image: pictureOf(pdimg, cdimg) });
  return true;
}

/** Shows another pointer for as long as the drag is over the current target. */
export function DrgSetDragPointer(pdinfo: DRAGINFO, hptr: HPOINTER): boolean {
  check(isDragInfo(pdinfo), os2.PMERR_INVALID_PARAMETERS);
  wishes().add({ pointer: asIcon(requireIcon(hptr).image) });
  return true;
}
