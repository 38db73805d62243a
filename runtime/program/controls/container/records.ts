// Allocating, inserting, moving and removing records and columns.

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, SHORT2FROMMP, ULONG, USHORT } from '../../../common/abi/macros';
import { check, fail } from '../../../common/abi/pm-error';
import type { StructClass } from '../../../common/abi/struct';
import {
  type ContainerRecord,
  FIELDINFO,
  type FIELDINFOINSERT,
  MINIRECORDCORE,
  RECORDCORE,
  type RECORDINSERT,
  type TREEMOVE,
} from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import { pointee, pointOf } from '../../core/convert';
import { perProgram, table } from '../../core/program';
import { storage } from '../../core/storage';
import type { Handlers } from '../core/control';
import { closeEditor } from './editor';
import { allocatedRecords, type Container } from './model';
import { RecordNode } from './tree';

const INVALID = os2.PMERR_INVALID_PARAMETERS;

const allocatedColumns = perProgram(() => new WeakSet<object>());

/** The first `count` pointers of an array. For one, a port may give the record itself, or a ref to it. */
export function pointersIn<T extends object>(mp: MPARAM, count: number, failure = 0): T[] {
  const given =
    typeof mp === 'object' && mp && !Array.isArray(mp) && 'value' in mp && !('cb' in mp)
      ? mp.value
      : mp;
  const all = (Array.isArray(given) ? given : [given]).slice(0, count) as T[];
  return all.length === count && all.every((each) => Object(each) === each)
    ? all
    : fail(INVALID, failure);
}

function allocateList<T extends object>(
  count: number,
  create: () => T,
  link: (item: T, next: T) => void,
): T {
  check(count > 0, INVALID);
  const all = Array.from({ length: count }, create);
  all.slice(1).forEach((next, i) => link(all[i], next));
  return all[0];
}

function linkedList<T extends object>(
  first: MPARAM,
  count: number,
  next: (item: T) => T | null,
): T[] {
  const all: T[] = [];
  for (let at = first as T | null; all.length < count; at = all.length < count ? next(at) : null) {
    check(at && typeof at === 'object', INVALID);
    all.push(at);
  }
  return all;
}

function free(record: object): void {
  if (allocatedRecords().get(record)?.size === 0 && allocatedRecords().delete(record))
    storage().free(record);
}

/** The parent, and the child after which records go. */
function placeFor(
  container: Container,
  order: MPARAM,
  parentRecord: MPARAM,
): [parent: RecordNode, after: RecordNode | undefined] {
  if (typeof order === 'object' && order) {
    const after = container.nodeOf(order);
    return [after.parent ?? container.root, after];
  }
  check(order === os2.CMA_FIRST || order === os2.CMA_END, INVALID);
  const parent = parentRecord ? container.nodeOf(parentRecord) : container.root;
  return [parent, order === os2.CMA_END ? parent.last : undefined];
}

/** Everything is checked first, so that nothing is inserted on failure. */
function insert(
  container: Container,
  mp2: MPARAM,
  recordsFor: (count: number) => ContainerRecord[],
): number {
  check(typeof mp2 === 'object' && mp2, INVALID);
  const { cRecordsInsert, pRecordOrder, pRecordParent, zOrder, fInvalidateRecord } =
    mp2 as RECORDINSERT;
  const { nodes, root, z, selection } = container;
  const isSorted = Boolean(container.info.pSortRecord);
  check(cRecordsInsert > 0, INVALID);
  check(isSorted || USHORT(zOrder) === os2.CMA_TOP || USHORT(zOrder) === os2.CMA_BOTTOM, INVALID);
  const records = recordsFor(cRecordsInsert);
  const [parent, first] = placeFor(container, isSorted ? os2.CMA_END : pRecordOrder, pRecordParent);
  check(
    records.every((record) => allocatedRecords().has(record)),
    INVALID,
  );
  check(
    !records.some((record) => nodes.has(record)) &&
      (records.length === 1 || new Set(records).size === records.length),
    os2.PMERR_RECORD_CURRENTLY_INSERTED,
  );
  const isAutomatic = container.view === 'icon' && container.has(os2.CCS_AUTOPOSITION);
  // A window that has yet to appear shows everything when it does.
  const isDeferred = !fInvalidateRecord && !isAutomatic && table.isVisible(container.hwnd);
  const isAtEnd = !isSorted && parent === root && first === root.last;
  const isOnBottom = !isSorted && USHORT(zOrder) === os2.CMA_BOTTOM;
  if (isOnBottom) z.bottom -= records.length;
  let after = first;
  for (const [index, record] of records.entries()) {
    const node = new RecordNode(record);
    node.attributes = record.flRecordAttr & ~os2.CRA_CURSORED;
    node.position = pointOf(record.ptlIcon);
    node.z = isOnBottom ? z.bottom + index : ++z.top;
    parent.link(node, after);
    after = node;
    nodes.set(record, node);
    allocatedRecords().get(record)?.add(container);
    if (isDeferred) container.holdBack(node);
    else if (isAtEnd) container.showLast(node);
    if (!node.has(os2.CRA_SELECTED)) continue;
    if (container.selectionMode === 'single' && selection.items.size)
      container.setAttributes(node, os2.CRA_SELECTED, false);
    else selection.items.add(node);
  }
  container.stack = undefined;
  if (parent === root) container.rootCount += records.length;
  else if (!parent.has(os2.CRA_EXPANDED)) container.setAttributes(parent, os2.CRA_COLLAPSED, true);
  if (isSorted) container.unsorted.add(parent);
  if (!isDeferred) container.showPending();
  if (!isDeferred && !isAtEnd) container.invalidateLayout();
  if (!selection.cursor) container.settleOrder();
  container.placeCursor(root.first);
  return container.rootCount;
}

/** Takes records out with all their descendants, and returns how many are left at the root. */
export function removeRecords(container: Container, doomed: RecordNode[], flags: number): number {
  const { nodes, root, selection } = container;
  let heir = selection.cursor;
  for (const top of doomed) {
    if (!nodes.has(top.record)) continue;
    if (heir?.isWithin(top)) heir = top.next ?? top.previous ?? top.parent;
    if (top.parent === root) container.rootCount--;
    top.unlink();
    container.stack = undefined;
    for (const node of [top, ...top.descendants]) {
      nodes.delete(node.record);
      selection.forget(node);
      allocatedRecords().get(node.record)?.delete(container);
      if (flags & os2.CMA_FREE) free(node.record);
    }
  }
  if (container.editor?.data.pRecord && !nodes.has(container.editor.data.pRecord))
    closeEditor(container, false);
  container.invalidateLayout();
  container.placeCursor(heir && nodes.get(heir.record));
  return container.rootCount;
}

/** A count of 0 means all records. */
const nodesNamed = (container: Container, mp1: MPARAM, count: number, failure = 0) =>
  count
    ? pointersIn(mp1, count, failure).map((record) => container.nodeOf(record, failure))
    : [...container.nodes.values()];

/** The attributes that a program may change in a record itself, and then invalidate it. */
const WRITABLE =
  os2.CRA_FILTERED |
  os2.CRA_RECORDREADONLY |
  os2.CRA_DROPONABLE |
  os2.CRA_DISABLED |
  os2.CRA_INUSE |
  os2.CRA_EXPANDED |
  os2.CRA_COLLAPSED |
  os2.CRA_OWNERDRAW;

export const recordMessages: Handlers<Container> = {
  [os2.CM_ALLOCRECORD](container, mp1, mp2) {
    const type: StructClass<ContainerRecord> = container.has(os2.CCS_MINIRECORDCORE)
      ? MINIRECORDCORE
      : RECORDCORE;
    const create = () => {
      const record = storage().allocate(type, ULONG(mp1));
      allocatedRecords().set(record, new Set());
      return record;
    };
    return allocateList(SHORT1FROMMP(mp2), create, (record, next) =>
      Object.assign(record, { preccNextRecord: next }),
    );
  },
  [os2.CM_FREERECORD](_container, mp1, mp2) {
    const records = pointersIn(mp1, SHORT1FROMMP(mp2));
    check(records.length && records.every((record) => allocatedRecords().has(record)), INVALID);
    check(
      !records.some((record) => allocatedRecords().get(record)?.size),
      os2.PMERR_RECORD_CURRENTLY_INSERTED,
    );
    records.forEach(free);
    return true;
  },
  [os2.CM_INSERTRECORD]: (container, mp1, mp2) =>
    insert(container, mp2, (count) =>
      linkedList<ContainerRecord>(
        mp1,
        Math.min(count, 1 << 24),
        (record) => record.preccNextRecord,
      ),
    ),
  [os2.CM_INSERTRECORDARRAY]: (container, mp1, mp2) =>
    insert(container, mp2, (count) => pointersIn(mp1, count)),
  [os2.CM_REMOVERECORD]: (container, mp1, mp2) =>
    removeRecords(container, nodesNamed(container, mp1, SHORT1FROMMP(mp2), -1), SHORT2FROMMP(mp2)),
  // The program may have changed the records' texts, places and filtering.
  [os2.CM_INVALIDATERECORD](container, mp1, mp2) {
    for (const node of nodesNamed(container, mp1, SHORT1FROMMP(mp2))) {
      node.sizes = undefined;
      if (!SHORT1FROMMP(mp2) && !container.isSoleOwnerOf(node)) continue;
      node.position = pointOf(node.record.ptlIcon);
      node.attributes = (node.attributes & ~WRITABLE) | (node.record.flRecordAttr & WRITABLE);
    }
    container.showPending();
    container.invalidateLayout();
    return true;
  },
  [os2.CM_QUERYRECORDINFO](container, mp1, mp2) {
    container.settleOrder();
    // Icons that are arranged automatically get their places with the layout.
    if (container.view === 'icon') void container.layout;
    for (const node of nodesNamed(container, mp1, SHORT1FROMMP(mp2))) {
      Object.assign(node.record.ptlIcon, node.position);
      Object.assign(node.record, {
        flRecordAttr: node.attributes,
        preccNextRecord: node.next?.record ?? null,
      });
    }
    return true;
  },
  [os2.CM_ERASERECORD](container, mp1) {
    container.holdBack(container.nodeOf(mp1));
    container.invalidateLayout();
    return true;
  },
  [os2.CM_MOVETREE](container, mp1) {
    const { preccMove, preccNewParent, pRecordOrder, flMoveSiblings } = pointee<TREEMOVE>(mp1);
    const first = container.nodeOf(preccMove);
    const siblings = first.parent?.children ?? [];
    const moved = flMoveSiblings ? siblings.slice(siblings.indexOf(first)) : [first];
    const order = pRecordOrder === os2.CMA_LAST ? os2.CMA_END : pRecordOrder;
    const [parent, beside] = placeFor(container, order, preccNewParent);
    check(
      !moved.some(
        (node) => parent.isWithin(node) || (typeof order === 'object' && beside === node),
      ),
      INVALID,
    );
    container.rootCount +=
      moved.length * (Number(parent === container.root) - Number(first.parent === container.root));
    moved.forEach((node) => node.unlink());
    let [, after] = placeFor(container, order, preccNewParent);
    for (const node of moved) {
      parent.link(node, after);
      after = node;
    }
    if (container.info.pSortRecord) container.unsorted.add(parent);
    container.stack = undefined;
    container.invalidateLayout();
    return true;
  },
};

function columnsChanged(container: Container): number {
  container.columns.forEach(
    (column, i) => (column.pNextFieldInfo = container.columns[i + 1] ?? null),
  );
  container.invalidateLayout(true);
  return container.columns.length;
}

function freeColumn(column: FIELDINFO): void {
  if (allocatedColumns().delete(column)) storage().free(column);
}

export const columnMessages: Handlers<Container> = {
  [os2.CM_ALLOCDETAILFIELDINFO](_container, mp1) {
    const create = () => {
      const column = storage().allocate(FIELDINFO);
      allocatedColumns().add(column);
      return column;
    };
    return allocateList(
      SHORT1FROMMP(mp1),
      create,
      (column, next) => (column.pNextFieldInfo = next),
    );
  },
  [os2.CM_INSERTDETAILFIELDINFO](container, mp1, mp2) {
    const { columns } = container;
    const { pFieldInfoOrder: order, cFieldInfoInsert } = pointee<FIELDINFOINSERT>(mp2);
    const added = linkedList<FIELDINFO>(
      mp1,
      USHORT(cFieldInfoInsert),
      (column) => column.pNextFieldInfo,
    );
    const index =
      order === os2.CMA_FIRST
        ? 0
        : order === os2.CMA_END
          ? columns.length
          : columns.indexOf(order as FIELDINFO) + 1 || -1;
    check(
      index >= 0 && added.length && added.every((column) => allocatedColumns().has(column)),
      INVALID,
    );
    check(!added.some((column) => columns.includes(column)), os2.PMERR_FI_CURRENTLY_INSERTED);
    columns.splice(index, 0, ...added);
    return columnsChanged(container);
  },
  [os2.CM_REMOVEDETAILFIELDINFO](container, mp1, mp2) {
    const { columns } = container;
    const doomed = SHORT1FROMMP(mp2)
      ? pointersIn<FIELDINFO>(mp1, SHORT1FROMMP(mp2), -1)
      : [...columns];
    if (!doomed.every((column) => columns.includes(column))) fail(INVALID, -1);
    columns.splice(0, Infinity, ...columns.filter((column) => !doomed.includes(column)));
    if (SHORT2FROMMP(mp2) & os2.CMA_FREE) doomed.forEach(freeColumn);
    return columnsChanged(container);
  },
  [os2.CM_FREEDETAILFIELDINFO](container, mp1, mp2) {
    const doomed = pointersIn<FIELDINFO>(mp1, SHORT1FROMMP(mp2));
    check(
      doomed.every((column) => allocatedColumns().has(column)),
      INVALID,
    );
    check(
      !doomed.some((column) => container.columns.includes(column)),
      os2.PMERR_FI_CURRENTLY_INSERTED,
    );
    doomed.forEach(freeColumn);
    return true;
  },
  [os2.CM_INVALIDATEDETAILFIELDINFO](container) {
    container.showPending();
    columnsChanged(container);
    return true;
  },
  [os2.CM_QUERYDETAILFIELDINFO]({ columns }, mp1, mp2) {
    const command = SHORT1FROMMP(mp2);
    if (command === os2.CMA_FIRST || command === os2.CMA_LAST)
      return columns.at(command === os2.CMA_FIRST ? 0 : -1) ?? null;
    const index = columns.indexOf(mp1 as FIELDINFO);
    return index < 0
      ? fail(INVALID, -1)
      : (columns[index + (command === os2.CMA_NEXT ? 1 : -1)] ?? null);
  },
};
