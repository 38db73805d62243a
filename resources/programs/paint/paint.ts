// Paints into a bitmap. While a figure is dragged out, it shows as an inverted rubber band.

// prettier-ignore
import {
  BBO_IGNORE, BITMAPINFOHEADER2, CLR_DARKGRAY, CLR_NEUTRAL, CS_SIZEREDRAW, DevOpenDC, DRO_OUTLINE,
  DRO_OUTLINEFILL, FCF_STANDARD, FDM_FILTER, FDS_OPEN_DIALOG, FF_SURFACE, FM_INVERT, GPIA_ASSOC,
  GpiBitBlt, GpiBox, GpiCreateBitmap, GpiCreateLogColorTable, GpiCreatePS, GpiDeleteBitmap,
  GpiErase, GpiFloodFill, GpiLine, GpiMove, GpiQueryBitmapInfoHeader, GpiQueryPel, GpiQueryRGBColor,
  GpiRestorePS, GpiSavePS, GpiSetBitmap, GpiSetColor, GpiSetMix, GpiSetPel, GPIT_MICRO,
  type HBITMAP, type HPS, type HWND, HWND_DESKTOP, HWNDFROMMP, LCOLF_RGB, MM_ITEMIDFROMPOSITION,
  MM_QUERYITEMCOUNT, type MPARAM, type MRESULT, NULLHANDLE, OD_MEMORY, type PFNWP, POINTL, PU_PELS,
  QW_PARENT, RECTL, ref, ROP_SRCCOPY, SHORT, SHORT1FROMMP, SHORT1FROMMR, SHORT2FROMMP, SIZEL,
  WinBeginPaint, WinCheckMenuItem, WinCreateMsgQueue, WinCreateStdWindow, WinDefFileDlgProc,
  WinDefWindowProc, WinEndPaint, WinFillRect, WinGetPS, WinInitialize, WinInvalidateRect,
  WinQueryWindow, WinRegisterClass, WinReleasePS, WinSendMsg, WinSetCapture, WinSetWindowText,
  WM_BUTTON1DBLCLK, WM_BUTTON1DOWN, WM_BUTTON1UP, WM_COMMAND, WM_CREATE, WM_INITMENU, WM_MOUSEMOVE,
  WM_PAINT, WS_VISIBLE,
} from 'pmdesk/os2';
// prettier-ignore
import {
  IDM_BOX, IDM_COLOR, IDM_ELLIPSE, IDM_FILL, IDM_NEW, IDM_OPEN, IDM_PENCIL, IDM_SAVE, IDM_SOLID,
  IDM_UNDO, ID_MAIN,
} from './paint.rc';
import { exists } from '../file-kit/files';
import { Questions, runUntilAllowed } from '../file-kit/questions';
import { isBitmapFile, loadBitmap, saveBitmap } from './bitmap-file';

const NEW_SIZE = new SIZEL({ cx: 600, cy: 370 });
const ENDING = '.bmp';

/** The picture, and the picture before the last change. */
let picture: HPS;
let previous: HPS;
let size = NEW_SIZE;
let path = '';
let isChanged = false;
let questions: Questions;
let tool: number = IDM_PENCIL;
let color = CLR_NEUTRAL;
let isSolid = false;
let drag: { from: POINTL; to: POINTL } | undefined;

function createMemorySpace(): HPS {
  const hdc = DevOpenDC(0, OD_MEMORY, '*', 0, null, NULLHANDLE);
  return GpiCreatePS(0, hdc, new SIZEL(), PU_PELS | GPIT_MICRO | GPIA_ASSOC);
}

function blankBitmap({ cx, cy }: SIZEL): HBITMAP {
  return GpiCreateBitmap(
    picture,
    new BITMAPINFOHEADER2({ cx, cy, cPlanes: 1, cBitCount: 24 }),
    0,
    null,
    null,
  );
}

function select(hps: HPS, hbm: HBITMAP): void {
  const old = GpiSetBitmap(hps, hbm);
  if (old) GpiDeleteBitmap(old);
}

function copy(to: HPS, from: HPS): void {
  const corners = [new POINTL(), new POINTL({ x: size.cx, y: size.cy }), new POINTL()];
  GpiBitBlt(to, from, 3, corners, ROP_SRCCOPY, BBO_IGNORE);
}

/** Without a bitmap, starts with a blank one. */
function startPicture(hbm?: HBITMAP): void {
  const header = new BITMAPINFOHEADER2(NEW_SIZE);
  if (hbm) GpiQueryBitmapInfoHeader(hbm, header);
  size = new SIZEL({ cx: header.cx, cy: header.cy });
  select(picture, hbm ?? blankBitmap(size));
  select(previous, blankBitmap(size));
  if (!hbm) GpiErase(picture);
  copy(previous, picture);
}

function drawFigure(hps: HPS, from: POINTL, to: POINTL, control: number): void {
  GpiMove(hps, from);
  if (tool === IDM_BOX) GpiBox(hps, control, to, 0, 0);
  else if (tool === IDM_ELLIPSE)
    GpiBox(hps, control, to, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  else GpiLine(hps, to);
}

/** Drawn a second time, the band is gone. */
function invertBand(hps: HPS): void {
  GpiSetMix(hps, FM_INVERT);
  if (drag && tool !== IDM_PENCIL) drawFigure(hps, drag.from, drag.to, DRO_OUTLINE);
}

function dragTo(hwnd: HWND, to: POINTL): void {
  if (!drag) return;
  if (tool === IDM_PENCIL) {
    drawFigure(picture, drag.to, to, DRO_OUTLINE);
    drag.to = to;
    return void WinInvalidateRect(hwnd, null, false);
  }
  const hps = WinGetPS(hwnd);
  invertBand(hps);
  drag.to = to;
  invertBand(hps);
  WinReleasePS(hps);
}

/** In RGB mode, since a picture that was loaded may have any colour. */
function floodFill(at: POINTL): void {
  const rgb = GpiQueryRGBColor(picture, 0, color);
  GpiSavePS(picture);
  GpiCreateLogColorTable(picture, 0, LCOLF_RGB, 0, 0, null);
  GpiSetColor(picture, rgb);
  GpiMove(picture, at);
  GpiFloodFill(picture, FF_SURFACE, GpiQueryPel(picture, at));
  GpiRestorePS(picture, -1);
}

function press(hwnd: HWND, at: POINTL): void {
  copy(previous, picture);
  isChanged = true;
  GpiSetColor(picture, color);
  if (tool === IDM_FILL) {
    floodFill(at);
  } else {
    drag = { from: at, to: at };
    if (tool === IDM_PENCIL) GpiSetPel(picture, at);
    WinSetCapture(HWND_DESKTOP, hwnd);
  }
  WinInvalidateRect(hwnd, null, false);
}

function release(hwnd: HWND): void {
  if (drag && tool !== IDM_PENCIL)
    drawFigure(picture, drag.from, drag.to, isSolid ? DRO_OUTLINEFILL : DRO_OUTLINE);
  drag = undefined;
  WinSetCapture(HWND_DESKTOP, NULLHANDLE);
  WinInvalidateRect(hwnd, null, false);
}

const setTitle = (hwnd: HWND, title: string) =>
  WinSetWindowText(WinQueryWindow(hwnd, QW_PARENT), title);

/** The picture is now that of this file, or without a name a new one. */
function belongTo(hwnd: HWND, name: string): void {
  [path, isChanged] = [name, false];
  setTitle(hwnd, name ? `Paint - ${name}` : 'Paint');
}

const onlyBitmaps: PFNWP = (hwnd, msg, mp1, mp2) =>
  msg === FDM_FILTER ? isBitmapFile(String(mp1)) : WinDefFileDlgProc(hwnd, msg, mp1, mp2);

function open(hwnd: HWND): void {
  const typed = questions.chooseFile(FDS_OPEN_DIALOG, {
    szFullFile: path,
    pfnDlgProc: onlyBitmaps,
  });
  const name = typed && !exists(typed) && exists(typed + ENDING) ? typed + ENDING : typed;
  if (name && questions.attempt(name, 'opened', () => startPicture(loadBitmap(picture, name))))
    belongTo(hwnd, name);
}

/** False if the picture was not saved. */
function save(hwnd: HWND): boolean {
  const name = questions.chooseTarget({ szFullFile: path, pfnDlgProc: onlyBitmaps }, ENDING);
  const isSaved =
    name !== '' && questions.attempt(name, 'saved', () => saveBitmap(picture, size, name));
  if (isSaved) belongTo(hwnd, name);
  return isSaved;
}

const mayDiscard = (hwnd: HWND) => !isChanged || questions.mayDiscard(() => save(hwnd));

function command(hwnd: HWND, id: number): void {
  if ((id === IDM_NEW || id === IDM_OPEN) && !mayDiscard(hwnd)) return;
  if (id === IDM_NEW) {
    startPicture();
    belongTo(hwnd, '');
  } else if (id === IDM_OPEN) open(hwnd);
  else if (id === IDM_SAVE) save(hwnd);
  else if (id === IDM_UNDO) [picture, previous, isChanged] = [previous, picture, true];
  else if (id === IDM_SOLID) isSolid = !isSolid;
  else if (id >= IDM_COLOR) color = id - IDM_COLOR;
  else tool = id;
  WinInvalidateRect(hwnd, null, false);
}

function checkItems(menu: HWND): void {
  const chosen = [tool, IDM_COLOR + color, isSolid && IDM_SOLID];
  for (let index = SHORT1FROMMR(WinSendMsg(menu, MM_QUERYITEMCOUNT, 0, 0)); index--;) {
    const id = SHORT1FROMMR(WinSendMsg(menu, MM_ITEMIDFROMPOSITION, index, 0));
    WinCheckMenuItem(menu, id, chosen.includes(id));
  }
}

function paint(hwnd: HWND): void {
  const area = new RECTL();
  const hps = WinBeginPaint(hwnd, NULLHANDLE, area);
  WinFillRect(hps, area, CLR_DARKGRAY);
  copy(hps, picture);
  invertBand(hps);
  WinEndPaint(hps);
}

function clientProc(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  const pointer = () => new POINTL({ x: SHORT(mp1), y: SHORT(SHORT2FROMMP(mp1)) });
  switch (msg) {
    case WM_CREATE:
      [picture, previous] = [createMemorySpace(), createMemorySpace()];
      startPicture();
      return false;
    case WM_BUTTON1DOWN:
    case WM_BUTTON1DBLCLK:
      press(hwnd, pointer());
      break;
    case WM_MOUSEMOVE:
      dragTo(hwnd, pointer());
      break;
    case WM_BUTTON1UP:
      release(hwnd);
      break;
    case WM_INITMENU:
      checkItems(HWNDFROMMP(mp2));
      break;
    case WM_COMMAND:
      command(hwnd, SHORT1FROMMP(mp1));
      break;
    case WM_PAINT:
      paint(hwnd);
      return 0;
  }
  return WinDefWindowProc(hwnd, msg, mp1, mp2);
}

export function main(): number {
  const hab = WinInitialize(0);
  WinCreateMsgQueue(hab, 0);
  WinRegisterClass(hab, 'Paint', clientProc, CS_SIZEREDRAW, 0);
  const [flags, client] = [ref(FCF_STANDARD), ref(NULLHANDLE)];
  const frame = WinCreateStdWindow(
    HWND_DESKTOP,
    WS_VISIBLE,
    flags,
    'Paint',
    'Paint',
    0,
    NULLHANDLE,
    ID_MAIN,
    client,
  );
  questions = new Questions(frame, 'Paint');
  runUntilAllowed(hab, () => mayDiscard(client.value));
  return 0;
}
