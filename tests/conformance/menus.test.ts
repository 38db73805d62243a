import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { plainImage } from '../support/images';

const desk = useDesktop();
const [FILE, NEW, OPEN, SAVE, RECENT, FIRST, SECOND] = [10, 11, 12, 13, 14, 15, 16];
const [VIEW, GRID, STAY, GO, HELP] = [20, 21, 22, 30, 40];
const RED = 0xff0000;
const SCRIPT = `
  BITMAP 7 "red.bmp"
  MENU 1 {
    SUBMENU "~File", 10 {
      MENUITEM "~New\\tCtrl+N", 11
      MENUITEM "~Open", 12
      MENUITEM SEPARATOR
      MENUITEM "~Save", 13, MIS_TEXT, MIA_DISABLED
      SUBMENU "~Recent", 14 { MENUITEM "~1", 15  MENUITEM "~2", 16 }
    }
    SUBMENU "~View", 20 {
      MENUITEM "~Grid", 21, MIS_TEXT, MIA_CHECKED
      MENUITEM "~Stay", 22, MIS_TEXT, MIA_NODISMISS
      MENUITEM "#7", 23, MIS_BITMAP
    }
    MENUITEM "~Go!", 30
    MENUITEM "~Help", 40, MIS_HELP | MIS_BUTTONSEPARATOR
  }
  MENU 2 { MENUITEM "~Cut", 51  MENUITEM "~Paste", 52 }
  ACCELTABLE 1 {
    "n", 11, CHAR, CONTROL
    "s", 13, CHAR, CONTROL
    "+", 30, CHAR
    VK_F3, SC_MAXIMIZE, VIRTUALKEY, SYSCOMMAND
    VK_F5, 12, VIRTUALKEY, SHIFT
    VK_F6, 9, VIRTUALKEY, HELP
  }`;

let frame, client, bar;
beforeEach(() => {
  desk.useResources(SCRIPT, { 'red.bmp': plainImage('bitmap', RED, 20, 10) });
  const flags = pm.FCF_STANDARD & ~pm.FCF_ICON & ~pm.FCF_SHELLPOSITION;
  ({ frame, client } = desk.frame({ flags, id: 1, at: [100, 300, 400, 300] }));
  bar = pm.WinWindowFromID(frame, pm.FID_MENU);
});

const anywhere = (id) => pm.MPFROM2SHORT(id, true);
const ask = (msg, mp1 = 0, mp2 = 0, menu = bar) => pm.WinSendMsg(menu, msg, mp1, mp2);
function itemOf(id, menu = bar) {
  const item = new pm.MENUITEM();
  return ask(pm.MM_QUERYITEM, anywhere(id), item, menu) ? item : undefined;
}
const submenu = (id, menu = bar) => itemOf(id, menu).hwndSubMenu;
const isOpen = (id, menu = bar) => pm.WinIsWindowVisible(submenu(id, menu));
const selected = (menu = bar) => pm.SHORT(ask(pm.MM_QUERYSELITEMID, anywhere(0), 0, menu));
function rectOf(menu, id) {
  const rect = new pm.RECTL();
  ask(pm.MM_QUERYITEMRECT, id, rect, menu);
  return rect;
}
function middle(menu, id) {
  const { xLeft, xRight, yBottom, yTop } = rectOf(menu, id);
  return [menu, [(xLeft + xRight) >> 1, (yBottom + yTop) >> 1]];
}
const click = (menu, id) => desk.click(...middle(menu, id));
const commands = () => desk.received(pm.WM_COMMAND, client).map(({ mp1 }) => mp1);
const has = (style) => (pm.WinQueryWindowULong(frame, pm.QWL_STYLE) & style) !== 0;

describe('a menu and the mouse', () => {
  it('opens below its item, and posts the command of the item that is clicked', () => {
    click(bar, FILE);
    const top = desk.pointOn(submenu(FILE), [0, desk.placeOf(submenu(FILE))[3]]);
    expect(top).toEqual(desk.pointOn(bar, [0, rectOf(bar, FILE).yBottom]));
    click(submenu(FILE), OPEN);
    expect(desk.received(pm.WM_COMMAND)).toMatchObject([
      { hwnd: client, mp1: OPEN, mp2: pm.MPFROM2SHORT(pm.CMDSRC_MENU, true) },
    ]);
    expect(isOpen(FILE)).toBe(false);
  });

  it('keeps all of the click that chooses from the window beneath', () => {
    const clicks = () =>
      [pm.WM_BUTTON1CLICK, pm.WM_SINGLESELECT].map((msg) => desk.received(msg, client).length);
    click(bar, FILE);
    click(submenu(FILE), OPEN);
    expect(clicks()).toEqual([0, 0]);
    desk.click(client, [350, 20]);
    expect(clicks()).toEqual([1, 1]);
  });

  it('chooses by pressing, dragging and releasing', () => {
    desk.mouseDown(...middle(bar, VIEW));
    desk.move(...middle(bar, FILE));
    desk.move(...middle(submenu(FILE), RECENT));
    desk.mouseUp(...middle(submenu(RECENT), SECOND));
    expect(commands()).toEqual([SECOND]);
  });

  it('closes at a second click on its item, and at a click elsewhere, leaving no trace', () => {
    const before = desk.picture().pixels.join();
    for (const close of [() => click(bar, FILE), () => desk.click(client, [350, 20])]) {
      click(bar, FILE);
      expect(isOpen(FILE)).toBe(true);
      close();
      expect(desk.picture().pixels.join() === before).toBe(true);
      expect(pm.WinQueryCapture(pm.HWND_DESKTOP)).toBe(0);
    }
    expect(commands()).toEqual([]);
  });

  it('stays open at a disabled item, and after one with MIA_NODISMISS', () => {
    click(bar, FILE);
    click(submenu(FILE), SAVE);
    expect(isOpen(FILE)).toBe(true);
    click(bar, VIEW);
    click(submenu(VIEW), STAY);
    expect([isOpen(VIEW), commands()]).toEqual([true, [STAY]]);
  });

  it('posts at once for an item of the bar, and WM_HELP for MIS_HELP', () => {
    desk.spy(frame);
    click(bar, GO);
    click(bar, HELP);
    expect(commands()).toEqual([GO]);
    expect(desk.received(pm.WM_HELP, frame)).toMatchObject([{ mp1: HELP }]);
    expect(rectOf(bar, HELP).xRight).toBe(desk.placeOf(bar)[2]);
  });

  it('chooses the default of a conditional cascade, which only its arrow opens', () => {
    pm.WinSetWindowBits(submenu(RECENT), pm.QWL_STYLE, -1, pm.MS_CONDITIONALCASCADE);
    ask(pm.MM_SETDEFAULTITEMID, SECOND, 0, submenu(RECENT));
    expect(ask(pm.MM_QUERYDEFAULTITEMID, 0, 0, submenu(RECENT))).toBe(SECOND);
    click(bar, FILE);
    click(submenu(FILE), RECENT);
    expect(commands()).toEqual([SECOND]);
    click(bar, FILE);
    const { xRight, yBottom } = rectOf(submenu(FILE), RECENT);
    desk.click(submenu(FILE), [xRight - 4, yBottom + 4]);
    expect(isOpen(RECENT)).toBe(true);
  });
});

describe('a menu and the keyboard', () => {
  it.each([
    ['F10 Down Enter', NEW],
    ['Alt Enter Down Enter', OPEN],
    ['Alt+f o', OPEN],
    ['F10 f r 2', SECOND],
    ['Alt+f Up Right Down Enter', SECOND],
    ['Alt+f Right Enter', GRID],
    ['Alt+f End Right Left Home Enter', NEW],
    ['Alt+v Esc Left Down Enter', NEW],
    ['Alt+g', GO],
  ])('%s chooses item %d', (keys, id) => {
    desk.press(...keys.split(' '));
    expect(commands()).toEqual([id]);
    expect(pm.WinQueryFocus(pm.HWND_DESKTOP)).toBe(client);
  });

  it('skips separators, but not disabled items', () => {
    desk.press('Alt+f', 'Down', 'Down');
    expect(selected()).toBe(SAVE);
  });

  it.each(['Esc Esc', 'F10', 'Alt'])(
    'is left with %s, and the frame stays active throughout',
    (keys) => {
      const names = desk.messagesDuring(() => desk.press('Alt+f', ...keys.split(' ')), client);
      expect([selected(), pm.WinQueryFocus(pm.HWND_DESKTOP)]).toEqual([pm.MIT_NONE, client]);
      expect(names).not.toContain('WM_ACTIVATE');
      expect(names).not.toContain('WM_SETSELECTION');
    },
  );

  it('reaches the system menu from the ends of the bar', () => {
    desk.press('Alt+f', 'Left');
    expect(isOpen(pm.SC_SYSMENU, pm.WinWindowFromID(frame, pm.FID_SYSMENU))).toBe(true);
    desk.press('Right');
    expect(isOpen(FILE)).toBe(true);
  });

  it('closes when another frame is activated', () => {
    desk.press('Alt+f');
    const other = desk.frame();
    expect([isOpen(FILE), pm.WinQueryFocus(pm.HWND_DESKTOP)]).toEqual([false, other.client]);
  });
});

describe("a menu's notifications", () => {
  it('reach the client in order', () => {
    const told = desk
      .during(() => desk.press('Alt+f', 'o'), client)
      .filter(({ name }) => /MENU|COMMAND/.test(name))
      .map(({ name, mp1 }) => [name, pm.SHORT1FROMMP(mp1), pm.SHORT2FROMMP(mp1)]);
    expect(told).toEqual([
      ['WM_INITMENU', pm.FID_MENU, 0],
      ['WM_MENUSELECT', FILE, 0],
      ['WM_INITMENU', FILE, 0],
      ['WM_MENUSELECT', NEW, 0],
      ['WM_MENUSELECT', OPEN, 0],
      ['WM_MENUSELECT', OPEN, 1],
      ['WM_MENUEND', FILE, 0],
      ['WM_MENUEND', pm.FID_MENU, 0],
      ['WM_COMMAND', OPEN, 0],
    ]);
  });

  it('let the owner refuse a choice, which leaves the menu open', () => {
    desk.on(client, (_hwnd, msg) => (msg === pm.WM_MENUSELECT ? false : undefined));
    desk.press('Alt+f', 'o');
    expect([commands(), isOpen(FILE)]).toEqual([[], true]);
  });

  it.each(['WM_INITMENU', 'WM_MENUSELECT', 'WM_MENUEND'])(
    'may have the frame destroyed in %s',
    (name) => {
      desk.on(client, (_hwnd, msg) => void (msg === pm[name] && pm.WinDestroyWindow(frame)));
      desk.press('Alt+f', 'o');
      expect(pm.WinQueryWindow(pm.HWND_DESKTOP, pm.QW_TOP)).toBe(0);
      expect(pm.WinQueryCapture(pm.HWND_DESKTOP)).toBe(0);
    },
  );

  it('have the client measure and draw an item with MIS_OWNERDRAW', () => {
    const states = [];
    desk.on(client, (_hwnd, msg, _id, item) => {
      if (msg === pm.WM_MEASUREITEM) return !Object.assign(item.rclItem, { xRight: 200, yTop: 30 });
      if (msg !== pm.WM_DRAWITEM) return undefined;
      states.push([item.idItem, item.hItem, item.fsAttribute]);
      item.fsAttribute = item.fsAttributeOld = 0;
      return pm.WinFillRect(item.hps, item.rclItem, pm.CLR_RED);
    });
    const item = new pm.MENUITEM({ iPosition: 0, afStyle: pm.MIS_OWNERDRAW, id: 19, hItem: 77 });
    ask(pm.MM_INSERTITEM, item, 0, submenu(FILE));
    desk.press('Alt+f');
    expect(desk.count(submenu(FILE), RED)).toBe(200 * 30);
    expect(states).toContainEqual([19, 77, pm.MIA_HILITED]);
  });
});

describe('the MM_ messages', () => {
  it('count, and turn ids into positions and back', () => {
    expect(ask(pm.MM_QUERYITEMCOUNT)).toBe(4);
    expect(ask(pm.MM_ITEMPOSITIONFROMID, anywhere(SAVE))).toBe(3);
    expect(pm.SHORT(ask(pm.MM_ITEMPOSITIONFROMID, SAVE))).toBe(pm.MIT_NONE);
    expect(ask(pm.MM_ITEMIDFROMPOSITION, 1)).toBe(VIEW);
    expect(pm.SHORT(ask(pm.MM_ITEMIDFROMPOSITION, 4))).toBe(pm.MIT_ERROR);
  });

  it('set and query text, cut to the buffer', () => {
    const text = pm.ref('');
    pm.WinSetMenuItemText(bar, OPEN, '~Fetch');
    expect(ask(pm.MM_QUERYITEMTEXTLENGTH, OPEN)).toBe(6);
    expect([ask(pm.MM_QUERYITEMTEXT, pm.MPFROM2SHORT(OPEN, 4), text), text.value]).toEqual([
      3,
      '~Fe',
    ]);
  });

  it('change only the attributes in the mask', () => {
    pm.WinEnableMenuItem(bar, GRID, false);
    expect(itemOf(GRID).afAttribute).toBe(pm.MIA_CHECKED | pm.MIA_DISABLED);
    pm.WinCheckMenuItem(bar, GRID, false);
    expect([pm.WinIsMenuItemChecked(bar, GRID), pm.WinIsMenuItemEnabled(bar, GRID)]).toEqual([
      false,
      false,
    ]);
    expect([NEW, SAVE, 99].map((id) => pm.WinIsMenuItemValid(bar, id))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('destroy the submenu of a deleted item, and keep that of a removed one', () => {
    const [file, view] = [itemOf(FILE), itemOf(VIEW)];
    expect([ask(pm.MM_DELETEITEM, FILE), ask(pm.MM_REMOVEITEM, VIEW)]).toEqual([3, 2]);
    expect([file, view].map((item) => pm.WinIsWindow(desk.hab, item.hwndSubMenu))).toEqual([
      false,
      true,
    ]);
    view.iPosition = pm.MIT_END;
    expect(ask(pm.MM_INSERTITEM, view, '~Look')).toBe(2);
    desk.press('Alt+l', 'g');
    expect(commands()).toEqual([GRID]);
  });

  it('give an item a submenu that was made empty', () => {
    const hwndSubMenu = pm.WinCreateMenu(pm.HWND_OBJECT, null);
    ask(pm.MM_INSERTITEM, new pm.MENUITEM({ afStyle: pm.MIS_TEXT, id: 31 }), '~Far', hwndSubMenu);
    ask(
      pm.MM_SETITEM,
      0,
      new pm.MENUITEM({ id: GO, afStyle: pm.MIS_SUBMENU | pm.MIS_TEXT, hwndSubMenu }),
    );
    desk.press('Alt+g', 'f');
    expect(commands()).toEqual([31]);
  });

  it('select an item with those above it, and choose it when told to dismiss', () => {
    pm.WinPostMsg(bar, pm.MM_STARTMENUMODE, 0, 0);
    desk.pump();
    ask(pm.MM_SELECTITEM, anywhere(SECOND));
    expect([selected(), isOpen(FILE), isOpen(RECENT)]).toEqual([SECOND, true, true]);
    ask(pm.MM_SELECTITEM, anywhere(FIRST), pm.MPFROM2SHORT(0, true));
    desk.pump();
    expect([commands(), isOpen(FILE)]).toEqual([[FIRST], false]);
  });

  it('end menu mode', () => {
    desk.press('Alt+f');
    ask(pm.MM_ENDMENUMODE, 1);
    expect(isOpen(FILE)).toBe(false);
  });

  it("show a template's bitmap, and another after MM_SETITEMHANDLE", () => {
    desk.press('Alt+v');
    expect(desk.count(submenu(VIEW), RED)).toBe(200);
    ask(pm.MM_SETITEMHANDLE, 23, pm.GpiLoadBitmap(pm.WinGetPS(client), 0, 7, 10, 10));
    expect(desk.count(submenu(VIEW), RED)).toBe(100);
  });

  it('make the frame give a bar a second row when it needs one', () => {
    const height = desk.placeOf(client)[3];
    ask(pm.MM_INSERTITEM, new pm.MENUITEM({ afStyle: pm.MIS_TEXT, id: 60 }), 'wide '.repeat(10));
    expect(desk.placeOf(client)[3]).toBe(height - 20);
  });
});

describe('WinPopupMenu', () => {
  const show = (menu, x, y, id = 0, flags = 0) =>
    pm.WinPopupMenu(client, client, menu, x, y, id, flags | pm.PU_KEYBOARD | pm.PU_MOUSEBUTTON1);

  it.each(['HWND_OBJECT', 'HWND_DESKTOP', 'the client'])(
    'shows a menu of %s, again and again',
    (parent) => {
      const menu = pm.WinLoadMenu(pm[parent] ?? client, 0, 2);
      show(menu, 30, 40);
      expect(desk.pointOn(menu, [0, 0])).toEqual(desk.pointOn(client, [30, 40]));
      click(menu, 52);
      show(menu, 30, 40);
      desk.press('c');
      expect([commands(), pm.WinIsWindowVisible(menu)]).toEqual([[52, 51], false]);
    },
  );

  it('puts an item under the point and selects it, but waits for a new click', () => {
    const menu = pm.WinLoadMenu(pm.HWND_OBJECT, 0, 2);
    desk.mouseDown(client, [90, 90], 2);
    show(menu, 90, 90, 52, pm.PU_POSITIONONITEM);
    desk.mouseUp(client, [90, 90], 2);
    expect(desk.pointOn(...middle(menu, 52))).toEqual(desk.pointOn(client, [90, 90]));
    expect([selected(menu), commands()]).toEqual([52, []]);
  });

  it('takes the release of the button that it was told is down as a choice', () => {
    const menu = pm.WinLoadMenu(pm.HWND_OBJECT, 0, 2);
    desk.mouseDown(client, [90, 90], 2);
    show(menu, 90, 90, 52, pm.PU_POSITIONONITEM | pm.PU_MOUSEBUTTON2DOWN | pm.PU_MOUSEBUTTON2);
    desk.mouseUp(client, [90, 90], 2);
    expect(commands()).toEqual([52]);
  });

  it('opens the submenus that lead to the item to select', () => {
    desk.useResources(
      'MENU 9 { MENUITEM "A", 91 SUBMENU "B", 92 { MENUITEM "C", 93 MENUITEM "D", 94 } }',
    );
    show(pm.WinLoadMenu(pm.HWND_OBJECT, 0, 9), 90, 90, 94, pm.PU_SELECTITEM);
    desk.press('Enter');
    expect(commands()).toEqual([94]);
  });

  it('keeps to the screen only as the flags say', () => {
    const menu = pm.WinLoadMenu(pm.HWND_OBJECT, 0, 2);
    show(menu, -900, -900, 0, pm.PU_HCONSTRAIN);
    expect(desk.placeOf(menu).slice(0, 2)).toEqual([0, -596]);
  });

  it('shows a submenu of the action bar, which then still works there', () => {
    show(submenu(VIEW), 0, 0);
    desk.press('g', 'Alt+v', 'g');
    expect(commands()).toEqual([GRID, GRID]);
  });
});

describe('accelerators', () => {
  it.each([
    ['Ctrl+n', [NEW]],
    ['Plus', [GO]],
    ['Shift+F5', [OPEN]],
    ['n', []],
    ['F5', []],
    ['Ctrl+Alt+n', []],
  ])('turn %s into the commands %j', (keys, ids) => {
    desk.press(keys);
    expect(commands()).toEqual(ids);
  });

  it('name themselves as the source, and take the key from the window', () => {
    desk.press('Shift+F5');
    expect(desk.received(pm.WM_COMMAND)[0].mp2).toBe(pm.CMDSRC_ACCELERATOR);
    const downs = desk.received(pm.WM_CHAR).filter(({ mp1 }) => !(mp1 & pm.KC_KEYUP));
    expect(downs.map(({ mp2 }) => pm.SHORT2FROMMP(mp2))).toEqual([pm.VK_SHIFT]);
  });

  it('give no command whose item is disabled, but let WM_INITMENU enable it first', () => {
    desk.press('Ctrl+s');
    expect(commands()).toEqual([]);
    desk.on(
      client,
      (_hwnd, msg) => void (msg === pm.WM_INITMENU && pm.WinEnableMenuItem(bar, SAVE, true)),
    );
    desk.press('Ctrl+s');
    expect(commands()).toEqual([SAVE]);
  });

  it('give system commands, and help for the window with the focus', () => {
    desk.press('F3', 'F6');
    expect(has(pm.WS_MAXIMIZED)).toBe(true);
    expect(desk.received(pm.WM_HELP, client)).toMatchObject([{ mp1: 9 }]);
  });

  it("can be made, copied, and set for the queue, where the frame's own come first", () => {
    const aaccel = [pm.VK_F2, pm.VK_F3].map(
      (key) => new pm.ACCEL({ fs: pm.AF_VIRTUALKEY, key, cmd: 70 }),
    );
    const table = pm.WinCreateAccelTable(desk.hab, new pm.ACCELTABLE({ cAccel: 2, aaccel }));
    const copy = new pm.ACCELTABLE();
    expect(pm.WinCopyAccelTable(table, copy, pm.WinCopyAccelTable(table, null, 0))).toBe(16);
    expect(copy.aaccel).toEqual(aaccel);
    pm.WinSetAccelTable(desk.hab, table, 0);
    desk.press('F2', 'F3');
    expect([commands(), pm.WinQueryAccelTable(desk.hab, 0)]).toEqual([[70], table]);
    pm.WinDestroyAccelTable(table);
    expect(pm.WinSetAccelTable(desk.hab, table, frame)).toBe(false);
    expect(desk.lastError()).toBe('PMERR_INVALID_HACCEL');
  });
});

describe('the system menu and the title buttons', () => {
  const control = (id) => pm.WinWindowFromID(frame, id);
  const closings = () => desk.received(pm.WM_CLOSE, client).length;

  it.each(['Shift+Esc', 'Alt+Space'])('opens with %s, and offers what is possible', (keys) => {
    const offered = () =>
      [pm.SC_RESTORE, pm.SC_SIZE, pm.SC_MAXIMIZE].map((id) =>
        pm.WinIsMenuItemEnabled(control(pm.FID_SYSMENU), id),
      );
    desk.press(keys);
    expect(offered()).toEqual([false, true, true]);
    desk.press('x', keys);
    expect(offered()).toEqual([true, false, false]);
  });

  it('closes by its item, a double click, the button and Alt+F4', () => {
    desk.click(control(pm.FID_SYSMENU));
    click(submenu(pm.SC_SYSMENU, control(pm.FID_SYSMENU)), pm.SC_CLOSE);
    desk.doubleClick(control(pm.FID_SYSMENU));
    click(control(pm.FID_MINMAX), pm.SC_CLOSE);
    desk.press('Alt+F4');
    expect(closings()).toBe(4);
  });

  it('does not close while Close is disabled', () => {
    pm.WinEnableMenuItem(control(pm.FID_SYSMENU), pm.SC_CLOSE, false);
    desk.doubleClick(control(pm.FID_SYSMENU));
    desk.press('Esc', 'Alt+F4');
    click(control(pm.FID_MINMAX), pm.SC_CLOSE);
    expect(closings()).toBe(0);
  });

  it('maximizes, restores and minimizes by its buttons', () => {
    click(control(pm.FID_MINMAX), pm.SC_MAXIMIZE);
    expect(has(pm.WS_MAXIMIZED)).toBe(true);
    click(control(pm.FID_MINMAX), pm.SC_RESTORE);
    expect(desk.placeOf(frame)).toEqual([100, 300, 400, 300]);
    click(control(pm.FID_MINMAX), pm.SC_MINIMIZE);
    expect(has(pm.WS_MINIMIZED)).toBe(true);
  });

  it('does nothing if the mouse leaves a button before it is released', () => {
    desk.drag(...middle(control(pm.FID_MINMAX), pm.SC_CLOSE), [0, -80]);
    expect([closings(), pm.WinQueryCapture(pm.HWND_DESKTOP)]).toEqual([0, 0]);
  });

  it('pops up from an icon', () => {
    desk.press('Alt+F9');
    desk.click(frame, undefined, { button: 2 });
    desk.press('r');
    expect(has(pm.WS_MINIMIZED)).toBe(false);
  });

  it("takes a program's own items, which come to the client", () => {
    const item = new pm.MENUITEM({ iPosition: pm.MIT_END, afStyle: pm.MIS_TEXT, id: 80 });
    ask(pm.MM_INSERTITEM, item, '~About', submenu(pm.SC_SYSMENU, control(pm.FID_SYSMENU)));
    desk.press('Shift+Esc', 'a');
    expect(commands()).toEqual([80]);
  });
});
