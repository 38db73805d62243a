// A DRAGINFO and its items. Another program works on a copy of its own.

import * as os2 from '../../common/abi/constants';
import { check, fail } from '../../common/abi/pm-error';
import { sizeof, typeOf } from '../../common/abi/struct';
import { DRAGINFO, DRAGITEM } from '../../common/abi/structs';
import type { MPARAM } from '../../common/abi/types';
import { fieldsWithin } from '../core/convert';
import { call } from '../core/link';
import { perProgram } from '../core/program';
import { storage } from '../core/storage';
import { DrgDeleteStrHandle } from './strings';

interface Holding {
  info: DRAGINFO;
  items: DRAGITEM[];
  uses: number;
}

/** How many DRAGINFOs are found by their serial number, in case a program never frees them. */
const MAX_RECENT = 64;

const state = perProgram(() => ({
  byInfo: new WeakMap<object, Holding>(),
  byItem: new WeakMap<object, Holding>(),
  /** The serial number, in `usReserved`, is the same in every program's copy. */
  bySerial: new Map<number, Holding>(),
}));

const findHeld = (info: DRAGINFO) =>
  state().byInfo.get(info) ?? state().bySerial.get(info.usReserved);
const heldOf = (info: DRAGINFO) => findHeld(info) ?? fail(os2.PMERR_INVALID_PARAMETERS);

export const isDragInfo = (mp: MPARAM): mp is DRAGINFO =>
  mp instanceof DRAGINFO && findHeld(mp) !== undefined;
export const itemsOfDrag = (info: DRAGINFO): DRAGITEM[] => heldOf(info).items;
export const dragInfoWithSerial = (serial: number): DRAGINFO | undefined =>
  state().bySerial.get(serial)?.info;

export const DrgAllocDraginfo = (cditem: number): DRAGINFO =>
  allocate(cditem, call('newDragSerial'));

function allocate(cditem: number, serial: number): DRAGINFO {
  check(cditem > 0 && cditem <= 0xffff, os2.PMERR_INVALID_PARAMETERS);
  const [head, size] = [sizeof(DRAGINFO), sizeof(DRAGITEM)];
  const info = Object.assign(storage().allocate(DRAGINFO, cditem * size), {
    cbDraginfo: head + cditem * size,
    cbDragitem: size,
    usOperation: os2.DO_DEFAULT,
    cditem,
    usReserved: serial,
  });
  const items = Array.from(
    { length: cditem },
    (_, i) =>
      (storage().fieldAt(info, head + i * size, typeOf(DRAGITEM))?.value as DRAGITEM | undefined) ??
      new DRAGITEM(),
  );
  const { byInfo, byItem, bySerial } = state();
  const holding = { info, items, uses: 1 };
  byInfo.set(info, holding);
  for (const item of items) byItem.set(item, holding);
  if (bySerial.set(serial, holding).size > MAX_RECENT) bySerial.delete([...bySerial.keys()][0]);
  return info;
}

/** Gives a new DRAGINFO with room for `cditem` items and with those of the old one, which it frees. */
export function DrgReallocDraginfo(pdinfoOld: DRAGINFO, cditem: number): DRAGINFO {
  const { usOperation, hwndSource, xDrop, yDrop } = pdinfoOld;
  const old = itemsOfDrag(pdinfoOld);
  const info = Object.assign(DrgAllocDraginfo(cditem), { usOperation, hwndSource, xDrop, yDrop });
  itemsOfDrag(info).forEach((item, i) => Object.assign(item, old[i]));
  DrgFreeDraginfo(pdinfoOld);
  return info;
}

export const DrgQueryDraginfoPtrFromDragitem = (pditem: DRAGITEM): DRAGINFO =>
  state().byItem.get(pditem)?.info ?? fail(os2.PMERR_INVALID_PARAMETERS);

/** Keeps the DRAGINFO that a message brought until DrgFreeDraginfo. */
export const DrgAccessDraginfo = (pdinfo: DRAGINFO): boolean => ++heldOf(pdinfo).uses > 0;

/**
 * False once it has been freed as often as it was allocated and accessed. Its items stay readable.
 * @partial An executable does not get the memory back.
 */
export function DrgFreeDraginfo(pdinfo: DRAGINFO): boolean {
  check(heldOf(pdinfo).uses > 0, os2.PMERR_INVALID_PARAMETERS);
  heldOf(pdinfo).uses--;
  return true;
}

/** Undoes a DrgAccessDraginfo, if there was one. The source frees its own DRAGINFO. */
export function releaseVisit(info: DRAGINFO): void {
  if (heldOf(info).uses > 1) heldOf(info).uses--;
}

export const DrgQueryDragitemCount = (pdinfo: DRAGINFO): number => itemsOfDrag(pdinfo).length;
export const DrgQueryDragitemPtr = (pdinfo: DRAGINFO, i: number): DRAGITEM =>
  itemsOfDrag(pdinfo)[i] ?? fail(os2.PMERR_PARAMETER_OUT_OF_RANGE);

export function DrgQueryDragitem(
  pdinfo: DRAGINFO,
  cbBuffer: number,
  pditem: DRAGITEM,
  iItem: number,
): boolean {
  const item = DrgQueryDragitemPtr(pdinfo, iItem);
  Object.assign(pditem, fieldsWithin(DRAGITEM, pditem, cbBuffer, item));
  return true;
}

export function DrgSetDragitem(
  pdinfo: DRAGINFO,
  pditem: DRAGITEM,
  cbBuffer: number,
  iItem: number,
): boolean {
  const item = DrgQueryDragitemPtr(pdinfo, iItem);
  Object.assign(item, fieldsWithin(DRAGITEM, pditem, cbBuffer, pditem));
  return true;
}

export function DrgDeleteDraginfoStrHandles(pdinfo: DRAGINFO): boolean {
  for (const item of itemsOfDrag(pdinfo))
    [
      item.hstrType,
      item.hstrRMF,
      item.hstrContainerName,
      item.hstrSourceName,
      item.hstrTargetName,
    ].forEach(DrgDeleteStrHandle);
  return true;
}

/** A DRAGINFO of this program's, with these contents. */
export function dragInfoFrom(head: Partial<DRAGINFO>, items: Partial<DRAGITEM>[]): DRAGINFO {
  const info = Object.assign(
    allocate(items.length, head.usReserved ?? call('newDragSerial')),
    head,
  );
  itemsOfDrag(info).forEach((item, i) => Object.assign(item, items[i]));
  return info;
}
