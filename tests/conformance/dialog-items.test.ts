// The functions and macros that work a dialog's items by their ids.

import { beforeEach, describe, expect, it } from 'vitest';
import { send, shownIn } from '../support/controls';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const [LABEL, NAME, SMALL, LARGE, BOLD, LIST] = [10, 11, 12, 13, 14, 16];
let dialog;

beforeEach(() => {
  desk.useResources(`DLGTEMPLATE 1 { DIALOG "", 1, 20, 10, 160, 120, WS_VISIBLE {
    LTEXT "Name", ${LABEL}, 4, 104, 32, 8
    ENTRYFIELD "Ann", ${NAME}, 40, 104, 80, 8
    AUTORADIOBUTTON "Small", ${SMALL}, 4, 88, 40, 10, WS_GROUP | WS_TABSTOP
    AUTORADIOBUTTON "Large", ${LARGE}, 48, 88, 40, 10
    AUTOCHECKBOX "Bold", ${BOLD}, 4, 72, 40, 10, WS_GROUP
    LISTBOX ${LIST}, 4, 4, 100, 60, WS_GROUP } }`);
  dialog = pm.WinLoadDlg(pm.HWND_DESKTOP, 0, null, 0, 1, null);
});

const item = (id) => pm.WinWindowFromID(dialog, id);

describe('an item', () => {
  it('is checked by WinCheckButton, which returns the state that it had', () => {
    expect(pm.WinCheckButton(dialog, BOLD, 1)).toBe(0);
    expect(send(item(BOLD), pm.BM_QUERYCHECK)).toBe(1);
    expect(pm.WinCheckButton(dialog, BOLD, 0)).toBe(1);
  });

  it('tells whether it is enabled', () => {
    pm.WinEnableWindow(item(BOLD), false);
    expect([NAME, BOLD].map((id) => pm.WinIsControlEnabled(dialog, id))).toEqual([true, false]);
  });

  it('is hidden and shown', () => {
    pm.WinShowControl(dialog, BOLD, false);
    expect(pm.WinIsWindowVisible(item(BOLD))).toBe(false);
    pm.WinShowControl(dialog, BOLD, true);
    expect(pm.WinIsWindowVisible(item(BOLD))).toBe(true);
  });

  it("tells its text's length without the closing zero", () => {
    expect([NAME, 99].map((id) => pm.WinQueryDlgItemTextLength(dialog, id))).toEqual([3, 0]);
  });

  it('is found among a range of ids, with NULLHANDLE for those that are missing', () => {
    const found = [];
    expect(pm.WinMultWindowFromIDs(dialog, found, BOLD, LIST)).toBe(2);
    expect(found).toEqual([item(BOLD), 0, item(LIST)]);
  });
});

describe('WinEnumDlgItem', () => {
  it.each([
    ['EDI_FIRSTTABITEM', BOLD, NAME],
    ['EDI_LASTTABITEM', NAME, LIST],
    ['EDI_NEXTTABITEM', NAME, SMALL],
    ['EDI_NEXTTABITEM', LIST, NAME],
    ['EDI_PREVTABITEM', NAME, LIST],
    ['EDI_FIRSTGROUPITEM', LARGE, SMALL],
    ['EDI_LASTGROUPITEM', SMALL, LARGE],
    ['EDI_NEXTGROUPITEM', LARGE, SMALL],
    ['EDI_PREVGROUPITEM', SMALL, LARGE],
  ])('goes with %s from %i to %i', (code, from, to) => {
    expect(pm.WinEnumDlgItem(dialog, item(from), pm[code])).toBe(item(to));
  });
});

describe('the macros for a list box', () => {
  function filled() {
    for (const text of ['one', 'two', 'three'])
      send(item(LIST), pm.LM_INSERTITEM, pm.LIT_END, text);
    return item(LIST);
  }

  it('insert an item, and return its index', () => {
    const list = filled();
    expect(pm.WinInsertLboxItem(list, 1, 'new')).toBe(1);
    expect(shownIn(desk, list)).toEqual(['one', 'new', 'two', 'three']);
  });

  it('delete an item, and return how many are left', () => {
    const list = filled();
    expect(pm.WinDeleteLboxItem(list, 0)).toBe(2);
    expect([pm.WinQueryLboxCount(list), shownIn(desk, list)]).toEqual([2, ['two', 'three']]);
  });

  it("change an item's text, and give as much of it as fits", () => {
    const [list, text] = [filled(), pm.ref('')];
    pm.WinSetLboxItemText(list, 1, 'second');
    expect(pm.WinQueryLboxItemTextLength(list, 1)).toBe(6);
    expect([pm.WinQueryLboxItemText(list, 1, text, 4), text.value]).toEqual([3, 'sec']);
  });

  it('give the selected item, or LIT_NONE', () => {
    const list = filled();
    expect(pm.WinQueryLboxSelectedItem(list)).toBe(pm.LIT_NONE);
    send(list, pm.LM_SELECTITEM, 2, true);
    expect(pm.WinQueryLboxSelectedItem(list)).toBe(2);
  });
});

it('substitutes what a window answers for %0 to %9, and % for %%', () => {
  const [{ client }, result] = [desk.frame(), pm.ref('')];
  desk.on(client, (_hwnd, msg, mp1) => (msg === pm.WM_SUBSTITUTESTRING ? `<${mp1}>` : undefined));
  expect(pm.WinSubstituteStrings(client, '%1 %x 5%% %9', 99, result)).toBe(13);
  expect(result.value).toBe('<1> %x 5% <9>');
});
