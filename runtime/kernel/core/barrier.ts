// What an executable may do to a port's windows. A port can reach all of the user's files, so an
// executable that could press its buttons would have a way out of its drives. It may ask, converse
// and arrange; it may not operate.

import * as os2 from '../../common/abi/constants';
import { messageName } from '../../common/abi/names';
import { refuse } from '../../common/abi/pm-error';
import type { Errand } from '../../common/state/protocol';
import type { Caller } from '../calls/caller';
import type { Queue } from '../queues/queue';
import type { Process } from './process';

const QUESTIONS = [
  os2.WM_NULL,
  os2.WM_QUERYWINDOWPARAMS,
  os2.WM_QUERYICON,
  os2.WM_QUERYFRAMEINFO,
  os2.WM_QUERYBORDERSIZE,
];

/** What moving, showing, disabling and recolouring a window bring along. */
const ARRANGEMENTS = [
  os2.WM_ADJUSTWINDOWPOS,
  os2.WM_ADJUSTFRAMEPOS,
  os2.WM_CALCVALIDRECTS,
  os2.WM_WINDOWPOSCHANGED,
  os2.WM_MOVE,
  os2.WM_SHOW,
  os2.WM_ENABLE,
  os2.WM_SYSCOLORCHANGE,
  os2.WM_SYSVALUECHANGED,
  os2.PL_ALTERED,
];

const CLIPBOARD = [
  os2.WM_RENDERFMT,
  os2.WM_RENDERALLFMTS,
  os2.WM_DESTROYCLIPBOARD,
  os2.WM_PAINTCLIPBOARD,
  os2.WM_SIZECLIPBOARD,
  os2.WM_HSCROLLCLIPBOARD,
  os2.WM_VSCROLLCLIPBOARD,
  os2.WM_DRAWCLIPBOARD,
];

const HARMLESS = new Set([...QUESTIONS, ...ARRANGEMENTS, ...CLIPBOARD]);

/** From WM_USER up, a message means only what the port itself makes of it. */
const mayCross = (msg: number): boolean =>
  HARMLESS.has(msg) ||
  (msg >= os2.WM_DDE_FIRST && msg <= os2.WM_DDE_LAST) ||
  (msg >= os2.WM_DRAGFIRST && msg <= os2.WM_DRAGLAST) ||
  msg >= os2.WM_USER;

/** These errands deliver the message that is their second argument. */
const CARRIERS = new Set(['send', 'ddeGreet', 'dragTransfer', 'dragVisit']);

const HARMLESS_ERRANDS = new Set([
  'callHook',
  'changePresParam',
  'dragPush',
  'dropNotify',
  'findPresParam',
  'readWord',
  'windowLost',
]);

/** True from an executable to a port. */
export const isBarred = (from: Pick<Process, 'isTrusted'>, to: Process | undefined): boolean =>
  !from.isTrusted && to !== undefined && to.isTrusted;

const turnedAway = new WeakSet<Process>();

/** Whether the caller may not do that to the queue. The first time, standard error says so. */
function bars({ kernel, process }: Caller, to: Queue | undefined, deed: string): boolean {
  if (!to || !isBarred(process, to.process)) return false;
  const text = `pmdesk: ${process.name} may not ${deed} the port ${to.process.name}\n`;
  if (!turnedAway.has(process)) kernel.host.print('stderr', text, process.pid);
  turnedAway.add(process);
  return true;
}

export function refuseIfBarred(caller: Caller, to: Queue | undefined, deed: string): void {
  if (bars(caller, to, deed)) refuse(os2.ERROR_ACCESS_DENIED);
}

export const barsMessage = (caller: Caller, to: Queue | undefined, msg: number): boolean =>
  isBarred(caller.process, to?.process) &&
  !mayCross(msg) &&
  bars(caller, to, `give ${messageName(msg)} to`);

export const barsErrand = (caller: Caller, to: Queue | undefined, errand: Errand): boolean =>
  CARRIERS.has(errand.name)
    ? barsMessage(caller, to, Number(errand.args[1]))
    : !HARMLESS_ERRANDS.has(errand.name) && bars(caller, to, 'change a window of');
