// Lets the user decide about a program that holds up a shutdown.

import { cancelShutDown, queryLateProgram, type Task } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { bringUp, loadDialog } from './kit';
import * as id from './launcher.rc';

let shown: { pid: pm.PID; dialog: pm.HWND } | undefined;

/** The question stays for as long as the program is late, so it goes if the program recovers. */
export function askAboutLateProgram(tasks: Task[]): void {
  const pid = queryLateProgram();
  if (pid === (shown?.pid ?? 0)) return;
  if (shown) pm.WinDestroyWindow(shown.dialog);
  shown = undefined;
  if (!pid) return;

  const dialog = loadDialog(id.IDD_LATE, {
    [pm.WM_CLOSE]: cancelShutDown,
    [pm.WM_COMMAND]: (_hwnd, mp1) =>
      pm.SHORT1FROMMP(mp1) === id.CMD_END ? pm.WinTerminateApp(pid) : cancelShutDown(),
  });
  shown = { pid, dialog };
  const title = tasks.find((task) => task.pid === pid)?.title ?? 'A program';
  const text = `${title} has not ended yet. If you end it now, what it has not saved will be lost.`;
  pm.WinSetDlgItemText(dialog, id.IDC_HEADING, text);
  bringUp(dialog);
}
