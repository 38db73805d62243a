import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import type { QMSG, SWP, WNDPARAMS } from '../../../common/abi/structs';
import type { HWND, MPARAM, MRESULT } from '../../../common/abi/types';
import { mapPoint } from '../../../common/state/geometry';
import { elementsOf, pointee, pointIn } from '../../core/convert';
import { call } from '../../core/link';
import { shared, table } from '../../core/program';
import { requireWindow } from '../../core/window';
import { systemPointer, WinSetPointer } from '../images/pointers';
import { translateByDefault } from '../input/accelerators';
import { flashCursor } from '../painting/cursor';
import { paint } from '../painting/paint';
import { activate, focusChain, framesAround, nextInFocusChain } from '../placement/focus';
import { inform, send } from '../sending/send';

type Handler = (hwnd: HWND, mp1: MPARAM, mp2: MPARAM, msg: number) => MRESULT | void;

const toOwner: Handler = (hwnd, mp1, mp2, msg) => send(table.owner(hwnd), msg, mp1, mp2);
/** Passes a mouse message on, with its point in the owner's coordinates. */
export const passClickOn: Handler = (hwnd, mp1, mp2, msg) => {
  const owner = table.owner(hwnd);
  if (!owner) return 0;
  const { x, y } = mapPoint(table, pointIn(mp1), hwnd, owner);
  return send(owner, msg, MPFROM2SHORT(x, y), mp2);
};
const toParent: Handler = (hwnd, mp1, mp2, msg) => send(table.parent(hwnd), msg, mp1, mp2);
const activateFrame: Handler = (hwnd) => activate(hwnd);

const forAll = (messages: number[], handler: Handler) =>
  Object.fromEntries(messages.map((msg) => [msg, handler]));

const between = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

function queryFocusChain(hwnd: HWND, command: number, other: HWND): HWND {
  const frames = framesAround(hwnd);
  switch (command) {
    case os2.QFC_NEXTINCHAIN:
      return nextInFocusChain(hwnd);
    case os2.QFC_ACTIVE:
      return frames.find((frame) => table.parent(frame) === requireWindow(other)) ?? 0;
    case os2.QFC_FRAME:
      return frames.at(0) ?? 0;
    case os2.QFC_SELECTACTIVE:
      return table.owners(shared.active).includes(frames[0]) ? shared.active : (frames.at(0) ?? 0);
    default:
      return Number(command === os2.QFC_PARTOFCHAIN && focusChain(hwnd).includes(other));
  }
}

const DEFAULTS: Record<number, Handler | undefined> = {
  // Input that a window does not use is offered to its owner.
  ...forAll(between(os2.WM_BUTTONCLICKFIRST, os2.WM_BUTTONCLICKLAST), passClickOn),
  ...forAll(between(os2.WM_EXTMOUSEFIRST, os2.WM_EXTMOUSELAST), passClickOn),
  ...forAll(between(os2.WM_MOUSETRANSLATEFIRST, os2.WM_MOUSETRANSLATELAST), toOwner),
  ...forAll([os2.WM_BUTTON1DOWN, os2.WM_BUTTON2DOWN, os2.WM_BUTTON3DOWN], activateFrame),
  [os2.WM_CHAR]: toOwner,
  [os2.WM_HELP]: toParent,
  [os2.WM_TRANSLATEACCEL]: (hwnd, mp1, mp2, msg) =>
    nextInFocusChain(hwnd)
      ? send(nextInFocusChain(hwnd), msg, mp1, mp2)
      : translateByDefault(hwnd, pointee<QMSG>(mp1)),
  [os2.WM_MENUSELECT]: () => true,

  [os2.WM_MOUSEMOVE]: () => void WinSetPointer(os2.HWND_DESKTOP, systemPointer(os2.SPTR_ARROW)),
  [os2.WM_CONTROLPOINTER]: (_hwnd, _id, pointer) => pointer,
  [os2.WM_HITTEST]: (hwnd) => (table.isEnabled(hwnd) ? os2.HT_NORMAL : os2.HT_ERROR),

  [os2.WM_PAINT]: (hwnd) => paint(hwnd, () => undefined),
  [os2.WM_CALCVALIDRECTS]: () => os2.CVR_ALIGNTOP | os2.CVR_ALIGNLEFT,
  [os2.WM_WINDOWPOSCHANGED](hwnd, mp1) {
    const [{ fl, cx, cy }, old] = elementsOf(pointee<SWP[]>(mp1), 2);
    if (fl & os2.SWP_SIZE)
      send(hwnd, os2.WM_SIZE, MPFROM2SHORT(old.cx, old.cy), MPFROM2SHORT(cx, cy));
    if (fl & os2.SWP_HIDE) send(hwnd, os2.WM_SHOW, 0);
    if (fl & os2.SWP_SHOW) send(hwnd, os2.WM_SHOW, 1);
  },

  [os2.WM_FOCUSCHANGE]: (hwnd, mp1, mp2, msg) => inform(nextInFocusChain(hwnd), msg, mp1, mp2),
  [os2.WM_QUERYFOCUSCHAIN]: (hwnd, mp1, mp2) =>
    queryFocusChain(hwnd, SHORT1FROMMP(mp1), ULONG(mp2)),

  [os2.WM_DDE_INITIATE](hwnd, mp1, mp2, msg) {
    const client = table.children(hwnd).find((child) => table.id(child) === os2.FID_CLIENT);
    return client ? send(client, msg, mp1, mp2) : 0;
  },

  [os2.WM_CLOSE]: (hwnd) => void call('post', table.queue(hwnd), 0, os2.WM_QUIT, 0, 0),
  [os2.WM_TIMER](hwnd, mp1) {
    if (SHORT1FROMMP(mp1) === os2.TID_CURSOR) flashCursor(hwnd);
  },
  [os2.WM_QUERYWINDOWPARAMS](_hwnd, mp1) {
    Object.assign(pointee<WNDPARAMS>(mp1), { cchText: 0, cbPresParams: 0, cbCtlData: 0 });
  },
};

/** For the parts of PM that have messages of their own. */
export function addDefaults(handlers: Record<number, Handler>): void {
  Object.assign(DEFAULTS, handlers);
}

/** What every window does with a message that its procedure has no use for. */
export function WinDefWindowProc(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  return (table.exists(hwnd) && DEFAULTS[msg]?.(hwnd, mp1, mp2, msg)) || 0;
}
