// WC_ENTRYFIELD

import * as os2 from '../../../common/abi/constants';
import { MRFROM2SHORT, SHORT, SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import { ENTRYFDATA, type SWP } from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import { centered, clamp, inset, widthOf } from '../../../common/raster/rect';
import { pointee } from '../../core/convert';
import { call } from '../../core/link';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { keyIn } from '../../win/input/keys';
import { removeCursor } from '../../win/painting/cursor';
import { rectOfSwp, swpFields } from '../../win/placement/position';
import { copyText, pastedText } from '../../win/system/clipboard';
import {
  controlData,
  defineControl,
  type Handlers,
  painting,
  passKeyOn,
  windowParams,
} from '../core/control';
import {
  drawSelectedText,
  editByKey,
  isInserting,
  selectingByMouse,
  selectionOf,
  showCaret,
} from '../core/editing';
import { Entry, ENTRY_MARGIN } from './model';

const MESSAGES = { cut: os2.EM_CUT, copy: os2.EM_COPY, paste: os2.EM_PASTE };
const MAX_LIMIT = 0x7fff;

function draw(entry: Entry, space: PresentationSpace): void {
  const { extent, well, first, start } = entry;
  const text = entry.shownText.slice(first);
  const row = centered(well, widthOf(well), space.font.height);
  const [from, to] = entry.showsSelection ? selectionOf(entry) : [0, 0];
  space.fill(extent, entry.fieldColor);
  if (entry.has(os2.ES_MARGIN)) space.part({ kind: 'edge', rect: extent, relief: 'field' });
  space.clipped(well, () =>
    drawSelectedText(entry, space, text, start, row, [from - first, to - first], entry.textColor),
  );
  showCaret(entry, start + space.font.width(text.slice(0, entry.cursor - first)), row, well);
}

function copy(entry: Entry): boolean {
  const text = entry.slice(...selectionOf(entry));
  return text !== '' && !entry.has(os2.ES_UNREADABLE) && copyText(text);
}

const clear = (entry: Entry) => entry.edit(...selectionOf(entry), '');

function setLimit(entry: Entry, limit: number): true {
  entry.limit = Math.min(limit, MAX_LIMIT);
  if (entry.length > entry.limit) entry.change(entry.slice(0, entry.limit), entry.cursor);
  return true;
}

function applyData(entry: Entry, given: MPARAM): void {
  const data = controlData(ENTRYFDATA, given);
  if (!data?.cchEditLimit) return;
  setLimit(entry, data.cchEditLimit);
  entry.select(data.ichMinSel, data.ichMaxSel);
}

const messages: Handlers<Entry> = {
  [os2.EM_QUERYCHANGED](entry) {
    const { isChanged } = entry;
    entry.isChanged = false;
    return isChanged;
  },
  [os2.EM_QUERYSEL]: (entry) => MRFROM2SHORT(...selectionOf(entry)),
  [os2.EM_SETSEL](entry, mp1) {
    entry.select(SHORT1FROMMP(mp1), SHORT2FROMMP(mp1));
    return true;
  },
  [os2.EM_SETTEXTLIMIT]: (entry, mp1) => setLimit(entry, SHORT1FROMMP(mp1)),
  [os2.EM_COPY]: copy,
  [os2.EM_CUT]: (entry) => copy(entry) && clear(entry),
  [os2.EM_CLEAR]: clear,
  [os2.EM_PASTE](entry) {
    const [from, to] = selectionOf(entry);
    const text = pastedText()
      .split(/[\r\n]/)[0]
      .slice(0, Math.max(entry.limit - entry.length + to - from, 1));
    return text !== '' && entry.edit(from, to, text);
  },
  [os2.EM_QUERYFIRSTCHAR]: (entry) => entry.first,
  [os2.EM_SETFIRSTCHAR](entry, mp1) {
    entry.first = clamp(SHORT(mp1), 0, entry.length);
    entry.redraw();
    entry.notify(os2.EN_SCROLL);
    return true;
  },
  [os2.EM_QUERYREADONLY]: (entry) => entry.isReadOnly,
  [os2.EM_SETREADONLY](entry, mp1) {
    const { isReadOnly } = entry;
    entry.setStyle(os2.ES_READONLY, SHORT1FROMMP(mp1) !== 0);
    return isReadOnly;
  },
  [os2.EM_SETINSERTMODE](entry, mp1) {
    const old = isInserting();
    call('setSystemValue', os2.SV_INSERTMODE, Number(SHORT1FROMMP(mp1) !== 0));
    entry.redraw();
    return old;
  },
};

const asWindow: Handlers<Entry> = {
  ...painting(draw),
  ...selectingByMouse<Entry>(),
  ...windowParams<Entry>({
    getText: (entry) => entry.text,
    setText: (entry, text) => entry.change(text.slice(0, entry.limit), 0),
    getData: (entry) =>
      new ENTRYFDATA({
        cchEditLimit: entry.limit,
        ichMinSel: selectionOf(entry)[0],
        ichMaxSel: selectionOf(entry)[1],
      }),
    setData: applyData,
    describe: (entry) => entry.shownText,
  }),
  [os2.WM_CREATE](entry, mp1) {
    applyData(entry, mp1);
    entry.describe({ text: entry.shownText });
  },
  // The size that is asked for is that of the text. The margin lies around it.
  [os2.WM_ADJUSTWINDOWPOS](entry, mp1) {
    const swp = pointee<SWP>(mp1);
    if (!(swp.fl & os2.SWP_SIZE)) return;
    if (entry.has(os2.ES_AUTOSIZE) && swp.cx < 0) swp.cx = entry.font.width(entry.text) + 2;
    if (entry.has(os2.ES_AUTOSIZE) && swp.cy < 0) swp.cy = entry.font.height;
    if (entry.has(os2.ES_MARGIN))
      Object.assign(
        swp,
        swpFields(inset(rectOfSwp(swp), swp.fl & os2.SWP_MOVE ? -ENTRY_MARGIN : 0)),
      );
  },
  [os2.WM_SETFOCUS](entry, _other, hasFocus) {
    if (!hasFocus) removeCursor(entry.hwnd);
    entry.redraw();
    entry.notify(hasFocus ? os2.EN_SETFOCUS : os2.EN_KILLFOCUS);
  },
  [os2.WM_SETSELECTION](entry, mp1) {
    entry.showsSelection = SHORT1FROMMP(mp1) !== 0;
    entry.redraw();
  },
  [os2.WM_CHAR](entry, mp1, mp2, msg) {
    const [key, wasInserting] = [keyIn(mp1, mp2), isInserting()];
    if (!editByKey(entry, key, MESSAGES)) return passKeyOn(entry, mp1, mp2, msg);
    if (wasInserting !== isInserting()) entry.notify(os2.EN_INSERTMODETOGGLE);
    return true;
  },
  [os2.WM_QUERYDLGCODE]: () => os2.DLGC_ENTRYFIELD,
};

export const ENTRY_CLASS = defineControl({
  name: os2.WC_ENTRYFIELD,
  style: os2.CS_SIZEREDRAW | os2.CS_SYNCPAINT,
  create: (hwnd, { pszText }) => new Entry(hwnd, pszText ?? ''),
  handlers: { ...asWindow, ...messages },
});
