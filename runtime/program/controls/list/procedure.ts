// WC_LISTBOX

import * as os2 from '../../../common/abi/constants';
import { SHORT, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import type { LBOXINFO, SWP } from '../../../common/abi/structs';
import type { MPARAM, MRESULT, Ref } from '../../../common/abi/types';
import { offerText, pointee, stringsIn, textIn } from '../../core/convert';
import { defineControl, type Handler, type Handlers, painting } from '../core/control';
import { nextMatch } from '../core/selection';
import { listInput } from './input';
import { ListBox, type ListItem, MAX_ITEMS } from './model';
import { drawList } from './view';

const collator = new Intl.Collator('en', { sensitivity: 'accent' });

function sortedPlace({ order }: ListBox, text: string, direction: number): number {
  let [low, high] = [0, order.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (direction * collator.compare(order[middle].text, text) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function insert(list: ListBox, place: number, text: string): number {
  const { order } = list;
  if (order.length >= MAX_ITEMS) return os2.LIT_MEMERROR;
  if (place < os2.LIT_SORTDESCENDING) fail(os2.PMERR_PARAMETER_OUT_OF_RANGE, os2.LIT_ERROR);
  const index =
    place === os2.LIT_END
      ? order.length
      : place < 0
        ? sortedPlace(list, text, place === os2.LIT_SORTASCENDING ? 1 : -1)
        : Math.min(place, order.length);
  if (index === order.length) order.push({ text, handle: 0 });
  else order.splice(index, 0, { text, handle: 0 });
  if (list.horizontal.bar) list.measureItem(index);
  list.redraw();
  return index;
}

/** A handler for the item whose index is in the low word of mp1. */
function withItem(
  failure: number,
  handle: (list: ListBox, item: ListItem, mp1: MPARAM, mp2: MPARAM) => MRESULT,
): Handler<ListBox> {
  return (list, mp1, mp2) =>
    handle(
      list,
      list.order[SHORT(mp1)] ?? fail(os2.PMERR_PARAMETER_OUT_OF_RANGE, failure),
      mp1,
      mp2,
    );
}

const select = withItem(0, (list, item, _index, mp2) => {
  const isOn = SHORT1FROMMP(mp2) !== 0;
  if (!isOn) return list.selection.set(item, false);
  list.selection.moveCursor(item);
  if (list.selectionMode === 'single') list.selection.only([item]);
  list.selection.set(item, true);
  return true;
});

function search({ order }: ListBox, flags: number, from: number, wanted: string): number {
  const fold = (text: string) => (flags & os2.LSS_CASESENSITIVE ? text : text.toLowerCase());
  const sought = fold(wanted);
  return nextMatch(order, Math.max(from, -1), ({ text }) =>
    flags & os2.LSS_SUBSTRING
      ? fold(text).includes(sought)
      : flags & os2.LSS_PREFIX
        ? fold(text).startsWith(sought)
        : fold(text) === sought,
  );
}

export const listMessages: Handlers<ListBox> = {
  [os2.LM_INSERTITEM]: (list, mp1, mp2) => insert(list, SHORT(mp1), textIn(mp2)),
  [os2.LM_INSERTMULTITEMS](list, mp1, mp2) {
    const { lItemIndex, ulItemCount } = pointee<LBOXINFO>(mp1);
    const count = Math.min(ulItemCount, MAX_ITEMS - list.order.length);
    const texts = mp2 ? stringsIn(mp2, count) : new Array<string>(count).fill('');
    texts.forEach((text, i) => insert(list, lItemIndex < 0 ? lItemIndex : lItemIndex + i, text));
    return texts.length;
  },
  [os2.LM_DELETEITEM](list, mp1) {
    const [item] = SHORT(mp1) < 0 ? [] : list.order.splice(SHORT(mp1), 1);
    if (!item) fail(os2.PMERR_PARAMETER_OUT_OF_RANGE, list.order.length);
    list.selection.forget(item);
    list.redraw();
    return list.order.length;
  },
  [os2.LM_DELETEALL](list) {
    for (const item of list.order.splice(0)) list.selection.forget(item);
    list.contentWidth = 0;
    list.unmeasured = [];
    list.measure();
    list.redraw();
    return true;
  },
  [os2.LM_QUERYITEMCOUNT]: (list) => list.order.length,
  [os2.LM_QUERYITEMTEXT]: withItem(0, (_list, { text }, mp1, mp2) =>
    offerText(mp2 as Ref<string>, SHORT2FROMMP(mp1), text),
  ),
  [os2.LM_QUERYITEMTEXTLENGTH]: withItem(os2.LIT_ERROR, (_list, { text }) => text.length),
  [os2.LM_SETITEMTEXT]: withItem(0, (list, item, mp1, mp2) => {
    item.text = textIn(mp2);
    if (list.horizontal.bar) list.measureItem(SHORT(mp1));
    list.redraw();
    return true;
  }),
  [os2.LM_QUERYITEMHANDLE]: withItem(0, (_list, { handle }) => handle),
  [os2.LM_SETITEMHANDLE]: withItem(0, (_list, item, _index, handle) => {
    item.handle = handle;
    return true;
  }),
  [os2.LM_SELECTITEM]: (list, mp1, mp2, msg) =>
    list.selecting(() => {
      if (SHORT(mp1) !== os2.LIT_NONE) return select(list, mp1, mp2, msg);
      list.selection.only([]);
      return true;
    }),
  [os2.LM_QUERYSELECTION](list, mp1) {
    const { order, selection } = list;
    if (SHORT(mp1) === os2.LIT_CURSOR) return list.cursorIndex;
    const from = list.selectionMode === 'single' ? 0 : Math.max(SHORT(mp1) + 1, 0);
    for (let index = from; selection.items.size && index < order.length; index++)
      if (selection.items.has(order[index])) return index;
    return os2.LIT_NONE;
  },
  [os2.LM_SEARCHSTRING]: (list, mp1, mp2) =>
    search(list, SHORT1FROMMP(mp1), SHORT(SHORT2FROMMP(mp1)), textIn(mp2)),
  [os2.LM_QUERYTOPINDEX](list) {
    list.measure();
    return list.order.length ? list.vertical.position : os2.LIT_NONE;
  },
  [os2.LM_SETTOPINDEX]: withItem(0, (list, _item, mp1) => {
    list.scroll((axis) => axis.scrollTo(SHORT(mp1)));
    return true;
  }),
  [os2.LM_SETITEMHEIGHT](list, mp1) {
    list.ownHeight = SHORT1FROMMP(mp1);
    list.redraw();
    return true;
  },
  [os2.LM_SETITEMWIDTH](list, mp1) {
    list.contentWidth = ULONG(mp1);
    list.redraw();
    return true;
  },
};

export const LIST_CLASS = defineControl({
  name: os2.WC_LISTBOX,
  style: os2.CS_SIZEREDRAW | os2.CS_CLIPCHILDREN,
  create: ListBox.create,
  handlers: {
    ...painting(drawList),
    ...listMessages,
    ...listInput,
    [os2.WM_CREATE]: (list) => list.measureItem(0),
    [os2.WM_PRESPARAMCHANGED](list) {
      if (list.horizontal.bar && !list.has(os2.LS_OWNERDRAW)) {
        list.contentWidth = 0;
        list.unmeasured = list.order.map(({ text }) => text);
      }
      list.redraw();
    },
    [os2.WM_SIZE]: (list) => list.arrange(),
    // Only whole items show, unless LS_NOADJUSTPOS is set. The top edge stays.
    [os2.WM_ADJUSTWINDOWPOS](list, mp1) {
      const swp = pointee<SWP>(mp1);
      const room = swp.cy - 4 - list.horizontal.thickness;
      const spare =
        swp.fl & os2.SWP_SIZE && !list.has(os2.LS_NOADJUSTPOS) && room > list.itemHeight
          ? room % list.itemHeight
          : 0;
      if (spare)
        Object.assign(swp, { y: swp.y + spare, cy: swp.cy - spare, fl: swp.fl | os2.SWP_MOVE });
    },
  },
});
