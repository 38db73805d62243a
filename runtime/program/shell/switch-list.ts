// The Window List's entries. A frame with FCF_TASKLIST has one that follows its title.

import { basename } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { fail } from '../../common/abi/pm-error';
import { sizeof } from '../../common/abi/struct';
import { placeOf } from '../../common/abi/struct-view';
import { type SWBLOCK, SWCNTRL, SWENTRY, type SWP } from '../../common/abi/structs';
import type { HAB, HSWITCH, HWND, Nullable, PID, Ref } from '../../common/abi/types';
import { DESKTOP } from '../../common/state/window-table';
import type { TitledEntry } from '../../kernel/calls/shell';
import { shellRectIn } from '../controls/frame/creation';
import { fillBuffer } from '../core/convert';
import { call } from '../core/link';
import { program, table } from '../core/program';
import { swpFields } from '../win/placement/position';

const MAX_TITLE = 60;

const entryFrom = ({ hwnd, szSwtitle, uchVisibility }: SWCNTRL) => ({
  hwnd,
  title: szSwtitle.slice(0, MAX_TITLE) || null,
  isVisible: !(uchVisibility & os2.SWL_INVISIBLE),
});

const controlFor = ({ hwnd, pid, title, isVisible }: TitledEntry) =>
  new SWCNTRL({
    hwnd,
    idProcess: pid,
    idSession: pid,
    szSwtitle: title.slice(0, MAX_TITLE),
    uchVisibility: isVisible ? os2.SWL_VISIBLE : os2.SWL_INVISIBLE,
    fbJump: os2.SWL_JUMPABLE,
    bProgType: os2.PROG_PM,
  });

const taskOf = (hswitch: HSWITCH) =>
  call('switchEntries').find(({ handle }) => handle === hswitch) ??
  fail(os2.PMERR_INVALID_SWITCH_HANDLE, os2.PMERR_INVALID_SWITCH_HANDLE);
const resultOf = (isDone: boolean) => (isDone ? 0 : os2.PMERR_INVALID_SWITCH_HANDLE);

export const WinAddSwitchEntry = (pswctl: SWCNTRL): HSWITCH =>
  call('addSwitchEntry', entryFrom(pswctl));
export const WinCreateSwitchEntry = (_hab: HAB, pswctl: SWCNTRL): HSWITCH =>
  WinAddSwitchEntry(pswctl);

/** Like the next three, it returns 0 on success. */
export const WinChangeSwitchEntry = (hswitch: HSWITCH, pswctl: SWCNTRL): number =>
  resultOf(call('changeSwitchEntry', hswitch, entryFrom(pswctl)));
export const WinRemoveSwitchEntry = (hswitch: HSWITCH): number =>
  resultOf(call('changeSwitchEntry', hswitch, null));
export const WinQuerySwitchEntry = (hswitch: HSWITCH, pswctl: SWCNTRL): number =>
  resultOf(!!Object.assign(pswctl, controlFor(taskOf(hswitch))));

/** Shows, restores and activates an entry's window, without waiting for its program. */
export function WinSwitchToProgram(hswitch: HSWITCH): number {
  const { hwnd } = taskOf(hswitch);
  call('switchTo', hwnd);
  return resultOf(table.exists(hwnd));
}

export function WinQuerySwitchHandle(hwnd: HWND | null, pidProcess: PID): HSWITCH {
  return (
    call('switchEntries').find((task) => (hwnd ? task.hwnd === hwnd : task.pid === pidProcess))
      ?.handle ?? 0
  );
}

/** Returns how many entries there are. An executable gets as many as `usDataLength` bytes hold. */
export function WinQuerySwitchList(
  _hab: HAB,
  pswblk: Nullable<SWBLOCK>,
  usDataLength: number,
): number {
  const tasks = call('switchEntries');
  const given = tasks.slice(
    0,
    placeOf(pswblk) ? Math.max((usDataLength - 4) / sizeof(SWENTRY), 0) : undefined,
  );
  if (pswblk)
    Object.assign(pswblk, {
      cswentry: given.length,
      aswentry: given.map((task) => new SWENTRY({ hswitch: task.handle, swctl: controlFor(task) })),
    });
  return tasks.length;
}

/** The name under which the program was started. */
export function WinQueryTaskTitle(
  _usSession: number,
  pszTitle: Ref<string>,
  usTitlelen: number,
): number {
  fillBuffer(pszTitle, usTitlelen, basename(program.path));
  return 0;
}

/** Where FCF_SHELLPOSITION would put a frame. */
export function WinQueryTaskSizePos(_hab: HAB, _usScreenGroup: number, pswp: SWP): number {
  Object.assign(pswp, swpFields(shellRectIn(DESKTOP)), {
    fl: os2.SWP_MOVE | os2.SWP_SIZE | os2.SWP_ACTIVATE,
    hwndInsertBehind: os2.HWND_TOP,
  });
  return 0;
}
