// Brings a DRAGINFO to a window. In another program that is a copy, made once for each drag.

import * as os2 from '../../common/abi/constants';
import { MPFROM2SHORT, ULONG } from '../../common/abi/macros';
import type { DRAGINFO, DRAGITEM } from '../../common/abi/structs';
import type { HWND } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import type { DragParcel } from '../../kernel/calls/drag';
import { remote } from '../core/errands';
import { program, table } from '../core/program';
import { ownWindow, requireWindow } from '../core/window';
import { nameForProgram } from '../files/drives';
import { send } from '../win/sending/send';
import { confineItem, withConfinedNames } from './confinement';
import { type Wishes, wishes } from './images';
import { dragInfoFrom, dragInfoWithSerial, itemsOfDrag } from './info';
import { DrgAddStrHandle, privatePathOf } from './strings';

/** How long the source waits for a target in another program to say whether it takes the drop. */
const PATIENCE = 500;

export function parcelOf(info: DRAGINFO): DragParcel {
  const items = itemsOfDrag(info).map((item) => ({
    item: { ...item },
    folder: privatePathOf(item.hstrContainerName),
    confined: confineItem(item),
  }));
  return { head: { ...info }, items };
}

/** What this program calls a folder of the host, with a closing separator. */
function containerNamed(folder: HostPath): string | null {
  const name = nameForProgram(folder);
  return name === undefined ? null : name.replace(/[\\/]?$/, name.startsWith('/') ? '/' : '\\');
}

function localItem({ item, folder, confined }: DragParcel['items'][number]): DRAGITEM {
  if (confined && program.isTrusted) return withConfinedNames(item, confined);
  return folder ? { ...item, hstrContainerName: DrgAddStrHandle(containerNamed(folder)) } : item;
}

/** This program's DRAGINFO for a parcel. */
export function openParcel({ head, items }: DragParcel): DRAGINFO {
  return dragInfoWithSerial(head.usReserved) ?? dragInfoFrom(head, items.map(localItem));
}

const sendHere = (hwnd: HWND, msg: number, info: DRAGINFO) =>
  ULONG(send(hwnd, msg, info, MPFROM2SHORT(info.xDrop, info.yDrop)));

const push = remote('dragPush', ({ head, items }: DragParcel) => {
  const known = dragInfoWithSerial(head.usReserved);
  if (!known) return void dragInfoFrom(head, items.map(localItem));
  // A DRAGINFO may be dragged again with other items.
  itemsOfDrag(Object.assign(known, head)).forEach((item, i) =>
    Object.assign(item, items[i] && localItem(items[i])),
  );
});

const visit = remote('dragVisit', (hwnd: HWND, msg: number, head: DRAGINFO): [number, Wishes] => {
  const info = dragInfoWithSerial(head.usReserved);
  return [
    info ? sendHere(hwnd, msg, Object.assign(info, head)) : os2.DOR_NEVERDROP,
    wishes().take(),
  ];
});

/** Lets another program's window use the DRAGINFO that it is then sent or posted. */
export function DrgPushDraginfo(pdinfo: DRAGINFO, hwndDest: HWND): boolean {
  const parcel = parcelOf(pdinfo);
  const queue = table.queue(requireWindow(hwndDest));
  if (queue && !ownWindow(hwndDest)) push.notify(queue, parcel);
  return queue !== 0;
}

/**
 * Returns the DOR_ answer and the default operation. The items travel only with the message that
 * `isFirst` for the window.
 */
export function tellTarget(hwnd: HWND, msg: number, info: DRAGINFO, isFirst = false): number {
  if (ownWindow(hwnd)) return sendHere(hwnd, msg, info);
  if (!table.queue(hwnd)) return os2.DOR_NEVERDROP;
  if (isFirst) DrgPushDraginfo(info, hwnd);
  const patience = msg === os2.DM_DROP ? Infinity : PATIENCE;
  const [answer = os2.DOR_NEVERDROP, wished] =
    visit.callWithin(patience, table.queue(hwnd), hwnd, msg, { ...info }) ?? [];
  wishes().add(wished);
  return answer;
}
