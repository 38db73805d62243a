// What a DDE monitor sees of the kernel's conversations.

import { blockSpace, structView } from '../../common/abi/struct-view';
import { DDESTRUCT } from '../../common/abi/structs';
import type { HWND } from '../../common/abi/types';
import type { DdeConversation, DdeRecord } from '../../kernel/exchange/dde';
import { call } from '../core/link';

export type { DdeConversation };

export interface DdeTraffic extends Omit<DdeRecord, 'block'> {
  /** A copy of the block's first 512 bytes, for the DDES_ macros. It need not be freed. */
  block: DDESTRUCT | null;
}

export function listDdeConversations(): DdeConversation[] {
  return call('ddeConversations');
}

/** How many blocks wait in queues, or are held by programs that have not freed them. */
export function countDdeBlocks(): number {
  return call('ddeBlockCount');
}

/**
 * Records all DDE messages for this program, and posts `msg` to `hwnd` when `takeDdeTraffic` has
 * news. Recording ends with the window, or with NULLHANDLE.
 */
export function watchDde(hwnd: HWND | null, msg: number): void {
  call('ddeWatch', Number(hwnd), Number(msg));
}

/** What has been recorded since the last call: at most the latest 1,000 messages. */
export function takeDdeTraffic(): DdeTraffic[] {
  return call('ddeTakeTraffic').map(({ block, ...rest }) => ({
    ...rest,
    block: block && structView(DDESTRUCT, blockSpace(block), 0),
  }));
}
