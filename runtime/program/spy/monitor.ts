// What a spy sees of other programs. Nothing here sends a message, so a hung program is no obstacle.

import type { HWND } from '../../common/abi/types';
import type { MessageBatch, WatchedMessage, WatchScope, WindowInfo } from '../../kernel/calls/spy';
import { call } from '../core/link';

export type { MessageBatch, WatchedMessage, WatchScope, WindowInfo };

/** The top-level windows, topmost first, and then the object windows, with their descendants. */
export function queryWindowTree(): WindowInfo[] {
  return call('windowTree');
}

/**
 * Records the messages that reach the window procedures in `scope`, and posts `msg` to `hwnd` when
 * `takeMessages` has news. Recording ends with `hwnd`, another scope, or null. A program that
 * watches is not itself watched.
 */
export function watchMessages(scope: WatchScope | null, hwnd: HWND, msg: number): void {
  const checked =
    scope &&
    ('program' in scope
      ? { program: Number(scope.program) }
      : { window: Number(scope.window), withChildren: Boolean(scope.withChildren) });
  call('watchMessages', checked || null, Number(hwnd), Number(msg));
}

/**
 * What has been recorded since the last call: at most the latest 2,000 messages. One that is taken
 * before its procedure returns comes again, with the same `serial` and its result.
 */
export function takeMessages(): MessageBatch {
  return call('takeMessages');
}
