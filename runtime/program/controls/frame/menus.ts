// A frame's system menu and title buttons, and the keys that it turns into commands.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import type { QMSG } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import type { MenuTemplate, MenuTemplateItem } from '../../../common/formats/res/menu';
import { pointee } from '../../core/convert';
import { shared, table } from '../../core/program';
import { translateByDefault, translateWith } from '../../win/input/accelerators';
import { keyIn } from '../../win/input/keys';
import { nextInFocusChain } from '../../win/placement/focus';
import { requestHelp } from '../../win/sending/help';
import { post } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import { createWindow } from '../../win/windows/create';
import { byDefault, type Handler, type Handlers, modelOf } from '../core/control';
import { WinPopupMenu } from '../menu/calls';
import { Menu, submenuOf } from '../menu/model';
import { fillMenu } from '../menu/procedure';
import { COMMANDS } from './commands';
import type { Frame } from './model';

// prettier-ignore
const SYSTEM_ITEMS: [id: number, text: string][] = [
  [os2.SC_RESTORE, '~Restore\tAlt+F5'], [os2.SC_MOVE, '~Move\tAlt+F7'], [os2.SC_SIZE, '~Size\tAlt+F8'],
  [os2.SC_MINIMIZE, 'Mi~nimize\tAlt+F9'], [os2.SC_MAXIMIZE, 'Ma~ximize\tAlt+F10'], [os2.SC_HIDE, '~Hide\tAlt+F11'],
  [0xfffe, ''], [os2.SC_CLOSE, '~Close\tAlt+F4'], [0xfffd, ''], [os2.SC_TASKMANAGER, '~Window list\tCtrl+Esc'],
];

const templateOf = (items: MenuTemplateItem[]): MenuTemplate => ({
  codepage: 0,
  presParams: [],
  items,
});
const command = (id: number, text = '', style = os2.MIS_SYSCOMMAND): MenuTemplateItem => ({
  id,
  text,
  attributes: 0,
  style,
});

function createButtons(frame: HWND, id: number, items: MenuTemplateItem[]): void {
  const style = os2.WS_VISIBLE | os2.MS_ACTIONBAR | os2.MS_TITLEBUTTON;
  const menu = modelOf(
    createWindow({ parent: frame, owner: frame, windowClass: os2.WC_MENU, id, style }),
    Menu,
  );
  if (menu) fillMenu(menu, templateOf(items));
}

export function createTitleMenus(frame: HWND, flags: number): void {
  const submenu = templateOf(
    SYSTEM_ITEMS.map(([id, text]) =>
      command(id, text, text ? os2.MIS_SYSCOMMAND : os2.MIS_SEPARATOR),
    ),
  );
  if (flags & os2.FCF_SYSMENU)
    createButtons(frame, os2.FID_SYSMENU, [
      { ...command(os2.SC_SYSMENU, '', os2.MIS_SUBMENU), submenu },
    ]);
  const buttons = [
    [os2.SC_CLOSE, os2.FCF_SYSMENU | os2.FCF_CLOSEBUTTON],
    [
      flags & os2.FCF_MINBUTTON ? os2.SC_MINIMIZE : os2.SC_HIDE,
      os2.FCF_MINBUTTON | os2.FCF_HIDEBUTTON,
    ],
    [os2.SC_MAXIMIZE, os2.FCF_MAXBUTTON],
  ].filter(([, flag]) => flags & flag);
  if (buttons.length)
    createButtons(
      frame,
      os2.FID_MINMAX,
      buttons.map(([id]) => command(id)),
    );
}

const menuOf = (frame: Frame, id: number) => modelOf(frame.control(id), Menu);

/** The maximize button of a maximized frame restores it. */
export function updateTitleButtons(frame: Frame): void {
  const menu = menuOf(frame, os2.FID_MINMAX);
  const button = menu?.items.find(({ id }) => id === os2.SC_MAXIMIZE || id === os2.SC_RESTORE);
  if (button) button.id = frame.has(os2.WS_MAXIMIZED) ? os2.SC_RESTORE : os2.SC_MAXIMIZE;
  menu?.redraw();
}

function enableSystemItems(frame: Frame, { items }: Menu): void {
  for (const item of items) {
    const isPossible = COMMANDS[item.id]?.isPossible?.(frame);
    if (isPossible !== undefined) item.attributes = isPossible ? 0 : os2.MIA_DISABLED;
  }
}

/** A command whose menu item is disabled is not given by its key either. */
function isRefused(frame: Frame, { msg, mp1 }: QMSG): boolean {
  const menu = menuOf(frame, msg === os2.WM_SYSCOMMAND ? os2.FID_SYSMENU : os2.FID_MENU);
  return (
    menu?.find(SHORT1FROMMP(mp1), true) !== undefined &&
    !send(menu.hwnd, os2.MM_ISITEMVALID, MPFROM2SHORT(SHORT1FROMMP(mp1), true))
  );
}

export function startFrameMenu(frame: Frame, id: number): void {
  const menu = menuOf(frame, id) ?? menuOf(frame, os2.FID_SYSMENU);
  const submenu = submenuOf(menu?.items[0]);
  if (menu && !frame.isMinimized)
    post(menu.hwnd, os2.MM_STARTMENUMODE, Number(menu.id === os2.FID_SYSMENU));
  else if (submenu)
    WinPopupMenu(
      frame.hwnd,
      frame.hwnd,
      submenu.hwnd,
      0,
      frame.extent.top,
      0,
      os2.PU_HCONSTRAIN | os2.PU_VCONSTRAIN,
    );
}

const toClient: Handler<Frame> = (frame, mp1, mp2, msg) => send(frame.client, msg, mp1, mp2);

export const frameMenus: Handlers<Frame> = {
  [os2.WM_INITMENU](frame, mp1, mp2, msg) {
    const menu = modelOf(ULONG(mp2), Menu);
    if (menu && SHORT1FROMMP(mp1) === os2.SC_SYSMENU) enableSystemItems(frame, menu);
    return toClient(frame, mp1, mp2, msg);
  },
  [os2.WM_MENUSELECT]: (frame, mp1, mp2, msg) =>
    frame.client ? toClient(frame, mp1, mp2, msg) : true,
  [os2.WM_NEXTMENU]: (frame, mp1, mp2, msg) =>
    toClient(frame, mp1, mp2, msg) ||
    frame.control(table.id(ULONG(mp1)) === os2.FID_MENU ? os2.FID_SYSMENU : os2.FID_MENU),
  [os2.WM_CONTEXTMENU](frame) {
    if (frame.isMinimized) startFrameMenu(frame, os2.FID_SYSMENU);
  },
  [os2.WM_SETACCELTABLE](frame, mp1) {
    frame.accelerators = ULONG(mp1);
    return true;
  },
  [os2.WM_QUERYACCELTABLE]: (frame) => frame.accelerators,

  // The frame's own keys come first, then the action bar's mnemonics, then those of the frames around it.
  [os2.WM_TRANSLATEACCEL](frame, mp1, mp2, msg) {
    const qmsg = pointee<QMSG>(mp1);
    const key = keyIn(qmsg.mp1, qmsg.mp2);
    const bar = menuOf(frame, os2.FID_MENU);
    const isOutermost = !nextInFocusChain(frame.hwnd);
    if (!translateWith(frame.accelerators, frame.hwnd, qmsg)) {
      if (
        key.isDown &&
        key.alt &&
        !key.ctrl &&
        !frame.isMinimized &&
        bar?.withMnemonic(key.character)
      ) {
        qmsg.hwnd = bar.hwnd;
        return true;
      }
      if (!isOutermost) return byDefault(frame, mp1, mp2, msg);
      if (!translateByDefault(frame.hwnd, qmsg)) return false;
    }
    if (isRefused(frame, qmsg)) qmsg.msg = os2.WM_NULL;
    return true;
  },
  [os2.WM_HELP](frame, mp1, mp2) {
    const focus = table.isWithin(shared.focus, frame.hwnd) && !frame.hasFocus ? shared.focus : 0;
    if (SHORT1FROMMP(mp2) === os2.CMDSRC_MENU)
      requestHelp(os2.HLPM_MENU, os2.FID_MENU, SHORT1FROMMP(mp1), frame.hwnd);
    else
      requestHelp(
        focus && focus === frame.client ? os2.HLPM_FRAME : os2.HLPM_WINDOW,
        frame.id,
        focus ? table.id(focus) : -1,
        focus || frame.hwnd,
      );
  },
};
