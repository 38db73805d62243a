// The watched program's side: it tells the kernel of the messages that someone wants to see.

import { messageName, publicClassName } from '../../common/abi/names';
import type { HWND, MPARAM, MRESULT, PID } from '../../common/abi/types';
import { Slot } from '../../common/state/system-state';
import type { WatchScope } from '../../kernel/calls/spy';
import { call, tell } from '../core/link';
import { perProgram, shared, table, thread, type Thread } from '../core/program';
import type { Window } from '../core/window';
import { explainParameters } from './explain';
import { showValue } from './values';

const known = perProgram(() => ({ version: 0, watchers: [] as [PID, WatchScope][] }));
const depths = new WeakMap<Thread, number>();

function watchersOf(hwnd: HWND): PID[] {
  const [cache, version] = [known(), shared.get(Slot.Watchers)];
  if (cache.version !== version)
    Object.assign(cache, { version, watchers: call('messageWatchers') });
  const covers = (scope: WatchScope) =>
    'program' in scope ||
    (scope.withChildren ? table.isWithin(hwnd, scope.window) : hwnd === scope.window);
  return cache.watchers.filter(([, scope]) => covers(scope)).map(([pid]) => pid);
}

/** While nobody watches anything, this reads one word of shared memory. */
export function isWatched(hwnd: HWND): boolean {
  return shared.get(Slot.Watchers) !== 0 && watchersOf(hwnd).length > 0;
}

/** The message is reported ahead of `deliver`, so that the one in which a program hangs is seen. */
export function reportMessage(
  { hwnd, windowClass }: Window,
  [msg, mp1, mp2]: [number, MPARAM, MPARAM],
  isPosted: boolean,
  deliver: () => MRESULT,
): MRESULT {
  const [watchers, own] = [watchersOf(hwnd), thread];
  const depth = depths.get(own) ?? 0;
  const message = call('messageEntered', watchers, {
    hwnd,
    className: publicClassName(windowClass.name),
    id: table.id(hwnd),
    msg,
    name: messageName(msg),
    parameters: explainParameters(hwnd, msg, mp1, mp2),
    isPosted,
    depth,
  });
  depths.set(own, depth + 1);
  try {
    const result = deliver();
    const hasPointer = typeof mp1 === 'object' || typeof mp2 === 'object';
    const after = hasPointer && table.exists(hwnd) && explainParameters(hwnd, msg, mp1, mp2);
    const change = after && after !== message.parameters ? { parametersAfter: after } : {};
    tell('messageReturned', watchers, { ...message, ...change, result: showValue(result, 'LONG') });
    return result;
  } finally {
    depths.set(own, depth);
  }
}
