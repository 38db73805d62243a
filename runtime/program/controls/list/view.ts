import * as os2 from '../../../common/abi/constants';
import { overlap, type Rect } from '../../../common/raster/rect';
import type { Item } from '../../../common/state/protocol';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { drawLine } from '../../win/painting/draw-text';
import { itemAt } from '../core/control';
import { askOwnerToDraw, invertRect, ownerItem } from '../core/owner-draw';
import type { ListBox } from './model';

/** The owner draws the item, and then its selection. It clears both states to say that it has drawn that. */
function drawByOwner(list: ListBox, index: number, rect: Rect, space: PresentationSpace): boolean {
  const item = list.order[index];
  const asked = (fsState: number) =>
    ownerItem(list.hwnd, rect, { idItem: index, hItem: item.handle, fsState });
  if (!askOwnerToDraw(list.owner, list.id, space, asked(0))) return false;
  const selected = list.selection.items.has(item) && asked(1);
  if (
    selected &&
    (!askOwnerToDraw(list.owner, list.id, space, selected) ||
      selected.fsState !== selected.fsStateOld)
  )
    invertRect(space, rect);
  return true;
}

function drawItem(list: ListBox, index: number, space: PresentationSpace): void {
  const item = list.order[index];
  const row = list.rectOf(index);
  const rect = { ...row, left: row.left - list.horizontal.position };
  const isSelected = list.selection.items.has(item);
  let color = list.textColor;
  if (!list.has(os2.LS_OWNERDRAW) || !drawByOwner(list, index, rect, space)) {
    if (isSelected) {
      space.fill(row, list.highlight.back);
      color = list.highlight.fore;
    }
    drawLine(space, item.text, { ...rect, left: rect.left + 3 }, color, os2.DT_VCENTER);
  }
  if (list.hasFocus && item === list.selection.cursor)
    space.part({ kind: 'focus', rect: row, color });
}

export function drawList(list: ListBox, space: PresentationSpace): void {
  const { extent, view, vertical, order, selection } = list;
  list.measure();
  space.fill(extent, list.surroundings);
  space.fill(view, list.fieldColor);
  space.part({ kind: 'edge', rect: extent, relief: 'field' });
  const items: Item[] = [];
  space.clipped(view, () => {
    for (
      let index = vertical.position;
      index < order.length && list.rectOf(index).top > view.bottom;
      index++
    ) {
      const item = order[index];
      items.push(
        itemAt(item.text, overlap(list.rectOf(index), view), {
          isSelected: selection.items.has(item),
          isCurrent: item === selection.cursor,
        }),
      );
      drawItem(list, index, space);
    }
  });
  vertical.show();
  list.horizontal.show();
  list.describe({ items });
}
