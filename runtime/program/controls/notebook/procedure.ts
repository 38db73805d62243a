// WC_NOTEBOOK

import * as os2 from '../../../common/abi/constants';
import type { QMSG } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { hasMnemonic } from '../../../common/base/mnemonics';
import { holds, type Rect } from '../../../common/raster/rect';
import { pointee, pointIn } from '../../core/convert';
import { focusItem } from '../../win/input/dialog-keys';
import { isUsable, nextTabStop } from '../../win/input/dialog-order';
import { type Key, keyIn } from '../../win/input/keys';
import { changeFocus } from '../../win/placement/focus';
import { send } from '../../win/sending/send';
import { textOf } from '../../win/windows/text';
import {
  byDefault,
  defineControl,
  forMessages,
  type Handler,
  painting,
  passKeyOn,
} from '../core/control';
import { layOutBook } from './layout';
import { bookMessages } from './messages';
import { isMajor, isMinor, Notebook, type Page } from './model';
import { arrangeBook, turnTo } from './pages';
import { drawBook } from './view';

const press: Handler<Notebook> = (book, mp1) => {
  const { tabs, arrows } = layOutBook(book);
  const isHit = ({ rect }: { rect: Rect }) => holds(rect, pointIn(mp1));
  const [arrow, tab] = [arrows.find(isHit), tabs.find(isHit)];
  changeFocus(book.hwnd);
  if (arrow && !arrow.isDisabled) arrow.press();
  else if (tab && tab.page !== book.top) turnTo(book, tab.page);
  book.redraw();
  return true;
};

function pageFor(book: Notebook, key: Key): Page | undefined {
  const { pages, top, section } = book;
  const majors = pages.filter(isMajor);
  const [at, tab] = [top ? pages.indexOf(top) : 0, majors.indexOf(section[0])];
  if (key.character > ' ')
    return [...majors, ...section.filter(isMinor)].find(({ text = '' }) =>
      hasMnemonic(text, key.character),
    );
  return {
    [os2.VK_PAGEDOWN]: pages[at + 1],
    [os2.VK_PAGEUP]: pages[at - 1],
    [os2.VK_HOME]: pages[0],
    [os2.VK_END]: pages.at(-1),
    [os2.VK_RIGHT]: majors[tab + 1],
    [os2.VK_DOWN]: majors[tab + 1],
    [os2.VK_LEFT]: majors[tab - 1],
    [os2.VK_UP]: majors[tab - 1],
  }[key.virtualKey];
}

/** Tab and Alt+Down go into the page. */
const takeKey: Handler<Notebook> = (book, mp1, mp2, msg) => {
  const key = keyIn(mp1, mp2);
  const goesIn = key.virtualKey === os2.VK_TAB || (key.alt && key.virtualKey === os2.VK_DOWN);
  const inside =
    key.isDown &&
    goesIn &&
    book.hasFocus &&
    book.top?.hwnd &&
    (nextTabStop(book.top.hwnd, 0) || (key.alt ? book.top.hwnd : 0));
  const page = key.isDown && book.hasFocus ? pageFor(book, key) : undefined;
  if (inside) focusItem(inside);
  else if (page) turnTo(book, page);
  else return passKeyOn(book, mp1, mp2, msg);
  return true;
};

export const NOTEBOOK_CLASS = defineControl({
  name: os2.WC_NOTEBOOK,
  style: os2.CS_SIZEREDRAW | os2.CS_CLIPCHILDREN,
  create: (hwnd) => new Notebook(hwnd),
  handlers: {
    ...painting(drawBook),
    ...bookMessages,
    ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], press),
    [os2.WM_CHAR]: takeKey,
    // From anywhere in a page, Alt+Up leads to the tabs, Alt with PageUp or PageDown turns the page,
    // and Alt with a mnemonic clicks a button of the button area.
    [os2.WM_TRANSLATEACCEL](book, mp1, mp2, msg) {
      const qmsg = pointee<QMSG>(mp1);
      const key = keyIn(qmsg.mp1, qmsg.mp2);
      if (!key.isDown || !key.alt) return byDefault(book, mp1, mp2, msg);
      const isNamed = (hwnd: HWND) =>
        key.character > ' ' && isUsable(hwnd) && hasMnemonic(textOf(hwnd), key.character);
      const button = book.shownButtons.find(isNamed);
      if (!button && ![os2.VK_UP, os2.VK_PAGEUP, os2.VK_PAGEDOWN].includes(key.virtualKey))
        return byDefault(book, mp1, mp2, msg);
      if (button) send(button, os2.BM_CLICK, 1);
      else changeFocus(book.hwnd);
      qmsg.hwnd = book.hwnd;
      if (button || key.virtualKey === os2.VK_UP) qmsg.msg = os2.WM_NULL;
      return true;
    },
    [os2.WM_SIZE](book) {
      arrangeBook(book);
      book.notify(os2.BKN_NEWPAGESIZE);
    },
    [os2.WM_PRESPARAMCHANGED]: arrangeBook,
    [os2.WM_SETFOCUS]: (book) => book.redraw(),
    [os2.WM_COMMAND]: (book, mp1, mp2, msg) => send(book.top?.hwnd || book.owner, msg, mp1, mp2),
    [os2.WM_HELP]: (book, mp1, mp2, msg) =>
      (book.hasFocus && book.notify(os2.BKN_HELP, book.top?.id ?? 0)) ||
      byDefault(book, mp1, mp2, msg),
  },
});
