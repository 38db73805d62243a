import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './command';

/** A program that shows a frame. `title` is a C expression, and `head` goes before `main`. */
export const windowProgram = (title, head = '') => `#define INCL_WIN
#include <os2.h>
${head}
int main(void)
{
  HAB hab = WinInitialize(0);
  ULONG flags = FCF_TITLEBAR | FCF_SIZEBORDER | FCF_SHELLPOSITION;
  QMSG qmsg;
  WinCreateMsgQueue(hab, 0);
  WinCreateStdWindow(HWND_DESKTOP, WS_VISIBLE, &flags, NULL, ${title}, 0, 0, 0, NULL);
  while (WinGetMsg(hab, &qmsg, 0, 0, 0)) WinDispatchMsg(hab, &qmsg);
  return 0;
}
`;

/** A folder with a copy of one of tests/c/programs. */
export function copyOf(name) {
  const folder = folderWith();
  cpSync(join(__dirname, '../c/programs', name), folder, { recursive: true });
  return folder;
}

export function replaceIn(path, from, to) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
}
