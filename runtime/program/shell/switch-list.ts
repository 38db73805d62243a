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
  title: szSwtitle.trim().slice(0, MAX_TITLE) || null,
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

/**
 * Adds an entry to the Window List, in place of any that the window has.
 * @partial An entry keeps only its window, its title and whether it is visible.
 */
export const WinAddSwitchEntry = (pswctl: SWCNTRL): HSWITCH =>
  call('addSwitchEntry', entryFrom(pswctl));
/**
 * Adds an entry to the Window List, in place of any that the window has.
 * @partial An entry keeps only its window, its title and whether it is visible.
 */
export const WinCreateSwitchEntry = (_hab: HAB, pswctl: SWCNTRL): HSWITCH =>
  WinAddSwitchEntry(pswctl);

/**
 * Changes an entry of the Window List. Returns 0 on success.
 * @partial An entry keeps only its window, its title and whether it is visible.
 */
export const WinChangeSwitchEntry = (hswitch: HSWITCH, pswctl: SWCNTRL): number =>
  resultOf(call('changeSwitchEntry', hswitch, entryFrom(pswctl)));
/** Takes an entry off the Window List. Returns 0 on success. */
export const WinRemoveSwitchEntry = (hswitch: HSWITCH): number =>
  resultOf(call('changeSwitchEntry', hswitch, null));
/** Describes an entry of the Window List. Returns 0 on success. */
export function WinQuerySwitchEntry(hswitch: HSWITCH, pswctl: SWCNTRL): number {
  Object.assign(pswctl, controlFor(taskOf(hswitch)));
  return 0;
}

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

/**
 * The title of a session's entry in the Window List; 0 is the caller's session. Until the caller
 * has one, it gets the name under which it was started. Returns 0 on success.
 */
export function WinQueryTaskTitle(
  usSession: number,
  pszTitle: Ref<string>,
  usTitlelen: number,
): number {
  const session = usSession || program.pid;
  const entry = call('switchEntries').find(({ pid, title }) => pid === session && title);
  if (!entry && session !== program.pid)
    fail(os2.PMERR_INVALID_SESSION_ID, os2.PMERR_INVALID_SESSION_ID);
  fillBuffer(pszTitle, usTitlelen, entry?.title.slice(0, MAX_TITLE) ?? basename(program.path));
  return 0;
}

/** Where FCF_SHELLPOSITION would put a frame, which is the same for every session. */
export function WinQueryTaskSizePos(_hab: HAB, _usScreenGroup: number, pswp: SWP): number {
  Object.assign(pswp, swpFields(shellRectIn(DESKTOP)), {
    fl: os2.SWP_MOVE | os2.SWP_SIZE | os2.SWP_ACTIVATE,
    hwndInsertBehind: os2.HWND_TOP,
  });
  return 0;
}
