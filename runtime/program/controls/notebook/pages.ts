// Showing a page's window and its buttons.

import * as os2 from '../../../common/abi/constants';
import { PAGESELECTNOTIFY } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { heightOf, rectAt } from '../../../common/raster/rect';
import { shared, table } from '../../core/program';
import { optionalWindow } from '../../core/window';
import { changeFocus } from '../../win/placement/focus';
import { moveWindow, setPosition, swpFields } from '../../win/placement/position';
import { WinSetParent } from '../../win/placement/relations';
import { send } from '../../win/sending/send';
import { isOfClass } from '../../win/windows/classes';
import { layOutBook } from './layout';
import type { Notebook, Page } from './model';

const BUTTON_GAP = 6;

/** Puts the windows of the top page in their places, and hides all others. */
export function arrangeBook(book: Notebook): void {
  const { page: rect, buttonArea } = layOutBook(book, book.extent, true);
  const { top, pages, shownButtons: buttons } = book;
  const hadFocus = pages.some(
    ({ hwnd }) => hwnd !== top?.hwnd && hwnd && table.isWithin(shared.focus, hwnd),
  );
  if (hadFocus) changeFocus(book.hwnd);
  for (const hwnd of [...book.buttons, ...pages.flatMap((page) => [page.hwnd, ...page.buttons])]) {
    if (hwnd !== top?.hwnd && !buttons.includes(hwnd) && table.hasStyle(hwnd, os2.WS_VISIBLE))
      setPosition(hwnd, os2.SWP_HIDE);
  }
  let x = buttonArea.left;
  for (const hwnd of buttons) {
    const width = Math.max(table.extent(hwnd).right, 70);
    moveWindow(
      hwnd,
      rectAt(x, buttonArea.bottom + 2, width, heightOf(buttonArea) - 10),
      os2.SWP_SHOW,
    );
    x += width + BUTTON_GAP;
  }
  if (top?.hwnd)
    setPosition(
      top.hwnd,
      os2.SWP_MOVE | os2.SWP_SHOW | (top.style & os2.BKA_AUTOPAGESIZE ? os2.SWP_SIZE : 0),
      swpFields(rect),
    );
  book.redraw();
}

/** The window becomes the notebook's child. Its notebook buttons go to the button area, and still answer to it. */
export function attachWindow(book: Notebook, page: Page, hwnd: HWND): void {
  if (page.hwnd !== hwnd && table.exists(page.hwnd)) setPosition(page.hwnd, os2.SWP_HIDE);
  page.hwnd = optionalWindow(hwnd);
  if (!hwnd) return;
  setPosition(hwnd, os2.SWP_HIDE);
  WinSetParent(hwnd, book.hwnd, false);
  const isCommon = (child: HWND) =>
    isOfClass(child, os2.WC_BUTTON) &&
    (table.style(child) & os2.BS_PRIMARYSTYLES) === os2.BS_NOTEBOOKBUTTON;
  page.buttons = book.has(os2.BKS_BUTTONAREA) ? table.children(hwnd).filter(isCommon) : [];
  for (const button of page.buttons) {
    WinSetParent(button, book.hwnd, true);
    send(button, os2.BM_AUTOSIZE);
  }
  arrangeBook(book);
}

/** The owner may refuse, by setting the new page's id to 0 in BKN_PAGESELECTEDPENDING. */
export function turnTo(book: Notebook, page: Page): boolean {
  const notice = () =>
    new PAGESELECTNOTIFY({
      hwndBook: book.hwnd,
      ulPageIdCur: book.top?.id ?? 0,
      ulPageIdNew: page.id,
    });
  const [pending, done] = [notice(), notice()];
  book.notify(os2.BKN_PAGESELECTEDPENDING, pending);
  if (!pending.ulPageIdNew || !book.pages.includes(page)) return false;
  book.top = page;
  if (!page.hwnd && page.load) attachWindow(book, page, page.load());
  book.notify(os2.BKN_PAGESELECTED, done);
  if (book.exists) arrangeBook(book);
  return true;
}
