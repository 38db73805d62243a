// An address book in every view of the container. The tree on the left shares its records with the
// container on the right, so a name that is edited in one changes in both.

import * as pm from 'pmdesk/os2';
import { Questions } from '../file-kit/questions';
import * as ids from './addresses.rc';
import { book, GROUPS, newKey, type Person, readBook } from './book';

/** A record with the program's own fields, which columns name in `offStruct`. */
interface Address extends pm.MINIRECORDCORE {
  /** Under which it is kept. */
  key: string;
  /** The key of a person's group. A group has none. */
  group?: string;
  city: string;
  phone: string;
  born: pm.CDATE | null;
}

/** In the order of the View menu. */
const VIEWS = [
  pm.CV_ICON,
  pm.CV_NAME | pm.CV_FLOW,
  pm.CV_TEXT | pm.CV_FLOW,
  pm.CV_TREE | pm.CV_ICON | pm.CA_TREELINE,
  pm.CV_DETAIL | pm.CA_DETAILSVIEWTITLES,
];
const [ID_GROUPS, ID_PEOPLE] = [10, 11];
const GROUPS_WIDTH = 170;

let groups = pm.NULLHANDLE;
let people = pm.NULLHANDLE;
let popup = pm.NULLHANDLE;
let personIcon = pm.NULLHANDLE;
let questions: Questions;

/** The commands are meant for the tree while that has the focus. */
const isInTree = () => pm.WinIsChild(pm.WinQueryFocus(pm.HWND_DESKTOP), groups);

function allocate(fields: Partial<Address>): Address {
  const record = pm.PVOIDFROMMR<Address>(pm.WinSendMsg(groups, pm.CM_ALLOCRECORD, 0, 1));
  return Object.assign(record, { key: '', city: '', phone: '', born: null }, fields);
}

function insert(container: pm.HWND, record: Address, pRecordParent: Address | null): void {
  const where = new pm.RECORDINSERT({
    pRecordOrder: pm.CMA_END,
    pRecordParent,
    zOrder: pm.CMA_TOP,
    cRecordsInsert: 1,
    fInvalidateRecord: true,
  });
  pm.WinSendMsg(container, pm.CM_INSERTRECORD, record, where);
}

function query(container: pm.HWND, from: Address | null, relation: number): Address | null {
  const found = pm.WinSendMsg(
    container,
    pm.CM_QUERYRECORD,
    from,
    pm.MPFROM2SHORT(relation, pm.CMA_ITEMORDER),
  );
  return pm.PVOIDFROMMR<Address>(found) || null;
}

function emphasized(container: pm.HWND, emphasis: number): Address | null {
  return (
    pm.PVOIDFROMMR<Address>(
      pm.WinSendMsg(container, pm.CM_QUERYRECORDEMPHASIS, pm.CMA_FIRST, emphasis),
    ) || null
  );
}

function addPerson(group: Address, key: string, { name, city, phone, born }: Person): Address {
  const [year, month, day] = born.split('-').map(Number);
  const person = allocate({
    ...{ key, group: group.key, hptrIcon: personIcon, pszIcon: name, city, phone },
    born: born ? new pm.CDATE({ year, month, day }) : null,
  });
  insert(groups, person, group);
  insert(people, person, null);
  return person;
}

function keep({ key, group, pszIcon, city, phone, born }: Address): void {
  const name = pszIcon ?? '';
  const date = born ? `${born.year}-${born.month}-${born.day}` : '';
  book.write(key, group ? { group, name, city, phone, born: date } : name);
}

function addColumns(): void {
  const columns: [title: string, field: keyof Address, type: number][] = [
    ['', 'hptrIcon', pm.CFA_BITMAPORICON],
    ['Name', 'pszIcon', pm.CFA_STRING],
    ['City', 'city', pm.CFA_STRING | pm.CFA_SEPARATOR],
    ['Phone', 'phone', pm.CFA_STRING | pm.CFA_SEPARATOR],
    ['Born', 'born', pm.CFA_DATE],
  ];
  const where = new pm.FIELDINFOINSERT({ pFieldInfoOrder: pm.CMA_END, cFieldInfoInsert: 1 });
  const inserted = columns.map(([pTitleData, offStruct, type]) => {
    const column = pm.PVOIDFROMMR<pm.FIELDINFO>(
      pm.WinSendMsg(people, pm.CM_ALLOCDETAILFIELDINFO, 1, 0),
    );
    Object.assign(column, { pTitleData, offStruct, flData: type | pm.CFA_HORZSEPARATOR });
    pm.WinSendMsg(people, pm.CM_INSERTDETAILFIELDINFO, column, where);
    return column;
  });
  const split = new pm.CNRINFO({ pFieldInfoLast: inserted[1], xVertSplitbar: 130 });
  pm.WinSendMsg(people, pm.CM_SETCNRINFO, split, pm.CMA_PFIELDINFOLAST | pm.CMA_XVERTSPLITBAR);
}

function setView(container: pm.HWND, pszCnrTitle: string, view: number): void {
  const flWindowAttr = view | pm.CA_DRAWICON | pm.CA_CONTAINERTITLE | pm.CA_TITLESEPARATOR;
  pm.WinSendMsg(
    container,
    pm.CM_SETCNRINFO,
    new pm.CNRINFO({ flWindowAttr, pszCnrTitle }),
    pm.CMA_FLWINDOWATTR | pm.CMA_CNRTITLE,
  );
}

function chooseView(client: pm.HWND, chosen: number): void {
  const menu = pm.WinWindowFromID(pm.WinQueryWindow(client, pm.QW_PARENT), pm.FID_MENU);
  VIEWS.forEach((_, i) => pm.WinCheckMenuItem(menu, ids.IDM_VIEW + i, i === chosen));
  setView(people, 'People', VIEWS[chosen] | (VIEWS[chosen] & pm.CV_DETAIL && pm.CV_MINI));
}

function createContainers(hwnd: pm.HWND): void {
  const create = (id: number, style: number) =>
    // prettier-ignore
    pm.WinCreateWindow(hwnd, pm.WC_CONTAINER, '', style | pm.CCS_MINIRECORDCORE | pm.WS_VISIBLE | pm.WS_TABSTOP,
      0, 0, 0, 0, hwnd, pm.HWND_BOTTOM, id, null, null);
  groups = create(ID_GROUPS, pm.CCS_SINGLESEL);
  people = create(ID_PEOPLE, pm.CCS_EXTENDSEL | pm.CCS_AUTOPOSITION);
  popup = pm.WinLoadMenu(hwnd, pm.NULLHANDLE, ids.ID_POPUP);
  personIcon = pm.WinLoadPointer(pm.HWND_DESKTOP, pm.NULLHANDLE, ids.ID_PERSON);
  const hptrIcon = pm.WinLoadPointer(pm.HWND_DESKTOP, pm.NULLHANDLE, ids.ID_GROUP);
  setView(groups, 'Groups', pm.CV_TREE | pm.CV_ICON | pm.CV_MINI | pm.CA_TREELINE);
  addColumns();
  const entries = readBook();
  for (const key of GROUPS) {
    const pszIcon = String(entries.get(key));
    const group = allocate({ key, pszIcon, hptrIcon, flRecordAttr: pm.CRA_EXPANDED });
    insert(groups, group, null);
    for (const [own, entry] of entries)
      if (typeof entry === 'object' && entry?.group === key) addPerson(group, own, entry);
  }
}

function rename(pRecord: Address | null): void {
  const column = (from: pm.MPARAM, relation: number) =>
    pm.PVOIDFROMMR<pm.FIELDINFO>(pm.WinSendMsg(people, pm.CM_QUERYDETAILFIELDINFO, from, relation));
  const pFieldInfo = column(column(null, pm.CMA_FIRST), pm.CMA_NEXT);
  if (pRecord)
    pm.WinSendMsg(
      people,
      pm.CM_OPENEDIT,
      new pm.CNREDITDATA({ pRecord, pFieldInfo, id: pm.CID_LEFTDVWND }),
      0,
    );
}

function renameInTree(pRecord: Address | null): void {
  if (pRecord)
    pm.WinSendMsg(groups, pm.CM_OPENEDIT, new pm.CNREDITDATA({ pRecord, id: ID_GROUPS }), 0);
}

function selectedPeople(): Address[] {
  if (isInTree()) {
    const record = emphasized(groups, pm.CRA_SELECTED);
    return record?.group ? [record] : [];
  }
  const selected: Address[] = [];
  for (let at = query(people, null, pm.CMA_FIRST); at; at = query(people, at, pm.CMA_NEXT)) {
    // A shared record has one container's attributes only after it has asked for them.
    pm.WinSendMsg(people, pm.CM_QUERYRECORDINFO, [at], 1);
    if (at.flRecordAttr & pm.CRA_SELECTED) selected.push(at);
  }
  return selected;
}

function deleteSelected(): void {
  const doomed = selectedPeople();
  const whom = doomed.length === 1 ? doomed[0].pszIcon : `these ${doomed.length} people`;
  // A count of 0 would mean all records.
  if (!doomed.length || !questions.confirm(`Delete ${whom}?`)) return;
  for (const { key } of doomed) book.write(key, null);
  const how = pm.MPFROM2SHORT(doomed.length, pm.CMA_FREE | pm.CMA_INVALIDATE);
  for (const container of [groups, people])
    pm.WinSendMsg(container, pm.CM_REMOVERECORD, doomed, how);
}

function sortBy(field: 'pszIcon' | 'city'): void {
  const compare = (a: Address, b: Address) => (a[field] ?? '').localeCompare(b[field] ?? '');
  pm.WinSendMsg(people, pm.CM_SORTRECORD, compare, 0);
}

function addNew(): void {
  const current = emphasized(groups, pm.CRA_CURSORED) ?? query(groups, null, pm.CMA_FIRST);
  const group = query(groups, current, pm.CMA_PARENT) ?? current;
  if (!group) return;
  const fields = { group: group.key, name: 'New person', city: '', phone: '', born: '' };
  const person = addPerson(group, newKey(), fields);
  keep(person);
  rename(person);
}

function command(hwnd: pm.HWND, id: number): void {
  if (id === ids.IDM_NEW) addNew();
  else if (id === ids.IDM_RENAME && isInTree()) renameInTree(emphasized(groups, pm.CRA_CURSORED));
  else if (id === ids.IDM_RENAME) rename(emphasized(people, pm.CRA_CURSORED));
  else if (id === ids.IDM_DELETE) deleteSelected();
  else if (id === ids.IDM_BY_NAME) sortBy('pszIcon');
  else if (id === ids.IDM_BY_CITY) sortBy('city');
  else if (VIEWS[id - ids.IDM_VIEW]) chooseView(hwnd, id - ids.IDM_VIEW);
}

function notified(hwnd: pm.HWND, id: number, code: number, mp2: pm.MPARAM): pm.MRESULT {
  if (code === pm.CN_ENDEDIT) {
    const { pRecord } = pm.PVOIDFROMMP<{ pRecord: Address | null }>(mp2);
    if (pRecord) keep(pRecord);
    for (const container of [groups, people])
      pm.WinSendMsg(
        container,
        pm.CM_INVALIDATERECORD,
        null,
        pm.MPFROM2SHORT(0, pm.CMA_TEXTCHANGED),
      );
  } else if (code === pm.CN_CONTEXTMENU && id === ID_PEOPLE) {
    const at = new pm.POINTL();
    pm.WinSetFocus(pm.HWND_DESKTOP, people);
    pm.WinQueryPointerPos(pm.HWND_DESKTOP, at);
    const how = pm.PU_HCONSTRAIN | pm.PU_VCONSTRAIN | pm.PU_KEYBOARD | pm.PU_MOUSEBUTTON1;
    pm.WinPopupMenu(pm.HWND_DESKTOP, hwnd, popup, at.x, at.y, 0, how);
  } else if (code === pm.CN_ENTER) {
    const { pRecord } = pm.PVOIDFROMMP<{ pRecord: Address | null }>(mp2);
    if (pRecord?.phone)
      pm.WinMessageBox(
        pm.HWND_DESKTOP,
        hwnd,
        `${pRecord.city}, ${pRecord.phone}`,
        pRecord.pszIcon,
        0,
        pm.MB_OK | pm.MB_MOVEABLE,
      );
  }
  // TRUE agrees to an edited text.
  return code === pm.CN_REALLOCPSZ;
}

function clientProc(hwnd: pm.HWND, msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): pm.MRESULT {
  switch (msg) {
    case pm.WM_CREATE:
      createContainers(hwnd);
      return false;
    case pm.WM_SIZE: {
      const [cx, cy] = [pm.SHORT1FROMMP(mp2), pm.SHORT2FROMMP(mp2)];
      pm.WinSetWindowPos(groups, 0, 0, 0, GROUPS_WIDTH - 3, cy, pm.SWP_MOVE | pm.SWP_SIZE);
      pm.WinSetWindowPos(
        people,
        0,
        GROUPS_WIDTH,
        0,
        cx - GROUPS_WIDTH,
        cy,
        pm.SWP_MOVE | pm.SWP_SIZE,
      );
      return 0;
    }
    case pm.WM_PAINT: {
      const rect = new pm.RECTL();
      const hps = pm.WinBeginPaint(hwnd, pm.NULLHANDLE, rect);
      pm.WinFillRect(hps, rect, pm.SYSCLR_DIALOGBACKGROUND);
      return pm.WinEndPaint(hps);
    }
    case pm.WM_COMMAND:
      command(hwnd, pm.SHORT1FROMMP(mp1));
      return 0;
    case pm.WM_CONTROL:
      return notified(hwnd, pm.SHORT1FROMMP(mp1), pm.SHORT2FROMMP(mp1), mp2);
  }
  return pm.WinDefWindowProc(hwnd, msg, mp1, mp2);
}

export function main(): number {
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  pm.WinRegisterClass(hab, 'Addresses', clientProc, pm.CS_SIZEREDRAW | pm.CS_CLIPCHILDREN, 0);
  const flags = pm.ref(pm.FCF_STANDARD & ~pm.FCF_ACCELTABLE);
  const client = pm.ref(pm.NULLHANDLE);
  // prettier-ignore
  const frame = pm.WinCreateStdWindow(pm.HWND_DESKTOP, 0, flags, 'Addresses', 'Address Book', 0, 0, ids.ID_MAIN, client);
  chooseView(client.value, 0);
  pm.WinSetWindowPos(
    frame,
    pm.HWND_TOP,
    0,
    0,
    580,
    340,
    pm.SWP_SIZE | pm.SWP_SHOW | pm.SWP_ACTIVATE,
  );
  pm.WinSetFocus(pm.HWND_DESKTOP, people);
  questions = new Questions(frame, 'Address Book');
  const qmsg = new pm.QMSG();
  while (pm.WinGetMsg(hab, qmsg, pm.NULLHANDLE, 0, 0)) pm.WinDispatchMsg(hab, qmsg);
  // What is being typed is kept too.
  for (const container of [groups, people]) pm.WinSendMsg(container, pm.CM_CLOSEEDIT, 0, 0);
  return 0;
}
