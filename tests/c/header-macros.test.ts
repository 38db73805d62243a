import { expect, it } from 'vitest';
import { run } from '../support/command';

const SOURCE = String.raw`#define INCL_WIN
#define INCL_DOS
#include <os2.h>
#include <stdio.h>

static MRESULT EXPENTRY Proc(HWND hwnd, ULONG msg, MPARAM mp1, MPARAM mp2)
{
  if (msg == WM_CHAR) printf("char %x %c %d\n", CHARMSG(&msg)->fs, CHARMSG(&msg)->chr, CHARMSG(&msg)->vkey);
  if (msg == WM_COMMAND) printf("command %d %d\n", COMMANDMSG(&msg)->cmd, COMMANDMSG(&msg)->source);
  if (msg == WM_MOUSEMOVE) printf("mouse %d %d\n", MOUSEMSG(&msg)->x, MOUSEMSG(&msg)->y);
  return 0;
}

int main(void)
{
  HAB hab = WinInitialize(0);
  HMQ hmq = WinCreateMsgQueue(hab, 0);
  HWND hwnd, list, menu;
  MENUITEM item = { MIT_END, MIS_TEXT, 0, 7 };
  CHAR text[16];
  ULONG length;

  WinRegisterClass(hab, "Macros", Proc, 0, 0);
  hwnd = WinCreateWindow(HWND_DESKTOP, "Macros", "", 0, 0, 0, 9, 9, 0, HWND_TOP, 1, 0, 0);
  WinSendMsg(hwnd, WM_CHAR, MPFROMSH2CH(KC_CHAR, 1, 2), MPFROM2SHORT('q', 5));
  WinSendMsg(hwnd, WM_COMMAND, MPFROMSHORT(42), MPFROMSHORT(CMDSRC_MENU));
  WinSendMsg(hwnd, WM_MOUSEMOVE, MPFROM2SHORT(-3, 4), 0);

  list = WinCreateWindow(hwnd, WC_LISTBOX, "", 0, 0, 0, 9, 9, hwnd, HWND_TOP, 2, 0, 0);
  WinInsertLboxItem(list, LIT_END, "one");
  WinInsertLboxItem(list, LIT_END, "two");
  WinDeleteLboxItem(list, 0);
  WinQueryLboxItemText(list, 0, text, sizeof text);
  printf("list %ld %s %ld\n", WinQueryLboxCount(list), text, WinQueryLboxSelectedItem(list));

  menu = WinCreateMenu(hwnd, NULL);
  WinSendMsg(menu, MM_INSERTITEM, &item, "Item");
  WinCheckMenuItem(menu, 7, TRUE);
  WinEnableMenuItem(menu, 7, FALSE);
  printf("menu %d %d\n", !!WinIsMenuItemChecked(menu, 7), WinIsMenuItemEnabled(menu, 7));

  printf("message %lu\n", DosGetMessage(NULL, 0, text, sizeof text, 1, "NONE.MSG", &length));
  return 0;
}
`;

it("runs the headers' macros that read a message or send one", async () => {
  const { lines, status } = await run(['macros.c'], { files: { 'macros.c': SOURCE } });
  expect(lines.map((line) => line.trim())).toEqual([
    'char 1 q 5',
    'command 42 2',
    'mouse -3 4',
    'list 1 two -1',
    'menu 1 0',
    'message 2',
  ]);
  expect(status).toBe(0);
});
