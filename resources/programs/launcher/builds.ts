// Shows how far the build of a program from its C sources has come, and lets the user cancel it.

import type { Task } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { bringUp, loadDialog, setText } from './kit';
import * as id from './launcher.rc';

const shown = new Map<pm.PID, pm.HWND>();

function open({ pid, name }: Task): pm.HWND {
  const cancel = () => pm.WinTerminateApp(pid);
  const dialog = loadDialog(id.IDD_BUILD, { [pm.WM_CLOSE]: cancel, [pm.WM_COMMAND]: cancel });
  shown.set(pid, dialog);
  pm.WinSetWindowText(dialog, `Building ${name}`);
  pm.WinSetDlgItemText(dialog, id.IDC_HEADING, `${name} will start once it is built.`);
  const thickness = pm.MPFROM2SHORT(pm.SMA_SHAFTDIMENSIONS, 0);
  pm.WinSendDlgItemMsg(dialog, id.IDC_BAR, pm.SLM_SETSLIDERINFO, thickness, 16);
  bringUp(dialog);
  return dialog;
}

function fillBar(bar: pm.HWND, part: number): void {
  const arm = pm.MPFROM2SHORT(pm.SMA_SLIDERARMPOSITION, pm.SMA_RANGEVALUE);
  const range = pm.SHORT2FROMMR(pm.WinSendMsg(bar, pm.SLM_QUERYSLIDERINFO, arm, 0));
  pm.WinSendMsg(bar, pm.SLM_SETSLIDERINFO, arm, Math.round(part * (range - 1)));
}

export function showBuilds(tasks: Task[]): void {
  for (const [pid, dialog] of shown) {
    if (tasks.some((task) => task.pid === pid && task.building)) continue;
    pm.WinDestroyWindow(dialog);
    shown.delete(pid);
  }
  for (const task of tasks) {
    if (!task.building) continue;
    const { text, part } = task.building;
    const dialog = shown.get(task.pid) ?? open(task);
    setText(pm.WinWindowFromID(dialog, id.IDC_STEP), text);
    if (part !== undefined) fillBar(pm.WinWindowFromID(dialog, id.IDC_BAR), part);
  }
}
