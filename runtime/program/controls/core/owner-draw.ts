import * as os2 from '../../../common/abi/constants';
import { OWNERITEM } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { INVERT } from '../../../common/raster/ink';
import type { Rect } from '../../../common/raster/rect';
import { toRectl } from '../../core/convert';
import { ColorTable } from '../../gpi/core/colors';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { send } from '../../win/sending/send';

/** Sends WM_DRAWITEM. True if the owner drew the item; it may have changed `item` too. */
export function askOwnerToDraw(
  owner: HWND,
  id: number,
  space: PresentationSpace,
  item: OWNERITEM,
): boolean {
  const { attributes, colors, font, view, clipRegion } = space;
  Object.assign(space, { attributes: { ...attributes }, colors: new ColorTable() });
  item.hps = space.handle;
  try {
    return Boolean(send(owner, os2.WM_DRAWITEM, id, item));
  } finally {
    Object.assign(space, { attributes, colors, font, view, clipRegion });
  }
}

export const ownerItem = (hwnd: HWND, rect: Rect, fields: Partial<OWNERITEM> = {}): OWNERITEM =>
  new OWNERITEM({ hwnd, rclItem: toRectl(rect), ...fields });

export function invertRect(space: PresentationSpace, rect: Rect): void {
  space.draw({ op: 'fill', rect, brush: { fore: INVERT } });
}
