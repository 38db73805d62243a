// Says why a program crashed or could not be built, and offers to start it again.

import { dirname, sep } from 'node:path';
import { type Crash, listCrashes, restartProgram } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { statsOf } from './host-files';
import { bringUp, loadDialog, warn } from './kit';
import * as id from './launcher.rc';

/** More than these at once would bury the desktop. The rest wait their turn. */
const MAX_SHOWN = 3;

const reported = new Set<pm.PID>();
const shown = new Map<pm.PID, pm.HWND>();

function close(pid: pm.PID): void {
  pm.WinDestroyWindow(shown.get(pid) ?? pm.NULLHANDLE);
  shown.delete(pid);
}

/** The folder is named once, in place of before each error. */
function describeErrors({ reason, launch: { path } }: Crash): string {
  const folder = statsOf(path)?.isDirectory() ? path : dirname(path);
  const shortened = reason.replaceAll(`${folder}${sep}`, '');
  return shortened === reason || folder === dirname(folder)
    ? reason
    : `In ${folder}:\n\n${shortened}`;
}

function report(crash: Crash): void {
  const { pid, name, reason, launch, hasBuildFailed } = crash;
  const dialog = loadDialog(hasBuildFailed ? id.IDD_ERRORS : id.IDD_CRASH, {
    [pm.WM_CLOSE]: () => close(pid),
    [pm.WM_COMMAND](_hwnd, mp1) {
      close(pid);
      if (pm.SHORT1FROMMP(mp1) === id.IDC_RESTART && !restartProgram(launch))
        warn(`${name} could not be started from ${launch.path}.`);
    },
  });
  shown.set(pid, dialog);
  pm.WinSetDlgItemText(
    dialog,
    id.IDC_HEADING,
    hasBuildFailed
      ? `${name} could not be built from its sources.`
      : `${name} has crashed. Other programs are not affected.`,
  );
  pm.WinSetDlgItemText(dialog, id.IDC_REASON, hasBuildFailed ? describeErrors(crash) : reason);
  bringUp(dialog);
}

/** A crash is no longer listed once `--watch` has replaced its program, and then its window goes. */
export function reportCrashes(): void {
  const crashes = listCrashes();
  for (const pid of shown.keys()) if (!crashes.some((crash) => crash.pid === pid)) close(pid);
  for (const crash of crashes) {
    if (reported.has(crash.pid) || shown.size >= MAX_SHOWN) continue;
    reported.add(crash.pid);
    report(crash);
  }
}
