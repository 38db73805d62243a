// The windows of the DDE demonstrations, and how they start each other.

import { queryWorkArea } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';

/** A frame's left, bottom, width and height, in hundredths of the screen above the task bar. */
export type Place = [x: number, y: number, cx: number, cy: number];

/** Starts a bundled program. Its first argument says where its frame goes. */
export function startAt(name: string, place: Place, ...more: string[]): boolean {
  const line = [place.join(), ...more.map((argument) => `"${argument}"`)].join(' ');
  return (
    pm.WinStartApp(pm.NULLHANDLE, new pm.PROGDETAILS({ pszExecutable: name }), line, null, 0) !== 0
  );
}

export function placeIn(argv: string[], usual: Place): Place {
  const [x, y, cx, cy] = argv[1]?.split(',').map(Number) ?? [];
  return cy > 0 ? [x, y, cx, cy] : usual;
}

export interface MainWindow {
  title: string;
  place: Place;
  /** More FCF_ flags. */
  flags?: number;
  /** Returns undefined to leave a message to the default. */
  handle(hwnd: pm.HWND, msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): pm.MRESULT | undefined;
}

/** Opens a frame with a grey client, and runs until it is closed. */
export function runWindow({ title, place, flags = 0, handle }: MainWindow): number {
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  const procedure: pm.PFNWP = (hwnd, msg, mp1, mp2) =>
    handle(hwnd, msg, mp1, mp2) ??
    (msg === pm.WM_PAINT ? paintGrey(hwnd) : pm.WinDefWindowProc(hwnd, msg, mp1, mp2));
  pm.WinRegisterClass(hab, 'Demonstration', procedure, pm.CS_SIZEREDRAW | pm.CS_CLIPCHILDREN, 0);
  const all = pm.ref(
    (pm.FCF_STANDARD & ~(pm.FCF_MENU | pm.FCF_ACCELTABLE | pm.FCF_SHELLPOSITION)) | flags,
  );
  const frame = pm.WinCreateStdWindow(
    pm.HWND_DESKTOP,
    0,
    all,
    'Demonstration',
    title,
    0,
    0,
    1,
    null,
  );
  const { xRight, yBottom, yTop } = queryWorkArea();
  const [x, y, cx, cy] = place.map((share, i) => (share * (i % 2 ? yTop - yBottom : xRight)) / 100);
  pm.WinSetWindowPos(
    frame,
    pm.HWND_TOP,
    x,
    yBottom + y,
    cx,
    cy,
    pm.SWP_MOVE | pm.SWP_SIZE | pm.SWP_SHOW | pm.SWP_ACTIVATE,
  );
  const qmsg = new pm.QMSG();
  while (pm.WinGetMsg(hab, qmsg, pm.NULLHANDLE, 0, 0)) pm.WinDispatchMsg(hab, qmsg);
  return 0;
}

function paintGrey(hwnd: pm.HWND): pm.MRESULT {
  const rect = new pm.RECTL();
  const hps = pm.WinBeginPaint(hwnd, pm.NULLHANDLE, rect);
  pm.WinFillRect(hps, rect, pm.SYSCLR_DIALOGBACKGROUND);
  return pm.WinEndPaint(hps);
}

export function addControl(
  parent: pm.HWND,
  windowClass: number,
  id: number,
  style = 0,
  text = '',
  data: object | null = null,
): pm.HWND {
  const isLabel = windowClass === pm.WC_STATIC;
  const isOnGrey = isLabel || windowClass === pm.WC_BUTTON;
  const grey = [new pm.PARAM({ id: pm.PP_BACKGROUNDCOLORINDEX, ab: pm.SYSCLR_DIALOGBACKGROUND })];
  const all = style | pm.WS_VISIBLE | (isLabel ? pm.SS_TEXT | pm.DT_VCENTER : pm.WS_TABSTOP);
  // prettier-ignore
  return pm.WinCreateWindow(parent, windowClass, text, all, 0, 0, 0, 0, parent, pm.HWND_BOTTOM, id, data, isOnGrey ? grey : null);
}

export function moveControl(parent: pm.HWND, id: number, ...[x, y, cx, cy]: Place): void {
  pm.WinSetWindowPos(pm.WinWindowFromID(parent, id), 0, x, y, cx, cy, pm.SWP_MOVE | pm.SWP_SIZE);
}

export const sizeIn = (mp2: pm.MPARAM): [cx: number, cy: number] => [
  pm.SHORT1FROMMP(mp2),
  pm.SHORT2FROMMP(mp2),
];

export function setTitle(client: pm.HWND, title: string): void {
  pm.WinSetWindowText(pm.WinQueryWindow(client, pm.QW_PARENT), title);
}

export function textOf(parent: pm.HWND, id: number): string {
  const text = pm.ref('');
  pm.WinQueryDlgItemText(parent, id, 256, text);
  return text.value;
}

/** Adds a line to a list box that keeps its last 1,000, and scrolls to it. */
export function appendLine(list: pm.HWND, text: string): void {
  if (pm.WinQueryLboxCount(list) >= 1000) pm.WinDeleteLboxItem(list, 0);
  pm.WinSendMsg(list, pm.LM_SETTOPINDEX, pm.WinInsertLboxItem(list, pm.LIT_END, text), 0);
}
