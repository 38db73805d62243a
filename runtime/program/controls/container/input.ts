import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { NOTIFYRECORDENTER } from '../../../common/abi/structs';
import { boundsOfPoints } from '../../../common/raster/matrix';
import { clamp, inset, type Point } from '../../../common/raster/rect';
import { pointIn } from '../../core/convert';
import { systemPointer, WinSetPointer } from '../../win/images/pointers';
import { type Key, keyIn } from '../../win/input/keys';
import { changeFocus } from '../../win/placement/focus';
import { post } from '../../win/sending/post';
import { byDefault, forMessages, type Handlers, passKeyOn } from '../core/control';
import { isEnterKey, modifiersIn, nextMatch } from '../core/selection';
import { labelOf } from './contents';
import { editAt } from './editor';
import { SPLIT_BAR } from './layout';
import type { Container } from './model';
import type { RecordNode } from './tree';
import { hitAt, panesOf, revealNode, scrollContainer } from './viewport';

const LINE = 20;

function pick(
  container: Container,
  node: RecordNode | undefined,
  how: 'click' | 'move',
  keys = {},
): void {
  if (!node || node.has(os2.CRA_DISABLED)) return;
  container.selection.pick(node, how, keys);
  if (container.exists && container.nodes.has(node.record)) revealNode(container, node);
}

function enter(container: Container, node: RecordNode | undefined, isByKey: boolean): true {
  container.notify(
    os2.CN_ENTER,
    new NOTIFYRECORDENTER({
      hwndCnr: container.hwnd,
      fKey: Number(isByKey),
      pRecord: node?.record ?? null,
    }),
  );
  return true;
}

function isOnSplitBar(container: Container, { x }: Point): boolean {
  const [left, right] = panesOf(container);
  return right !== undefined && x >= left.rect.right && x < right.rect.left;
}

/** The nearest record in a direction, for views that are not one column. */
function neighbour(
  container: Container,
  from: RecordNode,
  dx: number,
  dy: number,
): RecordNode | undefined {
  const anchorOf = (node: RecordNode) =>
    container.view === 'icon' ? node.position : { x: node.rect.left, y: node.rect.top };
  const start = anchorOf(from);
  const costs = container.layout.nodesIn(inset(from.rect, -600)).flatMap((node) => {
    const [x, y] = [anchorOf(node).x - start.x, anchorOf(node).y - start.y];
    return x * dx + y * dy > 0
      ? { node, cost: x * dx + y * dy + 4 * Math.abs(x * dy + y * dx) }
      : [];
  });
  return costs.sort((a, b) => a.cost - b.cost)[0]?.node;
}

function destinationOf(container: Container, key: Key): RecordNode | undefined {
  const {
    order,
    view,
    layout,
    vertical,
    selection: { cursor = order[0] },
  } = container;
  const at = (index: number) => order[clamp(index, 0, order.length - 1)];
  if (!cursor) return undefined;
  if (key.isText)
    return order[
      nextMatch(order, cursor.index, (node) =>
        labelOf(container, node).toLowerCase().startsWith(key.character.toLowerCase()),
      )
    ];
  const page = Math.max(
    Math.floor((order.length * vertical.visible) / (vertical.total || 1)) - 1,
    1,
  );
  const [dx, dy] = {
    [os2.VK_LEFT]: [-1, 0],
    [os2.VK_RIGHT]: [1, 0],
    [os2.VK_UP]: [0, 1],
    [os2.VK_DOWN]: [0, -1],
  }[key.virtualKey] ?? [0, 0];
  if ((dx || dy) && (view === 'icon' || (dx && layout.isFlowed)))
    return neighbour(container, cursor, dx, dy) ?? cursor;
  return dy
    ? at(cursor.index - dy)
    : {
        [os2.VK_HOME]: at(0),
        [os2.VK_END]: at(Infinity),
        [os2.VK_PAGEUP]: at(cursor.index - page),
        [os2.VK_PAGEDOWN]: at(cursor.index + page),
      }[key.virtualKey];
}

function takeKey(container: Container, key: Key): boolean {
  const { cursor } = container.selection;
  if (!key.isDown || key.alt) return false;
  if (isEnterKey(key)) return enter(container, cursor, true);
  const opens = key.character === '+' || key.virtualKey === os2.VK_RIGHT;
  if (
    cursor &&
    container.view === 'tree' &&
    (opens || key.character === '-' || key.virtualKey === os2.VK_LEFT)
  ) {
    if (!opens && !cursor.has(os2.CRA_EXPANDED) && cursor.depth)
      pick(container, cursor.parent, 'move');
    else container.expand(cursor, opens);
    return true;
  }
  if (container.selection.takeKey(key)) return true;
  const destination = destinationOf(container, key);
  pick(container, destination, 'move', key.isText ? {} : key);
  return destination !== undefined;
}

/** With the button held, the selection follows the pointer from record to record. */
function swipe(container: Container, at: Point): void {
  const { node } = hitAt(container, at);
  if (node === container.selection.cursor) return;
  pick(container, node, container.selectionMode === 'multiple' ? 'click' : 'move', { shift: true });
}

export const containerInput: Handlers<Container> = {
  [os2.WM_BUTTON1DOWN](container, mp1, mp2) {
    changeFocus(container.hwnd);
    const { node, isOnExpander, point } = hitAt(container, pointIn(mp1));
    container.isMovingSplitBar = isOnSplitBar(container, pointIn(mp1));
    if (node && isOnExpander) container.expand(node, !node.has(os2.CRA_EXPANDED));
    else if (node) pick(container, node, 'click', modifiersIn(mp2));
    else if (!container.isMovingSplitBar && container.selectionMode !== 'single')
      container.marquee = [point, point];
    container.isSwiping = Boolean(node) && !isOnExpander;
    container.setCapture(
      container.isMovingSplitBar || container.isSwiping || Boolean(container.marquee),
    );
    return true;
  },
  [os2.WM_MOUSEMOVE](container, mp1) {
    const at = pointIn(mp1);
    const isSizing = container.isMovingSplitBar || isOnSplitBar(container, at);
    const pointer = isSizing ? os2.SPTR_SIZEWE : os2.SPTR_ARROW;
    if (container.has(os2.CCS_NOCONTROLPTR))
      WinSetPointer(os2.HWND_DESKTOP, systemPointer(pointer));
    else container.showPointer(pointer);
    if (container.isSwiping && container.hasCapture) return swipe(container, at);
    if (container.isMovingSplitBar)
      container.info.xVertSplitbar = Math.max(at.x - (SPLIT_BAR >> 1), 0);
    if (container.marquee) container.marquee[1] = hitAt(container, at).point;
    if (container.hasCapture) container.redraw();
  },
  [os2.WM_BUTTON1UP](container, _mp1, mp2) {
    const { marquee, selection } = container;
    Object.assign(container, { marquee: undefined, isMovingSplitBar: false, isSwiping: false });
    container.setCapture(false);
    if (!marquee) return true;
    const kept =
      container.selectionMode === 'multiple' || modifiersIn(mp2).ctrl ? selection.items : [];
    selection.only([...kept, ...container.layout.nodesIn(boundsOfPoints(marquee))]);
    container.redraw();
    return true;
  },
  [os2.WM_BUTTON1DBLCLK](container, mp1) {
    const { node, isOnExpander } = hitAt(container, pointIn(mp1));
    if (!node || !isOnExpander) return enter(container, node, false);
    container.expand(node, !node.has(os2.CRA_EXPANDED));
    return true;
  },
  ...forMessages<Container>([os2.WM_OPEN, os2.WM_SINGLESELECT], () => true),
  [os2.WM_CONTEXTMENU](container, mp1, mp2) {
    container.notify(
      os2.CN_CONTEXTMENU,
      (SHORT2FROMMP(mp2) ? container.selection.cursor : hitAt(container, pointIn(mp1)).node)
        ?.record ?? 0,
    );
    return true;
  },
  [os2.WM_TEXTEDIT]: (container, mp1, isByPointer) =>
    editAt(container, isByPointer ? pointIn(mp1) : undefined),
  [os2.WM_CHAR]: (container, mp1, mp2, msg) =>
    (container.hasFocus && takeKey(container, keyIn(mp1, mp2))) ||
    passKeyOn(container, mp1, mp2, msg),
  [os2.WM_HELP]: (container, mp1, mp2, msg) =>
    container.notify(os2.CN_HELP, container.selection.cursor?.record ?? 0) ||
    byDefault(container, mp1, mp2, msg),
  [os2.WM_SETFOCUS](container, _other, hasFocus) {
    container.redraw();
    container.notify(hasFocus ? os2.CN_SETFOCUS : os2.CN_KILLFOCUS);
  },
  [os2.WM_CONTROL](container, mp1) {
    if (ULONG(mp1) === MPFROM2SHORT(os2.CID_MLE, os2.MLN_KILLFOCUS))
      post(container.hwnd, os2.CM_CLOSEEDIT, container.editor?.hwnd ?? -1);
  },
  [os2.WM_VSCROLL]: (container, _id, mp2) =>
    scrollContainer(container, container.vertical, (axis) => axis.follow(mp2, LINE)),
  [os2.WM_HSCROLL]: (container, mp1, mp2) =>
    scrollContainer(
      container,
      container.horizontal[Number(SHORT1FROMMP(mp1) === os2.CID_RIGHTHSCROLL)],
      (axis) => axis.follow(mp2, LINE),
    ),
};
