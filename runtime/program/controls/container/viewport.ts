// Which part of the workspace shows where in the window.

import * as os2 from '../../../common/abi/constants';
import { NOTIFYDELTA, NOTIFYSCROLL } from '../../../common/abi/structs';
import {
  centered,
  clamp,
  enclose,
  heightOf,
  holds,
  NO_RECT,
  offset,
  type Point,
  type Rect,
  rectAt,
  sameRect,
  widthOf,
} from '../../../common/raster/rect';
import { shared, table } from '../../core/program';
import { moveWindow, setPosition } from '../../win/placement/position';
import type { Axis } from '../scroll-bar/scrolling';
import { pictureSize } from './contents';
import { type Column, EXPANDER, SPLIT_BAR, textSizeOf } from './layout';
import type { Container } from './model';
import type { RecordNode } from './tree';

/** A part of the window that shows records. Only a details view with a split bar has two. */
export interface Pane {
  rect: Rect;
  axis: Axis;
  /** From the workspace to the window. */
  shift: Point;
}

function showBar({ bar }: Axis, isShown: boolean, rect: Rect): void {
  if (isShown && (!table.hasStyle(bar, os2.WS_VISIBLE) || !sameRect(table.rect(bar), rect)))
    moveWindow(bar, rect, os2.SWP_SHOW);
  else if (!isShown && table.hasStyle(bar, os2.WS_VISIBLE)) setPosition(bar, os2.SWP_HIDE);
}

/** Also gives the window the scroll bars that it needs. */
export function panesOf(container: Container): Pane[] {
  const { bounds, columns, titleHeight, headingHeight } = container.layout;
  const { extent, vertical, horizontal, info } = container;
  const whole = { ...extent, top: extent.top - titleHeight - headingHeight };
  const isIcons = container.view === 'icon';
  // Icons have places of their own, and the window's top left corner is always in the workspace.
  const growth = extent.top - (container.arrangedTop ?? extent.top);
  const space = isIcons
    ? enclose(bounds, rectAt(0, whole.top - growth - 1, 1, 1))
    : enclose(bounds, rectAt(0, -1, 1, 1));
  const isSplit = columns.some(({ pane }) => pane === 1);
  const bar = shared.value(os2.SV_CXVSCROLL);
  const needsAcross =
    isSplit || widthOf(space) > whole.right - (heightOf(space) > whole.top ? bar : 0);
  const needsDown = heightOf(space) > whole.top - (needsAcross ? bar : 0);
  const view = {
    ...whole,
    right: whole.right - (needsDown ? bar : 0),
    bottom: needsAcross ? bar : 0,
  };
  const split = clamp(info.xVertSplitbar, 0, view.right - SPLIT_BAR);
  const rects = isSplit
    ? [
        { ...view, right: split },
        { ...view, left: split + SPLIT_BAR },
      ]
    : [view];
  vertical.measure(heightOf(view), heightOf(space));
  showBar(vertical, needsDown, { ...view, left: view.right, right: whole.right });
  horizontal.forEach((axis, i) =>
    showBar(axis, needsAcross && i < rects.length, { ...(rects[i] ?? view), bottom: 0, top: bar }),
  );
  return rects.map((rect, i) => {
    const axis = horizontal[i];
    axis.measure(
      widthOf(rect),
      isSplit
        ? columns.reduce((sum, { pane, width }) => sum + (pane === i ? width : 0), 0)
        : widthOf(space),
    );
    return {
      rect,
      axis,
      shift: {
        x: rect.left - space.left - axis.position,
        y: rect.top - space.top + vertical.position,
      },
    };
  });
}

export const inWindow = ({ shift }: Pane, rect: Rect): Rect => offset(rect, shift.x, shift.y);
export const inWorkspace = ({ shift }: Pane, rect: Rect): Rect => offset(rect, -shift.x, -shift.y);

/** The parts of a record in the workspace. Those that it lacks are empty. */
export function partsOf(
  container: Container,
  node: RecordNode,
): { picture: Rect; text: Rect; expander: Rect } {
  const { rect, position } = node;
  const [icon, text] = [pictureSize(container), textSizeOf(node)];
  if (container.view === 'details')
    return {
      picture: NO_RECT,
      text: { ...rect, right: container.layout.bounds.right },
      expander: NO_RECT,
    };
  if (container.view === 'icon')
    return {
      picture: rectAt(position.x, position.y, icon.x, icon.y),
      text: centered({ ...rect, top: rect.bottom + text.y }, text.x, text.y),
      expander: NO_RECT,
    };
  return {
    picture: centered({ ...rect, right: rect.left + icon.x }, icon.x, icon.y),
    text: centered({ ...rect, left: rect.right - text.x }, text.x, text.y),
    expander:
      container.view === 'tree' && node.first && !container.isNameTree
        ? { ...rect, left: rect.left - EXPANDER, right: rect.left }
        : NO_RECT,
  };
}

export interface Hit {
  node?: RecordNode;
  column?: Column;
  isOnExpander: boolean;
  /** In the workspace. */
  point: Point;
}

export function hitAt(container: Container, at: Point): Hit {
  const panes = panesOf(container);
  const index = Math.max(
    panes.findIndex(({ rect }) => at.x >= rect.left && at.x < rect.right),
    0,
  );
  const { shift, rect } = panes[index];
  const point = { x: at.x - shift.x, y: at.y - shift.y };
  const column = container.layout.columns.find(
    ({ pane, left, width }) => pane === index && point.x >= left && point.x < left + width,
  );
  const probe =
    container.view === 'details'
      ? rectAt(0, point.y, 1, 1)
      : rectAt(point.x, point.y, container.view === 'tree' ? EXPANDER : 1, 1);
  const node = holds(rect, at) ? container.layout.nodesIn(probe).at(-1) : undefined;
  const parts = node && partsOf(container, node);
  const opener = container.isNameTree && node?.first ? parts?.picture : parts?.expander;
  const isOnExpander = holds(opener ?? NO_RECT, point);
  return {
    node:
      node && (isOnExpander || container.view === 'details' || holds(node.rect, point))
        ? node
        : undefined,
    column,
    isOnExpander,
    point,
  };
}

export function scrollContainer(
  container: Container,
  axis: Axis,
  move: (axis: Axis) => boolean,
): void {
  panesOf(container);
  const { vertical, hwnd: hwndCnr, info } = container;
  const old = axis.position;
  if (!move(axis)) return;
  container.redraw();
  const side = container.layout.columns.length
    ? axis === container.horizontal[1]
      ? os2.CMA_RIGHT
      : os2.CMA_LEFT
    : 0;
  container.notify(
    os2.CN_SCROLL,
    new NOTIFYSCROLL({
      hwndCnr,
      lScrollInc: axis.position - old,
      fScroll: axis === vertical ? os2.CMA_VERTICAL : os2.CMA_HORIZONTAL | side,
    }),
  );
  const reach = (info.cDelta * vertical.total) / (container.order.length || 1);
  const isDown = axis.position > old;
  const left = isDown ? axis.furthest - axis.position : axis.position;
  if (axis !== vertical || !info.cDelta || left > reach) return;
  const [near, at] = isDown
    ? [os2.CMA_DELTABOT, os2.CMA_DELTAEND]
    : [os2.CMA_DELTATOP, os2.CMA_DELTAHOME];
  container.notify(os2.CN_QUERYDELTA, new NOTIFYDELTA({ hwndCnr, fDelta: left ? near : at }));
}

export function revealNode(container: Container, node: RecordNode): void {
  const [pane] = panesOf(container);
  const { left, right, top, bottom } = inWindow(pane, node.rect);
  const { rect } = pane;
  scrollContainer(container, container.vertical, (axis) =>
    axis.reveal(axis.position + rect.top - top, axis.position + rect.top - bottom),
  );
  if (container.view !== 'details')
    scrollContainer(container, pane.axis, (axis) =>
      axis.reveal(axis.position + left - rect.left, axis.position + right - rect.left),
    );
}
