import { beforeEach, describe, expect, it } from 'vitest';
import { notices, placeOfItem, send, shownIn } from '../support/controls';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Cherry'];
let client;
beforeEach(() => void ({ client } = desk.frame()));

function filled(windowClass, style, texts = FRUIT) {
  const hwnd = desk.child(client, windowClass, { style, at: [10, 10, 150, 140] });
  for (const text of texts) send(hwnd, pm.LM_INSERTITEM, pm.LIT_END, text);
  pm.WinSetFocus(pm.HWND_DESKTOP, hwnd);
  return hwnd;
}

const selection = (list) =>
  FRUIT.flatMap((_, i) => (send(list, pm.LM_QUERYSELECTION, i - 1) === i ? i : []));

describe('the list box', () => {
  const list = (style = 0, texts = FRUIT) => filled(pm.WC_LISTBOX, style, texts);

  it.each([
    ['a double click', pm.WM_BUTTON1DBLCLK, (hwnd) => desk.doubleClick(hwnd, [20, 130])],
    [
      'a double click below the items',
      pm.WM_BUTTON1DBLCLK,
      (hwnd) => desk.doubleClick(hwnd, [20, 30]),
      40,
    ],
    ['a press of button 2', pm.WM_BUTTON2DOWN, (hwnd) => desk.mouseDown(hwnd, [20, 130], 2)],
    [
      'a click of button 2',
      pm.WM_BUTTON2CLICK,
      (hwnd) => desk.click(hwnd, [20, 130], { button: 2 }),
    ],
  ])("passes %s on to its owner, in the owner's coordinates", (_name, msg, action, y = 140) => {
    const hwnd = list(pm.LS_NOADJUSTPOS);
    desk.during(() => action(hwnd));
    expect(desk.received(msg, client).map(({ mp1 }) => mp1)).toEqual([pm.MPFROM2SHORT(30, y)]);
  });

  it('inserts at an index or in order, and keeps the selection on its item', () => {
    const hwnd = list();
    send(hwnd, pm.LM_SELECTITEM, 1, true);
    expect([
      send(hwnd, pm.LM_INSERTITEM, pm.LIT_SORTASCENDING, 'avocado'),
      send(hwnd, pm.LM_DELETEITEM, 4),
    ]).toEqual([1, 4]);
    expect([shownIn(desk, hwnd), selection(hwnd)]).toEqual([
      ['Apple', 'avocado', 'Banana', 'Blueberry'],
      [2],
    ]);
  });

  it('searches round from an item, for a whole text, a prefix or a part', () => {
    const hwnd = list();
    const search = (flags, from, text) =>
      send(hwnd, pm.LM_SEARCHSTRING, pm.MPFROM2SHORT(flags, from), text);
    expect([
      search(0, pm.LIT_FIRST, 'cherry'),
      search(pm.LSS_PREFIX, 2, 'b'),
      search(pm.LSS_SUBSTRING, 0, 'err'),
      search(pm.LSS_CASESENSITIVE, 0, 'cherry'),
    ]).toEqual([3, 1, 2, pm.LIT_NONE]);
  });

  it('tells its owner of a selection and of a double click', () => {
    const hwnd = list();
    expect(
      notices(desk, client, 'LN_', () => desk.doubleClick(hwnd, placeOfItem(desk, hwnd, 'Cherry'))),
    ).toEqual(['LN_SELECT', 'LN_ENTER']);
    desk.type('bb');
    expect(selection(hwnd)).toEqual([2]);
  });

  it.each([
    ['LS_MULTIPLESEL', ['Space', 'Down', 'Down', 'Space'], [0, 2]],
    ['LS_EXTENDEDSEL', ['Down', 'Down', 'Shift+End'], [1, 2, 3]],
  ])('selects by keys with %s', (style, keys, expected) => {
    const hwnd = list(pm[style]);
    desk.press(...keys);
    expect(selection(hwnd)).toEqual(expected);
  });

  it('holds 32,767 items, scrolls to the last, and then refuses more', () => {
    const hwnd = list(
      0,
      Array.from({ length: 0x7fff }, (_, i) => String(i)),
    );
    desk.press('End');
    expect([shownIn(desk, hwnd).at(-1), send(hwnd, pm.LM_INSERTITEM, pm.LIT_END, '')]).toEqual([
      '32766',
      pm.LIT_MEMERROR,
    ]);
  });

  it('scrolls sideways as far as its widest item with LS_HORZSCROLL', () => {
    const hwnd = list(pm.LS_HORZSCROLL, ['x'.repeat(80)]);
    expect(notices(desk, client, 'LN_', () => desk.press('Right'))).toEqual(['LN_SCROLL']);
    send(hwnd, pm.LM_DELETEALL);
    expect(notices(desk, client, 'LN_', () => desk.press('Right'))).toEqual([]);
  });

  it.each(['LM_QUERYITEMHANDLE', 'LM_SETITEMTEXT', 'LM_SELECTITEM', 'LM_SETTOPINDEX'])(
    'fails %s for an index past the end',
    (msg) => {
      expect([send(list(), pm[msg], 4), desk.lastError()]).toEqual([
        0,
        'PMERR_PARAMETER_OUT_OF_RANGE',
      ]);
    },
  );
});

describe('the combination box', () => {
  const combo = (style) => filled(pm.WC_COMBOBOX, style);

  it('drops its list, and takes the item that is clicked there', () => {
    const hwnd = combo(pm.CBS_DROPDOWN);
    const list = pm.WinWindowFromID(hwnd, pm.CBID_LIST);
    const told = notices(desk, client, 'CBN_', () => {
      desk.click(hwnd, [142, 130]);
      desk.click(list, placeOfItem(desk, list, 'Banana'));
    });
    expect(told).toEqual(['CBN_SHOWLIST', 'CBN_EFCHANGE', 'CBN_LBSELECT', 'CBN_ENTER']);
    expect([desk.textOf(hwnd), send(hwnd, pm.CBM_ISLISTSHOWING)]).toEqual(['Banana', false]);
  });

  it('closes its list on Esc, and on a click elsewhere', () => {
    const hwnd = combo(pm.CBS_DROPDOWN);
    for (const close of [() => desk.press('Esc'), () => desk.click(client, [300, 200])]) {
      desk.press('Alt+Down');
      expect(send(hwnd, pm.CBM_ISLISTSHOWING)).toBe(true);
      close();
      expect(send(hwnd, pm.CBM_ISLISTSHOWING)).toBe(false);
    }
  });

  it('selects an item that is typed in full, and highlights its field on CBM_HILITE', () => {
    const hwnd = combo(pm.CBS_SIMPLE);
    desk.type('cherry');
    expect([selection(hwnd), desk.textOf(hwnd)]).toEqual([[3], 'cherry']);
    expect([send(hwnd, pm.CBM_HILITE, true), send(hwnd, pm.CBM_HILITE, true)]).toEqual([
      true,
      false,
    ]);
  });

  it('picks by first letter and arrows with CBS_DROPDOWNLIST', () => {
    const hwnd = combo(pm.CBS_DROPDOWNLIST);
    desk.press('b', 'Down');
    expect(desk.textOf(hwnd)).toBe('Blueberry');
  });
});
