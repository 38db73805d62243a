import * as os2 from '../../../common/abi/constants';
import { CHAR4FROMMP, MPFROM2SHORT, SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import { sizeof } from '../../../common/abi/struct';
import { placeOf } from '../../../common/abi/struct-view';
import { ACCEL, type ACCELTABLE, type QMSG } from '../../../common/abi/structs';
import type { HAB, HACCEL, HMODULE, HMQ, HWND, Nullable } from '../../../common/abi/types';
import { CODEPAGE_UTF8, DEFAULT_CODEPAGE, isKnownCodepage } from '../../../common/base/codepage';
import {
  type Accelerator,
  acceleratorCharacter,
  type AcceleratorTable,
  decodeAccelerators,
} from '../../../common/formats/res/accelerators';
import { elementsOf } from '../../core/convert';
import { Handles } from '../../core/handles';
import { perProgram, requireQueue, table, thread } from '../../core/program';
import { requireWindow } from '../../core/window';
import { decodeResource, requireResource } from '../../modules/resources';
import { send } from '../sending/send';
import { keyIn } from './keys';

const tables = new Handles<AcceleratorTable>(os2.PMERR_INVALID_HACCEL);
const queueTables = perProgram(() => new Map<HMQ, HACCEL>());

const MODIFIERS = os2.KC_SHIFT | os2.KC_CTRL | os2.KC_ALT;
const system = (key: number, held: number, command: number): Accelerator => ({
  flags: os2.AF_VIRTUALKEY | os2.AF_SYSCOMMAND | held,
  key,
  command,
});

const SYSTEM_TABLE: AcceleratorTable = {
  codepage: DEFAULT_CODEPAGE,
  accelerators: [
    { flags: os2.AF_VIRTUALKEY | os2.AF_HELP, key: os2.VK_F1, command: 0 },
    system(os2.VK_F10, 0, os2.SC_APPMENU),
    system(os2.VK_ALT, os2.AF_LONEKEY, os2.SC_APPMENU),
    system(os2.VK_ESC, os2.AF_SHIFT, os2.SC_SYSMENU),
    system(os2.VK_SPACE, os2.AF_ALT, os2.SC_SYSMENU),
    system(os2.VK_F4, os2.AF_ALT, os2.SC_CLOSE),
    system(os2.VK_F5, os2.AF_ALT, os2.SC_RESTORE),
    system(os2.VK_F7, os2.AF_ALT, os2.SC_MOVE),
    system(os2.VK_F8, os2.AF_ALT, os2.SC_SIZE),
    system(os2.VK_F9, os2.AF_ALT, os2.SC_MINIMIZE),
    system(os2.VK_F10, os2.AF_ALT, os2.SC_MAXIMIZE),
    system(os2.VK_F11, os2.AF_ALT, os2.SC_HIDE),
  ],
};

/** The AF_ flags for Shift, Ctrl and Alt have the values of the KC_ ones. */
function matches(
  { flags, key: wanted }: Accelerator,
  codepage: number,
  { mp1, mp2 }: QMSG,
): boolean {
  const key = keyIn(mp1, mp2);
  if (flags & os2.AF_LONEKEY ? !(key.flags & os2.KC_LONEKEY) : !key.isDown) return false;
  // Some dialog editors mark a letter as both a character and a virtual key.
  const isMarkedTwice = flags & os2.AF_CHAR && flags & os2.AF_VIRTUALKEY && wanted > os2.VK_F24;
  const isCharacter = isMarkedTwice || !(flags & (os2.AF_VIRTUALKEY | os2.AF_SCANCODE));
  // A character says by itself whether Shift was needed to type it.
  const compared =
    isCharacter && !(flags & os2.AF_SHIFT) && !key.ctrl && !key.alt
      ? os2.KC_CTRL | os2.KC_ALT
      : MODIFIERS;
  if ((flags ^ key.flags) & compared) return false;
  if (!isCharacter)
    return wanted === (flags & os2.AF_VIRTUALKEY ? key.virtualKey : CHAR4FROMMP(mp1));
  const character = acceleratorCharacter(wanted, codepage);
  return key.ctrl || key.alt
    ? character.toLowerCase() === key.character.toLowerCase()
    : character === key.character;
}

function translate(from: AcceleratorTable | undefined, hwnd: HWND, qmsg: QMSG): boolean {
  const found =
    qmsg.msg === os2.WM_CHAR &&
    from?.accelerators.find((each) => matches(each, from.codepage, qmsg));
  if (!found) return false;
  const msg =
    found.flags & os2.AF_HELP
      ? os2.WM_HELP
      : found.flags & os2.AF_SYSCOMMAND
        ? os2.WM_SYSCOMMAND
        : os2.WM_COMMAND;
  // Help goes to the window with the focus, which passes it up.
  Object.assign(qmsg, {
    hwnd: msg === os2.WM_HELP ? qmsg.hwnd : hwnd,
    msg,
    mp1: found.command,
    mp2: MPFROM2SHORT(os2.CMDSRC_ACCELERATOR, false),
  });
  return true;
}

export const translateWith = (haccel: HACCEL, hwnd: HWND, qmsg: QMSG): boolean =>
  translate(tables.find(haccel), hwnd, qmsg);

/** By the queue's table, and then by the system's. */
export const translateByDefault = (hwnd: HWND, qmsg: QMSG): boolean =>
  translateWith(queueTables().get(thread.queue) ?? 0, hwnd, qmsg) ||
  translate(SYSTEM_TABLE, hwnd, qmsg);

/** Whether the command's item in the frame's menus is disabled. */
function isDisabled(frame: HWND, { msg, mp1 }: QMSG): boolean {
  const menu = table.childWithId(frame, msg === os2.WM_SYSCOMMAND ? os2.FID_SYSMENU : os2.FID_MENU);
  return Boolean(
    send(menu, os2.MM_QUERYITEMATTR, MPFROM2SHORT(SHORT1FROMMP(mp1), true), os2.MIA_DISABLED),
  );
}

/**
 * Turns a WM_CHAR into the command that a table has for it, or into WM_NULL if the command's menu
 * item is disabled. NULLHANDLE stands for the frame's table, the queue's and the system's.
 */
export function WinTranslateAccel(
  _hab: HAB,
  hwnd: HWND,
  haccel: HACCEL | null,
  pqmsg: QMSG,
): boolean {
  const frame = requireWindow(hwnd);
  const isTranslated = haccel
    ? translate(tables.require(haccel), frame, pqmsg)
    : translateWith(ULONG(send(frame, os2.WM_QUERYACCELTABLE)), frame, pqmsg) ||
      translateByDefault(frame, pqmsg);
  if (isTranslated && isDisabled(frame, pqmsg)) pqmsg.msg = os2.WM_NULL;
  return isTranslated;
}

export function WinLoadAccelTable(_hab: HAB, hmod: HMODULE | null, idAccelTable: number): HACCEL {
  return tables.add(
    decodeResource(requireResource(hmod, os2.RT_ACCELTABLE, idAccelTable), decodeAccelerators),
  );
}

export function WinCreateAccelTable(_hab: HAB, { cAccel, codepage, aaccel }: ACCELTABLE): HACCEL {
  check(Array.isArray(aaccel));
  const accelerators = elementsOf(aaccel, cAccel || (placeOf(aaccel) ? 0 : aaccel.length)).map(
    ({ fs, key, cmd }) => ({ flags: fs, key, command: cmd }),
  );
  return tables.add({
    codepage: codepage && isKnownCodepage(codepage) ? codepage : CODEPAGE_UTF8,
    accelerators,
  });
}

export function WinDestroyAccelTable(haccel: HACCEL): boolean {
  tables.remove(haccel);
  return true;
}

/** Copies as much as `cbCopyMax` bytes hold, and returns the size; without a table, the size needed. */
export function WinCopyAccelTable(
  haccel: HACCEL,
  pAccelTable: Nullable<ACCELTABLE>,
  cbCopyMax: number,
): number {
  const { codepage, accelerators } = tables.require(haccel);
  const copied = accelerators.slice(
    0,
    pAccelTable ? Math.max((cbCopyMax - 4) / sizeof(ACCEL), 0) : undefined,
  );
  if (pAccelTable)
    Object.assign(pAccelTable, {
      cAccel: accelerators.length,
      codepage,
      aaccel: copied.map(({ flags, key, command }) => new ACCEL({ fs: flags, key, cmd: command })),
    });
  return 4 + copied.length * sizeof(ACCEL);
}

/** Gives a frame its table, or with NULLHANDLE the queue. */
export function WinSetAccelTable(
  _hab: HAB,
  haccel: HACCEL | null,
  hwndFrame: HWND | null,
): boolean {
  if (haccel) tables.require(haccel);
  if (hwndFrame) return Boolean(send(requireWindow(hwndFrame), os2.WM_SETACCELTABLE, haccel ?? 0));
  queueTables().set(requireQueue(), haccel ?? 0);
  return true;
}

export function WinQueryAccelTable(_hab: HAB, hwndFrame: HWND | null): HACCEL {
  return hwndFrame
    ? ULONG(send(requireWindow(hwndFrame), os2.WM_QUERYACCELTABLE))
    : (queueTables().get(thread.queue) ?? 0);
}
