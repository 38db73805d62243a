// A text editor: a multi-line entry field, with the file dialog and the font dialog.

import * as pm from 'pmdesk/os2';
import { Questions, runUntilAllowed } from '../file-kit/questions';
import { Document } from './document';
import * as ids from './editor.rc';

let frame = pm.NULLHANDLE;
let mle = pm.NULLHANDLE;
let questions: Questions;
let document: Document;
const wanted = pm.ref('');

const edit = (msg: number, mp1: pm.MPARAM = 0, mp2: pm.MPARAM = 0) =>
  pm.WinSendMsg(mle, msg, mp1, mp2);

/** Each item's id is IDM_CODEPAGE and the code page's number. */
function checkCodepage(menu: pm.HWND): void {
  for (let index = pm.SHORT1FROMMR(pm.WinSendMsg(menu, pm.MM_QUERYITEMCOUNT, 0, 0)); index--;) {
    const id = pm.SHORT1FROMMR(pm.WinSendMsg(menu, pm.MM_ITEMIDFROMPOSITION, index, 0));
    pm.WinCheckMenuItem(menu, id, id === ids.IDM_CODEPAGE + document.codepage);
  }
}

function findProc(hwnd: pm.HWND, msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): pm.MRESULT {
  if (msg === pm.WM_INITDLG) pm.WinSetDlgItemText(hwnd, ids.ID_WANTED, wanted.value);
  if (msg === pm.WM_COMMAND && mp1 === pm.DID_OK)
    pm.WinQueryDlgItemText(hwnd, ids.ID_WANTED, 256, wanted);
  return pm.WinDefDlgProc(hwnd, msg, mp1, mp2);
}

function findNext(): void {
  const at = pm.LONGFROMMR(edit(pm.MLM_QUERYSEL, pm.MLFQS_MAXSEL));
  const search = new pm.MLE_SEARCHDATA({ pchFind: wanted.value, iptStart: at, iptStop: at });
  if (!edit(pm.MLM_SEARCH, pm.MLFSEARCH_SELECTMATCH, search))
    questions.ask(`"${wanted.value}" was not found.`, pm.MB_INFORMATION);
}

const font = new pm.FONTDLG({
  fl: pm.FNTS_CENTER,
  pszFamilyname: pm.ref('Helv'),
  usFamilyBufLen: pm.FACESIZE,
});

const COMMANDS: Record<number, (() => void) | undefined> = {
  [ids.IDM_NEW]() {
    if (document.mayDiscard()) document.load('');
  },
  [ids.IDM_OPEN]: () => document.open(),
  [ids.IDM_SAVE]: () => document.save(),
  [ids.IDM_SAVE_AS]: () => document.saveAs(),
  [ids.IDM_UNDO]: () => edit(pm.MLM_UNDO),
  [ids.IDM_CUT]: () => edit(pm.MLM_CUT),
  [ids.IDM_COPY]: () => edit(pm.MLM_COPY),
  [ids.IDM_PASTE]: () => edit(pm.MLM_PASTE),
  [ids.IDM_FIND]() {
    if (
      pm.WinDlgBox(pm.HWND_DESKTOP, frame, findProc, pm.NULLHANDLE, ids.IDD_FIND, null) ===
      pm.DID_OK
    )
      findNext();
  },
  [ids.IDM_AGAIN]: findNext,
  [ids.IDM_WRAP]() {
    const wraps = !edit(pm.MLM_QUERYWRAP);
    edit(pm.MLM_SETWRAP, wraps);
    pm.WinCheckMenuItem(pm.WinWindowFromID(frame, pm.FID_MENU), ids.IDM_WRAP, wraps);
  },
  [ids.IDM_FONT]() {
    pm.WinFontDlg(pm.HWND_DESKTOP, frame, font);
    if (font.lReturn === pm.DID_OK) edit(pm.MLM_SETFONT, font.fAttrs);
  },
};

function clientProc(hwnd: pm.HWND, msg: number, mp1: pm.MPARAM, mp2: pm.MPARAM): pm.MRESULT {
  switch (msg) {
    case pm.WM_CREATE: {
      const style = pm.WS_VISIBLE | pm.MLS_WORDWRAP | pm.MLS_VSCROLL | pm.MLS_HSCROLL;
      mle = pm.WinCreateWindow(
        hwnd,
        pm.WC_MLE,
        '',
        style,
        0,
        0,
        0,
        0,
        hwnd,
        pm.HWND_TOP,
        1,
        null,
        null,
      );
      return false;
    }
    case pm.WM_SIZE:
      return pm.WinSetWindowPos(
        mle,
        0,
        0,
        0,
        pm.SHORT1FROMMP(mp2),
        pm.SHORT2FROMMP(mp2),
        pm.SWP_MOVE | pm.SWP_SIZE,
      );
    case pm.WM_INITMENU:
      if (pm.SHORT1FROMMP(mp1) === ids.IDM_CODEPAGE) checkCodepage(pm.HWNDFROMMP(mp2));
      return 0;
    case pm.WM_COMMAND: {
      const id = pm.SHORT1FROMMP(mp1);
      if (id > ids.IDM_CODEPAGE) document.useCodepage(id - ids.IDM_CODEPAGE);
      else COMMANDS[id]?.();
      return 0;
    }
  }
  return pm.WinDefWindowProc(hwnd, msg, mp1, mp2);
}

export function main(argv: string[]): number {
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  pm.WinRegisterClass(hab, 'Editor', clientProc, pm.CS_CLIPCHILDREN, 0);
  frame = pm.WinCreateStdWindow(
    pm.HWND_DESKTOP,
    pm.WS_VISIBLE,
    pm.ref(pm.FCF_STANDARD),
    'Editor',
    '',
    0,
    0,
    ids.ID_MAIN,
    null,
  );
  pm.WinSetFocus(pm.HWND_DESKTOP, mle);
  questions = new Questions(frame, 'Editor');
  document = new Document(frame, mle, questions);
  if (argv[1]) document.load(argv[1]);
  runUntilAllowed(hab, () => document.mayDiscard());
  return 0;
}
