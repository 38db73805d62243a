import * as os2 from '../../../common/abi/constants';
import { LONG, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { check, fail } from '../../../common/abi/pm-error';
import {
  type BOOKPAGEINFO,
  type BOOKTEXT,
  BTNCDATA,
  DELETENOTIFY,
  type NOTEBOOKBUTTON,
} from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import { WHITE } from '../../../common/raster/pixmap';
import { type Rect, rectAt } from '../../../common/raster/rect';
import { elementsOf, offerText, pointee, rectOf, textIn, toRectl } from '../../core/convert';
import { table } from '../../core/program';
import { defaultColor } from '../../gpi/core/colors';
import { requireResource, withResourceModule } from '../../modules/resources';
import { setPosition } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { createWindow, destroyWindow } from '../../win/windows/create';
import type { Handler, Handlers } from '../core/control';
import { WinCreateDlg } from '../dialog/dialogs';
import { layOutBook } from './layout';
import { isMajor, isMinor, type Notebook, type Page } from './model';
import { arrangeBook, attachWindow, turnTo } from './pages';

const INVALID = os2.BOOKERR_INVALID_PARAMETERS;

/** A handler that changes the page whose id is mp1. */
function changing(change: (page: Page, mp2: MPARAM, book: Notebook) => unknown): Handler<Notebook> {
  return (book, mp1, mp2) => {
    change(book.page(mp1), mp2, book);
    book.redraw();
    return true;
  };
}

const insertPage: Handler<Notebook> = (book, mp1, mp2) => {
  const { pages } = book;
  const order = SHORT2FROMMP(mp2);
  const index =
    order === os2.BKA_FIRST
      ? 0
      : order === os2.BKA_LAST
        ? pages.length
        : pages.indexOf(book.page(mp1)) + Number(order === os2.BKA_NEXT);
  const page = {
    id: ++book.lastId,
    style: SHORT1FROMMP(mp2),
    hwnd: 0,
    data: 0,
    status: '',
    bitmap: 0,
    buttons: [],
  };
  pages.splice(index, 0, page);
  if (!book.top || (book.top === pages[1] && !index && !book.top.hwnd)) book.top = page;
  arrangeBook(book);
  return page.id;
};

const deletePages: Handler<Notebook> = (book, mp1, mp2) => {
  const { pages } = book;
  const page = SHORT1FROMMP(mp2) === os2.BKA_ALL ? undefined : book.page(mp1);
  const doomed = !page
    ? [...pages]
    : SHORT1FROMMP(mp2) === os2.BKA_TAB
      ? book.from(page, (other) => isMajor(other) || (isMinor(page) && isMinor(other)))
      : [page];
  const index = pages.indexOf(doomed[0]);
  for (const each of doomed) {
    pages.splice(pages.indexOf(each), 1);
    for (const hwnd of [each.hwnd, ...each.buttons])
      if (table.exists(hwnd)) setPosition(hwnd, os2.SWP_HIDE);
    book.notify(
      os2.BKN_PAGEDELETED,
      new DELETENOTIFY({
        hwndBook: book.hwnd,
        hwndPage: each.hwnd,
        ulAppPageData: ULONG(each.data),
        hbmTab: each.bitmap,
      }),
    );
  }
  if (book.top && doomed.includes(book.top)) {
    book.top = undefined;
    if (pages.length) turnTo(book, pages[Math.min(index, pages.length - 1)]);
  }
  arrangeBook(book);
  return true;
};

const queryPageId: Handler<Notebook> = (book, mp1, mp2) => {
  const { pages } = book;
  const [order, style] = [SHORT1FROMMP(mp2), SHORT2FROMMP(mp2)];
  if (order === os2.BKA_TOP) return book.top?.id ?? 0;
  const at =
    order === os2.BKA_NEXT || order === os2.BKA_PREV ? pages.indexOf(book.page(mp1, INVALID)) : 0;
  const candidates =
    {
      [os2.BKA_FIRST]: pages,
      [os2.BKA_LAST]: [...pages].reverse(),
      [os2.BKA_NEXT]: pages.slice(at + 1),
      [os2.BKA_PREV]: pages.slice(0, at).reverse(),
    }[order] ?? fail(os2.PMERR_INVALID_PARM, INVALID);
  return candidates.find((page) => !style || page.style & style)?.id ?? 0;
};

const calcPageRect: Handler<Notebook> = (book, mp1, mp2) => {
  const [given, trial] = [rectOf(pointee(mp1)), rectAt(0, 0, 0x1000, 0x1000)];
  const { page } = layOutBook(book, trial);
  const sign = mp2 ? 1 : -1;
  const moved = (edge: keyof Rect) => given[edge] + sign * (page[edge] - trial[edge]);
  return !!toRectl(
    { left: moved('left'), bottom: moved('bottom'), right: moved('right'), top: moved('top') },
    pointee(mp1),
  );
};

function setPageInfo(page: Page, given: MPARAM, book: Notebook): void {
  const info = { ...pointee<BOOKPAGEINFO>(given) };
  const has = (flags: number) => (info.fl & flags) !== 0;
  if (has(os2.BFA_PAGEDATA)) page.data = info.ulPageData;
  if (has(os2.BFA_STATUSLINE)) page.status = textIn(info.pszStatusLine);
  if (has(os2.BFA_MAJORTABTEXT | os2.BFA_MINORTABTEXT))
    page.text = textIn(has(os2.BFA_MAJORTABTEXT) ? info.pszMajorTab : info.pszMinorTab);
  if (has(os2.BFA_MAJORTABBITMAP | os2.BFA_MINORTABBITMAP))
    page.bitmap = info.hbmMajorTab || info.hbmMinorTab;
  if (has(os2.BFA_PAGEFROMHWND)) attachWindow(book, page, info.hwndPage);
  if (!has(os2.BFA_PAGEFROMDLGRES | os2.BFA_PAGEFROMDLGTEMPLATE)) return;
  const template =
    info.pdlgtPage && has(os2.BFA_PAGEFROMDLGTEMPLATE)
      ? info.pdlgtPage
      : requireResource(info.hmodPageDlg, os2.RT_DIALOG, info.idPageDlg);
  page.load = () =>
    withResourceModule(info.hmodPageDlg, () =>
      WinCreateDlg(book.hwnd, 0, info.pfnPageDlgProc, template, info.pPageDlgCreateParams),
    );
  if (info.bLoadDlg || page === book.top) attachWindow(book, page, page.load());
}

function giveText(text: string, target: MPARAM): number {
  const { pString, textLen } = pointee<BOOKTEXT>(target);
  return offerText(pString, textLen, text);
}

export const bookMessages: Handlers<Notebook> = {
  [os2.BKM_INSERTPAGE]: insertPage,
  [os2.BKM_DELETEPAGE]: deletePages,
  [os2.BKM_QUERYPAGEID]: queryPageId,
  [os2.BKM_CALCPAGERECT]: calcPageRect,
  [os2.BKM_TURNTOPAGE]: (book, mp1) => turnTo(book, book.page(mp1)),
  [os2.BKM_QUERYPAGECOUNT](book, mp1, mp2) {
    const first = mp1 ? book.page(mp1, INVALID) : book.pages.at(0);
    return first
      ? book.from(
          first,
          ({ style }) => (style & SHORT1FROMMP(mp2) & (os2.BKA_MAJOR | os2.BKA_MINOR)) !== 0,
        ).length
      : 0;
  },
  [os2.BKM_INVALIDATETABS](book) {
    book.redraw();
    return true;
  },
  [os2.BKM_SETPAGEDATA]: changing((page, data) => (page.data = data)),
  [os2.BKM_SETPAGEWINDOWHWND]: changing((page, hwnd, book) =>
    attachWindow(book, page, ULONG(hwnd)),
  ),
  [os2.BKM_SETSTATUSLINETEXT]: changing((page, text) => (page.status = textIn(text))),
  [os2.BKM_SETTABTEXT]: changing((page, text) =>
    Object.assign(page, { text: textIn(text), bitmap: 0 }),
  ),
  [os2.BKM_SETTABBITMAP]: changing((page, bitmap) => (page.bitmap = ULONG(bitmap))),
  [os2.BKM_SETTABCOLOR]: changing(
    (page, color) =>
      (page.color = LONG(color) === os2.BKA_AUTOCOLOR ? undefined : LONG(color) & WHITE),
  ),
  [os2.BKM_SETPAGEINFO]: changing(setPageInfo),
  [os2.BKM_QUERYPAGEINFO](book, mp1, mp2) {
    const { hwnd, data, bitmap, status, text = '' } = book.page(mp1);
    Object.assign(pointee<BOOKPAGEINFO>(mp2), {
      hwndPage: hwnd,
      ulPageData: ULONG(data),
      hbmMajorTab: bitmap,
      hbmMinorTab: bitmap,
      cbStatusLine: status.length,
      cbMajorTab: text.length,
      cbMinorTab: text.length,
    });
    return true;
  },
  [os2.BKM_QUERYPAGEDATA]: (book, mp1) => book.page(mp1, INVALID).data,
  [os2.BKM_QUERYPAGEWINDOWHWND]: (book, mp1) => book.page(mp1, INVALID).hwnd,
  [os2.BKM_QUERYPAGESTYLE]: (book, mp1) => book.page(mp1, INVALID).style,
  [os2.BKM_QUERYTABBITMAP]: (book, mp1) => book.page(mp1, INVALID).bitmap,
  [os2.BKM_QUERYTABTEXT]: (book, mp1, mp2) => giveText(book.page(mp1, INVALID).text ?? '', mp2),
  [os2.BKM_QUERYSTATUSLINETEXT]: (book, mp1, mp2) => giveText(book.page(mp1, INVALID).status, mp2),
  [os2.BKM_SETDIMENSIONS](book, mp1, mp2) {
    const name =
      (
        {
          [os2.BKA_MAJORTAB]: 'major',
          [os2.BKA_MINORTAB]: 'minor',
          [os2.BKA_PAGEBUTTON]: 'button',
        } as const
      )[SHORT1FROMMP(mp2)] ?? fail(os2.PMERR_INVALID_PARM);
    book.sizes[name] = { x: SHORT1FROMMP(mp1), y: SHORT2FROMMP(mp1) };
    arrangeBook(book);
    book.notify(os2.BKN_NEWPAGESIZE);
    return true;
  },
  // Each attribute for an index lies just below the one for RGB.
  [os2.BKM_SETNOTEBOOKCOLORS](book, mp1, mp2) {
    const attribute = SHORT1FROMMP(mp2);
    const rgb = attribute % 2 || LONG(mp1) < 0 ? defaultColor(LONG(mp1)) : LONG(mp1) & WHITE;
    check(rgb !== undefined && attribute >= 1 && attribute <= os2.BKA_FOREGROUNDMINORCOLOR);
    book.colors.set(attribute + (attribute % 2), rgb);
    book.redraw();
    return true;
  },
  [os2.BKM_SETNOTEBOOKBUTTONS](book, mp1, mp2) {
    check(book.has(os2.BKS_BUTTONAREA));
    const wanted = elementsOf(pointee<NOTEBOOKBUTTON[]>(mp2 || []), ULONG(mp1));
    book.buttons.forEach(destroyWindow);
    book.buttons = wanted.map(({ pszText, idButton, flStyle, hImage }) =>
      createWindow({
        parent: book.hwnd,
        owner: book.hwnd,
        windowClass: os2.WC_BUTTON,
        id: idButton,
        text: pszText,
        style: (flStyle & ~os2.BS_PRIMARYSTYLES) | os2.BS_NOTEBOOKBUTTON | os2.WS_TABSTOP,
        controlData: new BTNCDATA({ hImage }),
      }),
    );
    for (const button of book.buttons) send(button, os2.BM_AUTOSIZE);
    arrangeBook(book);
    return true;
  },
};
