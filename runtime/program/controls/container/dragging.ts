// A container as the source and the target of drags. Its owner decides everything.

import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import {
  CNRDRAGINFO,
  CNRDRAGINIT,
  CNRLAZYDRAGINFO,
  type DRAGINFO,
} from '../../../common/abi/structs';
import { enclose, heightOf, middleOf, NO_RECT, rectAt } from '../../../common/raster/rect';
import { mapPoint } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { pointee, pointIn } from '../../core/convert';
import { table } from '../../core/program';
import { send } from '../../win/sending/send';
import { forMessages, type Handler, type Handlers } from '../core/control';
import type { Container } from './model';
import type { RecordNode } from './tree';
import { hitAt, partsOf } from './viewport';

function showTarget(container: Container, node: RecordNode | undefined, isOver: boolean): void {
  if (container.target && container.target !== node && container.nodes.has(container.target.record))
    container.setAttributes(container.target, os2.CRA_TARGET, false);
  if (node) container.setAttributes(node, os2.CRA_TARGET, true);
  container.target = node;
  container.emphasis =
    (container.emphasis & ~os2.CRA_TARGET) | (isOver && !node ? os2.CRA_TARGET : 0);
  container.redraw();
}

/** With ordered emphasis a drop goes between records; with mixed emphasis only near their edges. */
const dragOver: Handler<Container> = (container, mp1) => {
  const pDragInfo = pointee<DRAGINFO>(mp1);
  const { node, point } = hitAt(
    container,
    mapPoint(table, { x: pDragInfo.xDrop, y: pDragInfo.yDrop }, DESKTOP, container.hwnd),
  );
  const isNearEdge = node && Math.abs(point.y - middleOf(node.rect).y) > heightOf(node.rect) / 4;
  const isBetween =
    !['icon', 'tree'].includes(container.view) &&
    (container.is(os2.CA_ORDEREDTARGETEMPH) ||
      (container.is(os2.CA_MIXEDTARGETEMPH) && isNearEdge));
  const { order } = container;
  const above = node ? order[node.index - Number(point.y > middleOf(node.rect).y)] : order.at(-1);
  const target = isBetween ? above : node;
  showTarget(container, target, true);
  return container.notify(
    isBetween ? os2.CN_DRAGAFTER : os2.CN_DRAGOVER,
    new CNRDRAGINFO({ pDragInfo, pRecord: target?.record ?? (isBetween ? os2.CMA_FIRST : null) }),
  );
};

const dragEnd =
  (code: number): Handler<Container> =>
  (container, mp1) => {
    const { xDrop: x, yDrop: y } = pointee<DRAGINFO>(mp1);
    // A lazy drop comes without DM_DRAGOVER.
    const isOver = container.target || container.emphasis & os2.CRA_TARGET;
    const node = isOver
      ? container.target
      : hitAt(container, mapPoint(table, { x, y }, DESKTOP, container.hwnd)).node;
    const pRecord = node?.record ?? null;
    showTarget(container, undefined, false);
    return container.notify(code, new CNRDRAGINFO({ pDragInfo: pointee(mp1), pRecord }));
  };

const dragStart =
  (code: number): Handler<Container> =>
  (container, mp1) => {
    const { node, point } = hitAt(container, pointIn(mp1));
    const corner = node
      ? enclose(partsOf(container, node).picture, container.view === 'icon' ? NO_RECT : node.rect)
      : rectAt(point.x, point.y, 0, 0);
    container.notify(
      code,
      new CNRDRAGINIT({
        hwndCnr: container.hwnd,
        pRecord: node?.record ?? null,
        ...mapPoint(table, pointIn(mp1), container.hwnd, DESKTOP),
        cx: corner.left - point.x,
        cy: corner.bottom - point.y,
      }),
    );
    return true;
  };

export const containerDragging: Handlers<Container> = {
  [os2.WM_BEGINDRAG]: dragStart(os2.CN_INITDRAG),
  [os2.WM_PICKUP]: dragStart(os2.CN_PICKUP),
  [os2.DM_DROPNOTIFY]: (container, mp1, mp2) =>
    container.notify(
      os2.CN_DROPNOTIFY,
      new CNRLAZYDRAGINFO({ pDragInfo: pointee(mp1), hwndTarget: ULONG(mp2) }),
    ),
  [os2.DM_DRAGOVER]: dragOver,
  [os2.DM_DRAGLEAVE]: dragEnd(os2.CN_DRAGLEAVE),
  [os2.DM_DROP]: dragEnd(os2.CN_DROP),
  [os2.DM_DROPHELP]: dragEnd(os2.CN_DROPHELP),
  ...forMessages<Container>(
    [
      os2.DM_RENDER,
      os2.DM_RENDERPREPARE,
      os2.DM_RENDERCOMPLETE,
      os2.DM_ENDCONVERSATION,
      os2.DM_DISCARDOBJECT,
      os2.DM_PRINTOBJECT,
    ],
    (container, mp1, mp2, msg) => send(container.owner, msg, mp1, mp2),
  ),
};
