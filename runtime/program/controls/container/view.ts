import * as os2 from '../../../common/abi/constants';
import { CNRDRAWITEMINFO, type FIELDINFO, OWNERBACKGROUND } from '../../../common/abi/structs';
import { solid } from '../../../common/raster/ink';
import { boundsOfPoints } from '../../../common/raster/matrix';
import {
  enclose,
  inset,
  isEmpty,
  middleOf,
  overlap,
  type Rect,
  rectAt,
} from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import type { Item } from '../../../common/state/protocol';
import { toRectl } from '../../core/convert';
import { shared } from '../../core/program';
import { PATTERNS } from '../../gpi/core/attributes';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { halftoned } from '../../win/images/pointers';
import { send } from '../../win/sending/send';
import { itemAt } from '../core/control';
import { drawCentered, drawStretched } from '../core/images';
import { askOwnerToDraw, ownerItem } from '../core/owner-draw';
import {
  cellOf,
  type Content,
  drawContent,
  labelOf,
  linesOf,
  pictureHandle,
  pictureOf,
  titleOf,
} from './contents';
import { type Column, COLUMN_PADDING, EXPANDER, indentOf, SPLIT_BAR } from './layout';
import type { Container } from './model';
import type { RecordNode } from './tree';
import { inWindow, inWorkspace, type Pane, panesOf, partsOf } from './viewport';

const SOURCE_OR_TARGET = os2.CRA_SOURCE | os2.CRA_TARGET;

/** Draws a part itself unless the owner is to, and does. */
function drawPart(
  container: Container,
  space: PresentationSpace,
  rect: Rect,
  isOwners: boolean,
  item: { idItem: number; node?: RecordNode; column?: FIELDINFO },
  draw: () => void,
): void {
  const { idItem, node, column = null } = item;
  if (!isOwners) return draw();
  const hItem = new CNRDRAWITEMINFO({ pRecord: node?.record ?? null, pFieldInfo: column });
  const asked = ownerItem(container.hwnd, rect, {
    idItem,
    hItem,
    fsAttribute: node?.attributes ?? 0,
  });
  if (!askOwnerToDraw(container.owner, container.id, space, asked)) draw();
}

function inkOfNode(container: Container, node: RecordNode): number {
  if (node.has(os2.CRA_DISABLED)) return shared.color(os2.SYSCLR_MENUDISABLEDTEXT);
  return node.has(os2.CRA_SELECTED) ? container.highlight.fore : container.textColor;
}

function drawTreeLines(
  container: Container,
  space: PresentationSpace,
  pane: Pane,
  node: RecordNode,
): void {
  const row = inWindow(pane, node.rect);
  const { y } = middleOf(row);
  const [indent, color] = [indentOf(container), shared.color(os2.SYSCLR_BUTTONDARK)];
  const width = container.info.cxTreeLine < 0 ? 1 : container.info.cxTreeLine;
  let x = row.left - (EXPANDER >> 1) - 1;
  if (node.depth) space.fill(rectAt(x - indent, y, indent + (EXPANDER >> 1), width), color);
  if (node.has(os2.CRA_EXPANDED) && node.first)
    space.fill({ left: x, right: x + width, bottom: row.bottom, top: y }, color);
  for (let at: RecordNode | undefined = node; at?.depth; at = at.parent) {
    x -= indent;
    const bottom = at.next ? row.bottom - container.info.cyLineSpacing : at === node ? y : row.top;
    space.fill({ left: x, right: x + width, bottom, top: row.top }, color);
  }
}

function drawRecord(
  container: Container,
  space: PresentationSpace,
  pane: Pane,
  node: RecordNode,
): void {
  const [picture, text, expander] = Object.values(partsOf(container, node)).map((rect) =>
    inWindow(pane, rect),
  );
  const { highlight, info } = container;
  const isOwners = container.is(os2.CA_OWNERDRAW) || node.has(os2.CRA_OWNERDRAW);
  const part = (idItem: number, rect: Rect, draw: () => void) =>
    isEmpty(rect) || drawPart(container, space, rect, isOwners, { idItem, node }, draw);
  const isExpanded = node.has(os2.CRA_EXPANDED);
  if (container.view === 'tree' && container.is(os2.CA_TREELINE))
    drawTreeLines(container, space, pane, node);
  part(os2.CMA_TREEICON, expander, () => {
    const own = imageOf(
      isExpanded ? info.hbmExpanded || info.hptrExpanded : info.hbmCollapsed || info.hptrCollapsed,
      true,
    );
    if (own) drawCentered(space, own, expander);
    else space.part({ kind: 'expander', rect: expander, isExpanded });
  });
  part(os2.CMA_ICON, picture, () => {
    const image = pictureOf(container, pictureHandle(container, node));
    if (node.has(os2.CRA_SELECTED)) space.fill(inset(picture, -2), highlight.back);
    if (node.has(os2.CRA_INUSE))
      space.draw({
        op: 'fill',
        rect: inset(picture, -2),
        brush: { ...solid(container.textColor), pattern: PATTERNS[os2.PATSYM_DIAG1] },
      });
    if (image)
      drawStretched(
        space,
        node.has(os2.CRA_PICKED | os2.CRA_DISABLED) ? halftoned(image) : image,
        picture,
      );
  });
  part(os2.CMA_TEXT, text, () => {
    if (node.has(os2.CRA_SELECTED)) space.fill(text, highlight.back);
    drawContent(
      space,
      labelOf(container, node),
      text,
      container.view === 'icon' ? os2.CFA_CENTER : 0,
      inkOfNode(container, node),
    );
  });
  drawMarks(container, space, node, text, inWindow(pane, node.rect));
}

function drawMarks(
  container: Container,
  space: PresentationSpace,
  node: RecordNode,
  text: Rect,
  whole: Rect,
): void {
  if (node.has(os2.CRA_CURSORED) && container.hasFocus)
    space.part({ kind: 'focus', rect: text, color: inkOfNode(container, node) });
  if (node.has(SOURCE_OR_TARGET)) outlineRect(container, space, whole, node.attributes);
}

function outlineRect(
  container: Container,
  space: PresentationSpace,
  rect: Rect,
  emphasis: number,
): void {
  if (emphasis & os2.CRA_TARGET)
    for (const side of ring(rect, 1)) space.fill(side, container.textColor);
  else space.part({ kind: 'focus', rect, color: container.textColor });
}

export function cellRect({ shift }: Pane, { left, width }: Column, row: Rect): Rect {
  return { ...row, left: left + shift.x, right: left + shift.x + width };
}

function drawRow(
  container: Container,
  space: PresentationSpace,
  pane: Pane,
  columns: Column[],
  node: RecordNode,
): void {
  const row = { ...inWindow(pane, node.rect), left: pane.rect.left, right: pane.rect.right };
  if (node.has(os2.CRA_SELECTED)) space.fill(row, container.highlight.back);
  for (const column of columns) {
    const { info } = column;
    const rect = cellRect(pane, column, row);
    drawPart(
      container,
      space,
      rect,
      (info.flData & os2.CFA_OWNER) !== 0,
      { idItem: 0, node, column: info },
      () =>
        drawContent(
          space,
          cellOf(container, node, info),
          inset(rect, COLUMN_PADDING, 0),
          info.flData,
          inkOfNode(container, node),
        ),
    );
  }
  drawMarks(container, space, node, row, row);
}

function drawColumns(
  container: Container,
  space: PresentationSpace,
  pane: Pane,
  columns: Column[],
): void {
  const heading = {
    ...pane.rect,
    bottom: pane.rect.top,
    top: pane.rect.top + container.layout.headingHeight,
  };
  const line = shared.color(os2.SYSCLR_BUTTONDARK);
  space.clipped(enclose(heading, pane.rect), () => {
    for (const column of columns) {
      const { info } = column;
      const rect = cellRect(pane, column, heading);
      if (info.flData & os2.CFA_SEPARATOR)
        space.fill({ ...rect, left: rect.right - 1, bottom: pane.rect.bottom }, line);
      if (isEmpty(rect)) continue;
      drawPart(
        container,
        space,
        rect,
        (info.flTitle & os2.CFA_OWNER) !== 0,
        { idItem: 0, column: info },
        () =>
          drawContent(
            space,
            titleOf(container, info),
            inset(rect, COLUMN_PADDING, 2),
            info.flTitle,
            container.textColor,
          ),
      );
      if (info.flData & os2.CFA_HORZSEPARATOR) space.fill({ ...rect, top: rect.bottom + 1 }, line);
    }
  });
}

export const titleRectOf = ({ extent, layout }: Container): Rect => ({
  ...extent,
  bottom: extent.top - layout.titleHeight,
});

function drawTitle(container: Container, space: PresentationSpace): void {
  const rect = titleRectOf(container);
  const flags = container.is(os2.CA_TITLELEFT)
    ? 0
    : container.is(os2.CA_TITLERIGHT)
      ? os2.CFA_RIGHT
      : os2.CFA_CENTER;
  drawPart(
    container,
    space,
    rect,
    container.is(os2.CA_OWNERDRAW),
    { idItem: os2.CMA_CNRTITLE },
    () => drawContent(space, container.info.pszCnrTitle ?? '', rect, flags, container.textColor),
  );
  if (container.is(os2.CA_TITLESEPARATOR))
    space.part({
      kind: 'edge',
      rect: { ...inset(rect, -1, 0), top: rect.bottom + 2 },
      relief: 'sunken',
    });
}

/** A record's texts, for scripts and screen readers. */
function itemsOf(container: Container, pane: Pane, columns: Column[], node: RecordNode): Item[] {
  const state = { isSelected: node.has(os2.CRA_SELECTED), isCurrent: node.has(os2.CRA_CURSORED) };
  const item = (text: Content, rect: Rect) =>
    typeof text === 'string'
      ? [itemAt(linesOf(text).join(' '), overlap(rect, pane.rect), state)]
      : [];
  const rect = inWindow(pane, partsOf(container, node).text);
  return container.view === 'details'
    ? columns.flatMap((column) =>
        item(cellOf(container, node, column.info), cellRect(pane, column, rect)),
      )
    : item(labelOf(container, node), rect);
}

function drawPane(
  container: Container,
  space: PresentationSpace,
  pane: Pane,
  index: number,
): Item[] {
  const { layout, view, extent } = container;
  const columns = layout.columns.filter((column) => column.pane === index && column.width);
  const area = inWorkspace(pane, pane.rect);
  // A tree's lines lie to the left of its records.
  const nodes = layout.nodesIn(
    view === 'tree' ? { ...area, left: 0, right: layout.bounds.right } : area,
  );
  space.clipped(pane.rect, () => {
    for (const node of nodes)
      if (view === 'details') drawRow(container, space, pane, columns, node);
      else drawRecord(container, space, pane, node);
  });
  drawColumns(container, space, pane, columns);
  const bar = rectAt(pane.rect.left - SPLIT_BAR, 0, SPLIT_BAR, extent.top - layout.titleHeight);
  if (index) space.part({ kind: 'thumb', rect: bar, isVertical: false });
  pane.axis.show();
  return nodes.flatMap((node) => itemsOf(container, pane, columns, node));
}

export function drawContainer(container: Container, space: PresentationSpace): void {
  const panes = panesOf(container);
  const { extent, layout, hwnd, marquee } = container;
  const background =
    container.is(os2.CA_OWNERPAINTBACKGROUND) &&
    new OWNERBACKGROUND({
      hwnd,
      hps: space.handle,
      rclBackground: toRectl(extent),
      idWindow: container.id,
    });
  if (!background || !send(hwnd, os2.CM_PAINTBACKGROUND, background))
    space.fill(extent, container.color(os2.PP_BACKGROUNDCOLOR, os2.SYSCLR_WINDOW, false));
  if (layout.titleHeight) drawTitle(container, space);
  const items = panes.flatMap((pane, index) => drawPane(container, space, pane, index));
  if (marquee)
    space.part({
      kind: 'focus',
      rect: inWindow(panes[0], boundsOfPoints(marquee)),
      color: container.textColor,
    });
  if (container.emphasis)
    outlineRect(container, space, inset(panes[0].rect, 1), container.emphasis);
  container.vertical.show();
  container.describe({ items: items.slice(0, 2000) });
}
