// What the tests of the controls share.

import { flush } from '../../runtime/program/core/link';
import { pm } from './desktop';

export const send = (hwnd, msg, mp1 = 0, mp2 = 0) => pm.WinSendMsg(hwnd, msg, mp1, mp2);

/** The named items that a control shows, once it has painted. */
export function itemsOf(desk, hwnd) {
  desk.pump();
  flush();
  return desk.kernel.windows.descriptions.get(hwnd)?.items ?? [];
}

export const shownIn = (desk, hwnd) => itemsOf(desk, hwnd).map(({ text }) => text);

/** The middle of the item with that text. */
export function placeOfItem(desk, hwnd, text) {
  const { x, y, cx, cy } = itemsOf(desk, hwnd).find((item) => item.text === text);
  return [x + (cx >> 1), y + (cy >> 1)];
}

/** The WM_CONTROL codes that `owner` gets during `action`, by their names with that prefix. */
export function notices(desk, owner, prefix, action) {
  const names = Object.keys(pm).filter((name) => name.startsWith(prefix));
  return desk
    .during(action, owner)
    .filter(({ msg }) => msg === pm.WM_CONTROL)
    .map(({ mp1 }) => names.find((name) => pm[name] === pm.SHORT2FROMMP(mp1)));
}

/** Answers one notification with `handler(mp2)`. */
export function answer(desk, owner, code, handler) {
  desk.on(owner, (_hwnd, msg, mp1, mp2) =>
    msg === pm.WM_CONTROL && pm.SHORT2FROMMP(mp1) === code ? handler(mp2) : undefined,
  );
}

/** A record for each name, linked as CM_ALLOCRECORD gives them. */
export function allocate(container, names, fields = {}) {
  let record = send(container, pm.CM_ALLOCRECORD, 0, names.length);
  return [...names].map((name) => {
    const own = Object.assign(
      record,
      { pszIcon: name, pszName: name, pszText: name, pszTree: name },
      fields,
    );
    record = own.preccNextRecord;
    return own;
  });
}

export const insertion = (cRecordsInsert, fields = {}) =>
  new pm.RECORDINSERT({
    pRecordOrder: pm.CMA_END,
    zOrder: pm.CMA_TOP,
    fInvalidateRecord: true,
    cRecordsInsert,
    ...fields,
  });

export function addRecords(container, names, how = {}, fields = {}) {
  const records = allocate(container, names, fields);
  send(container, pm.CM_INSERTRECORDARRAY, records, insertion(records.length, how));
  return records;
}

export const setView = (container, flWindowAttr) =>
  send(container, pm.CM_SETCNRINFO, new pm.CNRINFO({ flWindowAttr }), pm.CMA_FLWINDOWATTR);

/** The children of a record, or the root records. */
export function recordsIn(container, parent = null, order = pm.CMA_ITEMORDER) {
  const query = (from, command) =>
    send(container, pm.CM_QUERYRECORD, from, pm.MPFROM2SHORT(command, order));
  const all = [];
  for (
    let at = query(parent, parent ? pm.CMA_FIRSTCHILD : pm.CMA_FIRST);
    at;
    at = query(at, pm.CMA_NEXT)
  )
    all.push(at);
  return all;
}

export function addColumns(container, ...columns) {
  return columns.map((fields) => {
    const column = Object.assign(send(container, pm.CM_ALLOCDETAILFIELDINFO, 1), fields);
    send(
      container,
      pm.CM_INSERTDETAILFIELDINFO,
      column,
      new pm.FIELDINFOINSERT({ pFieldInfoOrder: pm.CMA_END, cFieldInfoInsert: 1 }),
    );
    return column;
  });
}
