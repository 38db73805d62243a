// The focus and activation. Each thread sends the messages for its own windows only: when it
// moves the focus itself, and when the kernel says that another has.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HWND } from '../../../common/abi/types';
import { Slot } from '../../../common/state/system-state';
import { DESKTOP } from '../../../common/state/window-table';
import { onErrand } from '../../core/errands';
import { call } from '../../core/link';
import { perThread, requireQueue, shared, table, thread } from '../../core/program';
import {
  isOnThisThread,
  optionalWindow,
  requireDesktop,
  requireWindow,
  resolve,
} from '../../core/window';
import { send } from '../sending/send';
import { setPosition } from './position';

/** What this thread's windows have been told. */
const told = perThread(() => ({
  focus: 0 as HWND,
  frames: [] as HWND[],
  /** Counts changes, so that one notices another that a window procedure made in its midst. */
  changes: 0,
  isLosing: false,
}));

export const isFrame = (hwnd: HWND): boolean => table.hasClassStyle(hwnd, os2.CS_FRAME);

/** The parent; but a top-level window that is no frame, such as a menu, belongs with its owner. */
export function nextInFocusChain(hwnd: HWND): HWND {
  const parent = table.parent(hwnd);
  if (table.parent(parent)) return parent;
  return isFrame(hwnd) || table.isWithin(table.owner(hwnd), hwnd) ? 0 : table.owner(hwnd);
}

export function focusChain(hwnd: HWND): HWND[] {
  const chain: HWND[] = [];
  for (let at = hwnd; table.queue(at) && !chain.includes(at); at = nextInFocusChain(at)) {
    chain.push(at);
  }
  return chain;
}

/** The frames that are active while the window has the focus, innermost first. */
export const framesAround = (hwnd: HWND): HWND[] => focusChain(hwnd).filter(isFrame);

type Step = () => unknown;

function* stepsOfLosing(focus: HWND, active: HWND, flags: number): Iterable<Step> {
  const state = told();
  const loser = state.focus;
  if (loser && loser !== focus) {
    state.focus = 0;
    yield () => send(loser, os2.WM_FOCUSCHANGE, focus, MPFROM2SHORT(false, flags));
    if (!(flags & os2.FC_NOLOSEFOCUS)) yield () => send(loser, os2.WM_SETFOCUS, focus, 0);
    if (!(flags & os2.FC_NOLOSESELECTION)) yield () => send(loser, os2.WM_SETSELECTION, 0);
  }
  const staying = framesAround(active);
  for (const frame of state.frames.filter((each) => !staying.includes(each))) {
    state.frames = state.frames.filter((other) => other !== frame);
    if (!(flags & os2.FC_NOLOSEACTIVE)) yield () => send(frame, os2.WM_ACTIVATE, 0, frame);
  }
}

function* stepsOfGaining(focus: HWND, active: HWND, flags: number, previous: HWND): Iterable<Step> {
  const state = told();
  for (const frame of framesAround(active).reverse()) {
    if (!isOnThisThread(frame) || state.frames.includes(frame)) continue;
    state.frames.unshift(frame);
    if (!(flags & os2.FC_NOSETACTIVE)) yield () => send(frame, os2.WM_ACTIVATE, 1, frame);
  }
  if (!isOnThisThread(focus) || state.focus === focus) return;
  state.focus = focus;
  yield () => send(focus, os2.WM_FOCUSCHANGE, previous, MPFROM2SHORT(true, flags));
  if (!(flags & os2.FC_NOSETSELECTION)) yield () => send(focus, os2.WM_SETSELECTION, 1);
  if (!(flags & os2.FC_NOSETFOCUS)) yield () => send(focus, os2.WM_SETFOCUS, previous, 1);
}

/** False if a window procedure moved the focus elsewhere, which makes the rest pointless. */
function perform(steps: Iterable<Step>): boolean {
  const { changes } = told();
  for (const step of steps) {
    step();
    if (told().changes !== changes) return false;
  }
  return true;
}

/** Puts the frames on top, each above the frames that own it. */
function raise(frames: HWND[]): void {
  for (const frame of [...frames].reverse()) {
    const owners = table.parent(frame) === DESKTOP ? table.owners(frame) : [];
    const group = [...new Set([frame, ...owners.map((owner) => table.topLevel(owner))])].reverse();
    for (const hwnd of group.filter(isOnThisThread)) {
      setPosition(hwnd, os2.SWP_ZORDER, { hwndInsertBehind: os2.HWND_TOP });
    }
    if (!isOnThisThread(frame))
      call('place', [{ hwnd: frame, insertBehind: os2.HWND_TOP, redraw: true }]);
  }
}

/** `active` is the innermost frame to be active; it matters where no window gets the focus. */
export function changeFocus(
  focus: HWND,
  flags = 0,
  active = framesAround(focus).at(0) ?? 0,
  mayRaise = !(flags & os2.FC_NOBRINGTOTOP),
): void {
  const state = told();
  const previous = shared.focus;
  const wereActive = framesAround(shared.active);
  if (focus === previous && active === shared.active && state.focus === focus) return;
  state.changes++;
  const wasLosing = state.isLosing;
  state.isLosing = true;
  try {
    if (!perform(stepsOfLosing(focus, active, flags))) return;
  } finally {
    state.isLosing = wasLosing;
  }
  if (![focus, active].every((hwnd) => !hwnd || table.exists(hwnd))) return catchUp(previous);
  call('setFocus', focus, active);
  if (mayRaise) raise(framesAround(active).filter((frame) => !wereActive.includes(frame)));
  perform(stepsOfGaining(focus, active, flags, previous));
}

/** Tells this thread's windows of a change that was made elsewhere. */
function catchUp(previous: HWND): void {
  const { focus, active } = shared;
  if (told().isLosing) return;
  if (perform(stepsOfLosing(focus, active, 0))) perform(stepsOfGaining(focus, active, 0, previous));
}

onErrand('focusChanged', catchUp);
onErrand('takeFocus', (frame: HWND) => {
  if (shared.active === frame && !shared.focus) activate(frame, { raise: false });
});

/** A frame that is disabled for a dialog's sake passes activation on to that dialog. */
function enabledStandIn(frame: HWND): HWND {
  if (table.isEnabled(frame)) return frame;
  const isOwned = (hwnd: HWND) => table.owners(hwnd).some((at) => table.isWithin(at, frame));
  const isUsable = (hwnd: HWND) => isFrame(hwnd) && table.isVisible(hwnd) && table.isEnabled(hwnd);
  return table.children(DESKTOP).find((hwnd) => isUsable(hwnd) && isOwned(hwnd)) ?? frame;
}

/** Activates the frame around the window. The frame passes the focus on to where it last was. */
export function activate(hwnd: HWND, { raise: mayRaise = true } = {}): void {
  const [nearest] = framesAround(hwnd);
  if (!nearest) return;
  const frame = enabledStandIn(nearest);
  if (mayRaise) raise(framesAround(frame));
  if (!framesAround(shared.focus).includes(frame)) changeFocus(frame, 0, frame, false);
}

/** Moves the focus and activation out of a window that is going away. */
export function withdrawFocus(hwnd: HWND): void {
  const holder = shared.focus || shared.active;
  if (!table.isWithin(holder, hwnd)) return;
  const outer = nextInFocusChain(hwnd);
  if (outer) {
    const isHeir = (at: HWND) => at !== hwnd && isFrame(at) && table.isVisible(at);
    const siblings = isFrame(hwnd) ? table.children(outer) : [];
    const heir = siblings.find((at) => isHeir(at) && !table.hasStyle(at, os2.WS_MINIMIZED));
    return changeFocus(heir ?? framesAround(outer).at(0) ?? outer);
  }
  const previous = shared.focus;
  told().changes++;
  call('activateNext', table.topLevel(table.owner(hwnd)), hwnd);
  catchUp(previous);
  if (isOnThisThread(shared.active)) activate(shared.active, { raise: false });
}

/**
 * Gives a window the keyboard, with FC_ flags that leave out some of the messages.
 * @partial FC_NOBRINGTOPFIRSTWINDOW does not keep the frame from coming to the top.
 */
export function WinFocusChange(
  hwndDesktop: HWND,
  hwndSetFocus: HWND | null,
  flFocusChange: number,
): boolean {
  requireDesktop(hwndDesktop);
  requireQueue();
  const focus = optionalWindow(hwndSetFocus);
  if (!table.queue(focus)) changeFocus(0, flFocusChange, focus ? 0 : shared.active);
  else changeFocus(focus, flFocusChange);
  return true;
}

/** Gives a window the keyboard, and activates its frame. With NULLHANDLE no window has the focus. */
export function WinSetFocus(hwndDesktop: HWND, hwndSetFocus: HWND | null): boolean {
  return WinFocusChange(hwndDesktop, hwndSetFocus, 0);
}

export function WinQueryFocus(hwndDesktop: HWND): HWND {
  requireDesktop(hwndDesktop);
  return shared.focus;
}

/** Brings the frame, or the frame around `hwnd`, to the top and gives it the focus. */
export function WinSetActiveWindow(hwndDesktop: HWND, hwnd: HWND): boolean {
  requireDesktop(hwndDesktop);
  check(framesAround(requireWindow(hwnd)).length, os2.PMERR_INVALID_HWND);
  activate(hwnd);
  return true;
}

/** The active frame among the children of `hwndParent`, which is usually HWND_DESKTOP. */
export function WinQueryActiveWindow(hwndParent: HWND): HWND {
  const parent = requireWindow(hwndParent);
  return framesAround(shared.active).find((frame) => table.parent(frame) === parent) ?? 0;
}

export function WinIsThreadActive(_hab: HAB): boolean {
  return thread.queue !== 0 && table.queue(shared.active) === thread.queue;
}

/** Only this top-level window, and those that it owns, take input until it ends or is replaced. */
export function WinSetSysModalWindow(hwndDesktop: HWND, hwnd: HWND | null): boolean {
  requireDesktop(hwndDesktop);
  check(!hwnd || table.parent(resolve(hwnd)) === DESKTOP, os2.PMERR_INVALID_HWND);
  call('setSystemModal', hwnd ?? 0);
  if (hwnd) activate(hwnd);
  return true;
}

export function WinQuerySysModalWindow(hwndDesktop: HWND): HWND {
  requireDesktop(hwndDesktop);
  return shared.get(Slot.SystemModal);
}
