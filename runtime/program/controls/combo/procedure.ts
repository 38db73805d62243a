// WC_COMBOBOX: an entry field and a list box, whose messages it passes on.

import * as os2 from '../../../common/abi/constants';
import { LONG, MPFROM2SHORT, SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import type { HWND } from '../../../common/abi/types';
import { holds, type Rect, rectAt } from '../../../common/raster/rect';
import { originIn } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { pointIn } from '../../core/convert';
import { shared, table } from '../../core/program';
import { keyIn } from '../../win/input/keys';
import { WinEnableWindow } from '../../win/placement/enable';
import { changeFocus } from '../../win/placement/focus';
import { moveWindow, WinShowWindow } from '../../win/placement/position';
import { WinSetParent } from '../../win/placement/relations';
import { send } from '../../win/sending/send';
import { setText, textOf } from '../../win/windows/text';
import { WinSubclassWindow } from '../../win/windows/words';
import {
  Control,
  createPart,
  defineControl,
  forMessages,
  type Handler,
  modelOf,
  painting,
  passKeyOn,
} from '../core/control';
import { isEnterKey } from '../core/selection';
import { keptOnScreen } from '../dialog/template';
import { ENTRY_MARGIN } from '../entry/model';
import { takeListKey } from '../list/input';
import { ListBox } from '../list/model';
import { listMessages } from '../list/procedure';

const BUTTON_WIDTH = 17;

class ComboBox extends Control {
  /** One part is being set from the other, which is not to answer. */
  isCopying = false;

  constructor(
    hwnd: HWND,
    readonly entry: HWND,
    readonly list: HWND,
  ) {
    super(hwnd);
  }

  static create(hwnd: HWND, text: string): ComboBox {
    const isReadOnly = table.hasStyle(hwnd, os2.CBS_DROPDOWNLIST);
    const entryStyle = os2.ES_AUTOSCROLL | os2.ES_MARGIN | (isReadOnly ? os2.ES_READONLY : 0);
    const listStyle = os2.LS_NOADJUSTPOS | (table.style(hwnd) & os2.LS_HORZSCROLL);
    const entry = createPart(hwnd, os2.WC_ENTRYFIELD, os2.CBID_EDIT, entryStyle, text);
    const list = createPart(hwnd, os2.WC_LISTBOX, os2.CBID_LIST, listStyle);
    const combo = new ComboBox(hwnd, entry, list);
    if (combo.drops) WinShowWindow(list, false);
    if (isReadOnly) send(entry, os2.EM_SETTEXTLIMIT, 0x7fff);
    return combo;
  }

  override created(): void {
    this.arrange();
  }

  get drops(): boolean {
    return this.has(os2.CBS_DROPDOWN | os2.CBS_DROPDOWNLIST);
  }
  get isDropped(): boolean {
    return table.parent(this.list) === DESKTOP;
  }

  /** The window is as high as it is with its list down. This is the part that always shows. */
  get row(): Rect {
    return { ...this.extent, bottom: this.extent.top - this.font.height - 2 * ENTRY_MARGIN };
  }
  get button(): Rect {
    return { ...this.row, left: this.extent.right - (this.drops ? BUTTON_WIDTH : 0) };
  }

  arrange(): void {
    moveWindow(this.entry, { ...this.row, right: this.button.left }, os2.SWP_NOADJUST);
    if (!this.isDropped) moveWindow(this.list, { ...this.extent, top: this.row.bottom });
  }

  copying(work: () => void): void {
    if (this.isCopying) return;
    this.isCopying = true;
    try {
      work();
    } finally {
      this.isCopying = false;
    }
  }
}

function showList(combo: ComboBox, isShown: boolean): true {
  const { list, row } = combo;
  if (!combo.drops || isShown === combo.isDropped) return true;
  if (isShown) combo.notify(os2.CBN_SHOWLIST);
  WinShowWindow(list, false);
  WinSetParent(list, isShown ? DESKTOP : combo.hwnd, false);
  modelOf(list, ListBox)?.setCapture(isShown);
  if (isShown) {
    const { x, y } = originIn(table, combo.hwnd);
    const height = Math.max(row.bottom, 3 * combo.font.height + 4);
    moveWindow(
      list,
      keptOnScreen(rectAt(x, y + row.bottom - height, row.right, height)),
      os2.SWP_SHOW,
    );
    const box = modelOf(list, ListBox);
    box?.scroll((axis) => axis.reveal(box.cursorIndex, box.cursorIndex + 1));
  }
  combo.redraw();
  return true;
}

function takeSelection(combo: ComboBox): void {
  const [item] = modelOf(combo.list, ListBox)?.selection.items ?? [];
  if (!item) return;
  setText(combo.entry, item.text);
  if (shared.focus === combo.entry) send(combo.entry, os2.EM_SETSEL, MPFROM2SHORT(0, 0x7fff));
}

/** The list scrolls to what is typed, and selects an item that is typed in full. */
function followText(combo: ComboBox): void {
  const text = textOf(combo.entry);
  const find = (flags: number) =>
    LONG(send(combo.list, os2.LM_SEARCHSTRING, MPFROM2SHORT(flags, os2.LIT_FIRST), text));
  send(combo.list, os2.LM_SELECTITEM, find(0), 1);
  if (find(os2.LSS_PREFIX) >= 0) send(combo.list, os2.LM_SETTOPINDEX, find(os2.LSS_PREFIX));
}

function relay(combo: ComboBox, part: number, code: number): void {
  if (part === os2.CBID_EDIT && code === os2.EN_CHANGE) {
    combo.describe({ text: textOf(combo.entry) });
    combo.copying(() => followText(combo));
    combo.notify(os2.CBN_EFCHANGE);
  } else if (part === os2.CBID_EDIT) {
    if (code === os2.EN_SCROLL) combo.notify(os2.CBN_EFSCROLL);
    if (code === os2.EN_KILLFOCUS) showList(combo, false);
  } else if (code === os2.LN_SELECT) {
    combo.copying(() => {
      takeSelection(combo);
      combo.notify(os2.CBN_LBSELECT);
    });
  } else if (code === os2.LN_ENTER) {
    showList(combo, false);
    combo.notify(os2.CBN_ENTER);
  } else if (code === os2.LN_SCROLL) combo.notify(os2.CBN_LBSCROLL);
}

const toggle: Handler<ComboBox> = (combo) => {
  changeFocus(combo.entry);
  return showList(combo, !combo.isDropped);
};

/** Keys that the entry field has no use for. */
const takeKey: Handler<ComboBox> = (combo, mp1, mp2, msg) => {
  const key = keyIn(mp1, mp2);
  const list = modelOf(combo.list, ListBox);
  if (key.isDown && key.alt && key.virtualKey === os2.VK_DOWN) return toggle(combo, mp1, mp2, msg);
  if (key.isDown && combo.isDropped && key.virtualKey === os2.VK_ESC) return showList(combo, false);
  if (key.isDown && combo.isDropped && isEnterKey(key)) {
    relay(combo, os2.CBID_LIST, os2.LN_ENTER);
    return true;
  }
  return (list && takeListKey(list, key)) || passKeyOn(combo, mp1, mp2, msg);
};

const messagesFrom = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

export const COMBO_CLASS = defineControl({
  name: os2.WC_COMBOBOX,
  style: os2.CS_SIZEREDRAW | os2.CS_HITTEST | os2.CS_CLIPCHILDREN | os2.CS_SYNCPAINT,
  create: (hwnd, { pszText }) => ComboBox.create(hwnd, pszText ?? ''),
  handlers: {
    ...painting<ComboBox>(
      (combo, space) =>
        combo.drops &&
        space.part({
          kind: 'arrowButton',
          rect: combo.button,
          direction: 'down',
          pressed: combo.isDropped,
          disabled: combo.isDisabled,
        }),
    ),
    ...forMessages<ComboBox>(
      [
        ...messagesFrom(os2.EM_QUERYCHANGED, os2.EM_SETINSERTMODE),
        os2.WM_SETWINDOWPARAMS,
        os2.WM_QUERYWINDOWPARAMS,
      ],
      (combo, mp1, mp2, msg) => send(combo.entry, msg, mp1, mp2),
    ),
    ...forMessages<ComboBox>(Object.keys(listMessages).map(Number), (combo, mp1, mp2, msg) =>
      send(combo.list, msg, mp1, mp2),
    ),
    ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], toggle),
    // A field that cannot be typed in leaves its clicks and keys to the list.
    [os2.WM_CREATE](combo) {
      if (!combo.has(os2.CBS_DROPDOWNLIST)) return;
      const plain = WinSubclassWindow(combo.entry, (hwnd, msg, mp1, mp2) =>
        [os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK, os2.WM_CHAR, os2.WM_MOUSEMOVE].includes(msg)
          ? send(combo.hwnd, msg, mp1, mp2)
          : plain(hwnd, msg, mp1, mp2),
      );
    },
    [os2.WM_DESTROY]: (combo) => void showList(combo, false),
    ...forMessages<ComboBox>([os2.WM_SIZE, os2.WM_PRESPARAMCHANGED], (combo) => combo.arrange()),
    [os2.WM_HITTEST]: (combo, mp1) =>
      combo.isDisabled
        ? os2.HT_ERROR
        : holds(combo.row, pointIn(mp1))
          ? os2.HT_NORMAL
          : os2.HT_TRANSPARENT,
    [os2.WM_ENABLE](combo, isEnabled) {
      for (const part of [combo.entry, combo.list]) WinEnableWindow(part, Boolean(isEnabled));
      combo.redraw();
    },
    [os2.WM_SETFOCUS](combo, _other, hasFocus) {
      if (hasFocus) changeFocus(combo.entry);
    },
    [os2.WM_CHAR]: takeKey,
    [os2.WM_CONTROL]: (combo, mp1) => relay(combo, SHORT1FROMMP(mp1), SHORT2FROMMP(mp1)),
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_ENTRYFIELD,
    [os2.CBM_SHOWLIST]: (combo, mp1) => showList(combo, SHORT1FROMMP(mp1) !== 0),
    [os2.CBM_HILITE](combo, mp1) {
      const selection = () => send(combo.entry, os2.EM_QUERYSEL);
      const old = selection();
      send(combo.entry, os2.EM_SETSEL, MPFROM2SHORT(0, SHORT1FROMMP(mp1) ? 0x7fff : 0));
      return selection() !== old;
    },
    [os2.CBM_ISLISTSHOWING]: (combo) => !combo.drops || combo.isDropped,
  },
});
