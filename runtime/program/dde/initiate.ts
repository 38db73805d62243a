// The two sent messages that start a conversation.

import * as os2 from '../../common/abi/constants';
import { check, PmError } from '../../common/abi/pm-error';
import { CONVCONTEXT, DDEINIT } from '../../common/abi/structs';
import type { HWND, MPARAM, MRESULT, Nullable } from '../../common/abi/types';
import { DESKTOP } from '../../common/state/window-table';
import { remote } from '../core/errands';
import { call } from '../core/link';
import { requireQueue, table } from '../core/program';
import { isOnThisThread, requireWindow } from '../core/window';
import { send } from '../win/sending/send';

/** How many ms a client waits for a program to answer, so that a hung one holds nobody up. */
const PATIENCE = 2000;

interface Greeting {
  from: HWND;
  application: string;
  topic: string;
  context: CONVCONTEXT;
}

const contexts = new WeakMap<object, CONVCONTEXT>();

/** The context that came with WM_DDE_INITIATE or WM_DDE_INITIATEACK. */
export function DDEI_PCONVCONTEXT(pddei: DDEINIT | MPARAM): CONVCONTEXT {
  return contexts.get(pddei as object) ?? new CONVCONTEXT();
}

/** False unless it is a DDEINIT that a message brought, and that has not been freed. */
export const freeGreeting = (block: object): boolean => contexts.delete(block);

/** Each window gets a DDEINIT of its own, since it may free it. */
function greetHere(
  hwnd: HWND,
  msg: number,
  { from, application, topic, context }: Greeting,
): MRESULT {
  const offConvContext = DDEINIT.layout.size;
  const init = new DDEINIT({ pszAppName: application, pszTopic: topic, offConvContext });
  contexts.set(init, new CONVCONTEXT(context));
  return send(hwnd, msg, from, init);
}

const greetElsewhere = remote('ddeGreet', greetHere);

function greet(hwnd: HWND, msg: number, greeting: Greeting): MRESULT | undefined {
  if (isOnThisThread(hwnd)) return greetHere(hwnd, msg, greeting);
  try {
    return greetElsewhere.callWithin(PATIENCE, table.queue(hwnd), hwnd, msg, greeting);
  } catch (error) {
    // Its program has just ended.
    if (error instanceof PmError) return 0;
    throw error;
  }
}

function contextOf(given: Nullable<CONVCONTEXT>): CONVCONTEXT {
  const {
    fsContext = 0,
    idCountry = 0,
    usCodepage = 0,
    usLangID = 0,
    usSubLangID = 0,
  } = given || {};
  return new CONVCONTEXT({ fsContext, idCountry, usCodepage, usLangID, usSubLangID });
}

/** Slashes are reserved for names on a network. */
const checkName = (application: string) =>
  check(!/[\\/]/.test(application), os2.PMERR_INVALID_STRING_PARM);

/**
 * Sends WM_DDE_INITIATE to every top-level frame. An empty name stands for any. Each server's
 * WM_DDE_INITIATEACK has arrived when this returns.
 */
export function WinDdeInitiate(
  hwndClient: HWND,
  pszAppName: Nullable<string>,
  pszTopicName: Nullable<string>,
  pContext: Nullable<CONVCONTEXT>,
): boolean {
  requireQueue();
  const from = requireWindow(hwndClient);
  const [application, topic] = [pszAppName || '', pszTopicName || ''];
  checkName(application);
  const greeting = { from, application, topic, context: contextOf(pContext) };
  const silent = new Set(call('hungQueues', PATIENCE));
  for (const frame of table.children(DESKTOP)) {
    const queue = table.queue(frame);
    if (!queue || silent.has(queue) || !table.hasClassStyle(frame, os2.CS_FRAME)) continue;
    if (greet(frame, os2.WM_DDE_INITIATE, greeting) === undefined) silent.add(queue);
  }
  return true;
}

/**
 * Starts a conversation on one topic, and returns what the client made of WM_DDE_INITIATEACK. Each
 * of a client's conversations needs a server window of its own.
 */
export function WinDdeRespond(
  hwndClient: HWND,
  hwndServer: HWND,
  pszAppName: string,
  pszTopicName: string,
  pContext: Nullable<CONVCONTEXT>,
): MRESULT {
  requireQueue();
  const [client, from] = [requireWindow(hwndClient), requireWindow(hwndServer)];
  check(pszAppName && pszTopicName, os2.PMERR_INVALID_STRING_PARM);
  checkName(pszAppName);
  const greeting = {
    from,
    application: pszAppName,
    topic: pszTopicName,
    context: contextOf(pContext),
  };
  call('ddeOpen', client, from, pszAppName, pszTopicName);
  return greet(client, os2.WM_DDE_INITIATEACK, greeting) ?? 0;
}
