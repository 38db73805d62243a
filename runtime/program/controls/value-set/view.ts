import * as os2 from '../../../common/abi/constants';
import { HALFTONE, solid } from '../../../common/raster/ink';
import { BLACK, WHITE } from '../../../common/raster/pixmap';
import { enclose, inset, isEmpty, overlap, type Rect } from '../../../common/raster/rect';
import { regionOf, ring, subtract } from '../../../common/raster/region';
import { shared } from '../../core/program';
import { defaultColor } from '../../gpi/core/colors';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { drawLine } from '../../win/painting/draw-text';
import { itemAt } from '../core/control';
import { drawCentered, drawStretched } from '../core/images';
import { askOwnerToDraw, ownerItem } from '../core/owner-draw';
import { type Cell, CELL_MARGIN, placeOfCell, type ValueSet } from './model';

function drawValue(
  set: ValueSet,
  { attributes, value }: Cell,
  rect: Rect,
  space: PresentationSpace,
): void {
  if (value === undefined) return;
  const color =
    attributes & os2.VIA_DISABLED ? shared.color(os2.SYSCLR_MENUDISABLEDTEXT) : set.textColor;
  if (typeof value === 'string')
    return void drawLine(
      space,
      value,
      rect,
      color,
      os2.DT_CENTER | os2.DT_VCENTER | os2.DT_MNEMONIC,
    );
  if (attributes & (os2.VIA_RGB | os2.VIA_COLORINDEX))
    return space.fill(
      rect,
      attributes & os2.VIA_RGB ? value & WHITE : (defaultColor(value | 0) ?? BLACK),
    );
  const image = imageOf(value);
  if (image && set.has(os2.VS_SCALEBITMAPS) && attributes & os2.VIA_BITMAP)
    drawStretched(space, image, rect);
  else drawCentered(space, image, rect);
}

export function drawValueSet(set: ValueSet, space: PresentationSpace, area: Rect): void {
  const { extent, inner, cells } = set;
  const isDrawn = (idItem: number, rect: Rect, cell?: Cell) =>
    askOwnerToDraw(
      set.owner,
      set.id,
      space,
      ownerItem(set.hwnd, rect, {
        idItem,
        fsState: set.style,
        fsAttribute: cell?.attributes ?? 0,
        hItem: placeOfCell(cell),
      }),
    );
  const background = (idItem: number, rect: Rect, cell?: Cell) =>
    (set.has(os2.VS_OWNERDRAW) && isDrawn(idItem, rect, cell)) ||
    space.fill(rect, set.surroundings);
  const grid = inset(
    enclose(set.rectOf(cells[0]), set.rectOf(cells[cells.length - 1])),
    -CELL_MARGIN,
  );
  for (const rect of subtract(regionOf(inner), regionOf(grid)))
    background(os2.VDA_SURROUNDING, rect);
  background(os2.VDA_BACKGROUND, grid);
  for (const cell of cells) {
    const rect = set.rectOf(cell);
    if (isEmpty(overlap(inset(rect, -CELL_MARGIN), area))) continue;
    if (set.has(os2.VS_OWNERDRAW)) isDrawn(os2.VDA_ITEMBACKGROUND, rect, cell);
    if (!(cell.attributes & os2.VIA_OWNERDRAW) || !isDrawn(os2.VDA_ITEM, rect, cell))
      drawValue(set, cell, rect, space);
    if (cell.attributes & os2.VIA_DISABLED && typeof cell.value !== 'string')
      space.draw({ op: 'fill', rect, brush: { ...solid(set.surroundings), pattern: HALFTONE } });
    if (set.has(os2.VS_ITEMBORDER))
      space.part({ kind: 'edge', rect: inset(rect, -1), relief: 'sunken' });
    if (cell !== set.selected) continue;
    for (const side of ring(inset(rect, -3), 2))
      space.fill(side, set.color(os2.PP_HILITEBACKGROUNDCOLOR, os2.SYSCLR_WINDOWTEXT));
    if (set.hasFocus) space.part({ kind: 'focus', rect: inset(rect, -CELL_MARGIN), color: BLACK });
  }
  if (set.has(os2.VS_BORDER)) space.part({ kind: 'edge', rect: extent, relief: 'field' });
  set.describe({
    items: cells
      .slice(0, 256)
      .map((cell) =>
        itemAt(
          typeof cell.value === 'string' ? cell.value : `Row ${cell.row}, column ${cell.column}`,
          set.rectOf(cell),
          { isSelected: cell === set.selected, isCurrent: cell === set.selected },
        ),
      ),
  });
}
