// A small spreadsheet whose cells link to other programs, and which serves its own as Sheet|NAME.
// Its arguments are its place, its name, and entries such as B2:100. What is entered later is kept
// in the profile under that name, and takes the place of those.

import * as pm from 'pmdesk/os2';
import { copyItem, type Link, pastedItem } from '../dde-kit/blocks';
import { HotLinks } from '../dde-kit/client';
import { Server } from '../dde-kit/server';
import { addControl, moveControl, placeIn, runWindow, sizeIn, textOf } from '../dde-kit/windows';
import { KeptEntries } from '../file-kit/profile';
import { Questions } from '../file-kit/questions';
import { CELLS, COLUMNS, evaluate, linkIn, ROW_COUNT } from './formulas';
import * as ids from './sheet.rc';

const APPLICATION = 'Sheet';
const [ID_GRID, ID_NAME, ID_ENTRY] = [10, 11, 12];
const [TID_RECONNECT, TID_RECALCULATE] = [1, 2];

let given = new Map<string, string>();
let kept: KeptEntries<string>;
let entries = new Map<string, string>();
/** By application and topic. */
const sources = new Map<string, HotLinks>();
let values = new Map<string, string>();
let name = '';
let server: Server;
let client = pm.NULLHANDLE;
let current = 'A1';

const grid = (msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM = 0) =>
  pm.WinSendDlgItemMsg(client, ID_GRID, msg, mp1, mp2);
const focusOn = (id: number) => pm.WinSetFocus(pm.HWND_DESKTOP, pm.WinWindowFromID(client, id));
/** The grid's first row and column hold the headings. */
const placeOf = (cell: string) =>
  pm.MPFROM2SHORT(Number(cell[1]) + 1, COLUMNS.indexOf(cell[0]) + 2);
const sourceOf = ([application, topic]: Link) => `${application}|${topic}`.toUpperCase();

function recalculate(): void {
  const old = values;
  values = evaluate(entries, (link) =>
    sources.get(sourceOf(link))?.values.get(link[2].toUpperCase()),
  );
  for (const [cell, value] of values) {
    if (value === old.get(cell)) continue;
    grid(pm.VM_SETITEM, placeOf(cell), value);
    server.changed(name, cell);
  }
}

let isDue = false;

/** A short wait gathers changes, and keeps sheets that link to each other from racing. */
function recalculateSoon(): void {
  if (!isDue) pm.WinStartTimer(pm.WinQueryAnchorBlock(client), client, TID_RECALCULATE, 40);
  isDue = true;
}

/** Keeps a conversation with each topic that a cell links to, and with no other. */
function relink(): void {
  const wasLinked = sources.size > 0;
  const links = [...entries.values()].map(linkIn).filter((link) => link !== undefined);
  for (const link of links)
    if (!sources.has(sourceOf(link)))
      sources.set(sourceOf(link), new HotLinks(link[0], link[1], recalculateSoon));
  for (const [key, source] of sources) {
    const items = links.filter((link) => sourceOf(link) === key).map(([, , item]) => item);
    if (items.length) source.follow(items);
    else if (sources.delete(key)) source.close();
  }
  const hab = pm.WinQueryAnchorBlock(client);
  if (sources.size && !wasLinked) pm.WinStartTimer(hab, client, TID_RECONNECT, 300);
  if (!sources.size && wasLinked) pm.WinStopTimer(hab, client, TID_RECONNECT);
}

function showCurrent(): void {
  pm.WinSetDlgItemText(client, ID_NAME, current);
  pm.WinSetDlgItemText(client, ID_ENTRY, entries.get(current) ?? '');
}

function enter(cell: string, entry: string): boolean {
  if (!CELLS.includes(cell)) return false;
  const text = entry.trim().slice(0, 255);
  if (text !== (entries.get(cell) ?? '')) kept.write(cell, text);
  entries.set(cell, text);
  relink();
  recalculate();
  if (cell === current) showCurrent();
  return true;
}

const enterTyped = () => enter(current, textOf(client, ID_ENTRY));

function startOver(): void {
  const questions = new Questions(pm.WinQueryWindow(client, pm.QW_PARENT), APPLICATION);
  if (!questions.confirm(`Forget all that was entered in ${name}?`)) return;
  kept.clear();
  entries = new Map(given);
  relink();
  recalculate();
  showCurrent();
}

function command(id: number): void {
  if (id === ids.IDM_START_OVER) return startOver();
  const hab = pm.WinQueryAnchorBlock(client);
  if (id === ids.IDM_COPY)
    return copyItem(hab, values.get(current) ?? '', [APPLICATION, name, current]);
  if (id === ids.IDM_CLEAR) return void enter(current, '');
  const { text, link } = pastedItem(hab);
  const entry =
    id === ids.IDM_PASTE ? text?.split(/[\t\r\n]/)[0] : link && `=${link[0]}|${link[1]}!${link[2]}`;
  if (entry === undefined) pm.WinAlarm(pm.HWND_DESKTOP, pm.WA_WARNING);
  else enter(current, entry);
}

/** Keys that the grid and the entry field have no use for. Typing on a cell starts a new entry. */
function takeKey(mp1: pm.MPARAM, mp2: pm.MPARAM): boolean {
  const flags = pm.SHORT1FROMMP(mp1);
  const key = flags & pm.KC_VIRTUALKEY ? pm.SHORT2FROMMP(mp2) : 0;
  const isEditing = pm.WinQueryFocus(pm.HWND_DESKTOP) === pm.WinWindowFromID(client, ID_ENTRY);
  if (flags & (pm.KC_KEYUP | pm.KC_ALT | pm.KC_CTRL)) return false;
  if (key === pm.VK_NEWLINE || key === pm.VK_ENTER || key === pm.VK_ESC) {
    if (isEditing && key !== pm.VK_ESC) enterTyped();
    showCurrent();
    return focusOn(isEditing || key === pm.VK_ESC ? ID_GRID : ID_ENTRY);
  }
  if (key === pm.VK_DELETE) return enter(current, '');
  if (isEditing || key || !(flags & pm.KC_CHAR)) return false;
  pm.WinSetDlgItemText(client, ID_ENTRY, '');
  focusOn(ID_ENTRY);
  return Boolean(pm.WinSendDlgItemMsg(client, ID_ENTRY, pm.WM_CHAR, mp1, mp2));
}

function createControls(): void {
  const size = new pm.VSCDATA({ usRowCount: ROW_COUNT + 1, usColumnCount: COLUMNS.length + 1 });
  addControl(client, pm.WC_VALUESET, ID_GRID, pm.VS_TEXT | pm.VS_ITEMBORDER, '', size);
  addControl(client, pm.WC_STATIC, ID_NAME);
  addControl(client, pm.WC_ENTRYFIELD, ID_ENTRY, pm.ES_MARGIN | pm.ES_AUTOSCROLL);
  pm.WinSendDlgItemMsg(client, ID_ENTRY, pm.EM_SETTEXTLIMIT, 255, 0);
  const heading = (row: number, column: number, text: string) => {
    grid(pm.VM_SETITEM, pm.MPFROM2SHORT(row, column), text);
    grid(pm.VM_SETITEMATTR, pm.MPFROM2SHORT(row, column), pm.MPFROM2SHORT(pm.VIA_DISABLED, true));
  };
  ['', ...COLUMNS].forEach((text, i) => heading(1, i + 1, text));
  for (let row = 1; row <= ROW_COUNT; row++) heading(row + 1, 1, String(row));
  grid(pm.VM_SELECTITEM, placeOf(current));
}

function handle(
  hwnd: pm.HWND,
  msg: number,
  mp1: pm.MPARAM,
  mp2: pm.MPARAM,
): pm.MRESULT | undefined {
  switch (msg) {
    case pm.WM_CREATE:
      client = hwnd;
      createControls();
      relink();
      recalculate();
      showCurrent();
      return false;
    case pm.WM_CLOSE:
    case pm.WM_SAVEAPPLICATION:
      enterTyped();
      return undefined;
    case pm.WM_SIZE: {
      const [cx, cy] = sizeIn(mp2);
      moveControl(hwnd, ID_NAME, 8, cy - 27, 36, 22);
      moveControl(hwnd, ID_ENTRY, 50, cy - 24, cx - 60, 16);
      moveControl(hwnd, ID_GRID, 0, 0, cx, cy - 32);
      return 0;
    }
    case pm.WM_SETFOCUS:
      return Boolean(mp2) && pm.WinPostMsg(hwnd, pm.WM_USER, 0, 0);
    case pm.WM_USER:
      return pm.WinQueryFocus(pm.HWND_DESKTOP) === hwnd && focusOn(ID_GRID);
    case pm.WM_CONTROL:
      if (mp1 !== pm.MPFROM2SHORT(ID_GRID, pm.VN_SELECT)) return 0;
      if (mp2 !== placeOf(current)) enterTyped();
      current = CELLS.find((cell) => placeOf(cell) === mp2) ?? current;
      showCurrent();
      return 0;
    case pm.WM_TIMER:
      if (mp1 === TID_RECONNECT) for (const source of sources.values()) source.reconnect();
      else {
        pm.WinStopTimer(pm.WinQueryAnchorBlock(hwnd), hwnd, TID_RECALCULATE);
        isDue = false;
        recalculate();
      }
      return 0;
    case pm.WM_CHAR:
      return takeKey(mp1, mp2) || undefined;
    case pm.WM_COMMAND:
      command(pm.SHORT1FROMMP(mp1));
      return 0;
    case pm.WM_DDE_INITIATE:
      return server.answer(mp1, mp2);
  }
}

export function main(argv: string[]): number {
  name = argv[2] ?? 'Untitled';
  given = new Map(argv.slice(3).map((each) => [each.slice(0, 2), each.slice(3)]));
  kept = new KeptEntries(`pmdesk Sheet ${encodeURI(name)}`, (entry) => typeof entry === 'string');
  entries = new Map([...given, ...kept.read()]);
  server = new Server(APPLICATION, [
    {
      name,
      items: () => CELLS.filter((cell) => values.get(cell)),
      get: (item) => values.get(item.toUpperCase()),
      poke: (item, text) => enter(item.toUpperCase(), text),
    },
  ]);
  return runWindow({
    title: `Sheet - ${name}`,
    place: placeIn(argv, [20, 30, 56, 44]),
    flags: pm.FCF_MENU | pm.FCF_ACCELTABLE,
    handle,
  });
}
