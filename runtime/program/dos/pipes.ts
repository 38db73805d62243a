// Named pipes. Their handles are file handles.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET, HFILE, Ref } from '../../common/abi/types';
import { giving } from '../core/convert';
import { call } from '../core/link';

const ACCESS = 7;
/** In ms. */
const DEFAULT_TIMEOUT = 50;

/**
 * Makes one instance of `\PIPE\name`, which a client opens with DosOpen.
 * @partial A pipe holds 1 MB either way, whatever sizes are given, and refuses a larger write. A client always reads a message pipe by messages. No child inherits the handle.
 */
export function DosCreateNPipe(
  pszName: string,
  pHpipe: Ref<HFILE>,
  openmode: number,
  pipemode: number,
  _cbInbuf: number,
  _cbOutbuf: number,
  msec: number,
): APIRET {
  const instances = pipemode & os2.NP_ICOUNT;
  const modes = {
    access: openmode & ACCESS,
    hasMessages: (pipemode & os2.NP_TYPE_MESSAGE) !== 0,
    readsMessages: (pipemode & os2.NP_READMODE_MESSAGE) !== 0,
    waits: !(pipemode & os2.NP_NOWAIT),
    maxInstances: instances === os2.NP_UNLIMITED_INSTANCES ? Infinity : instances,
    timeout: msec || DEFAULT_TIMEOUT,
  };
  if (modes.access > os2.NP_ACCESS_DUPLEX || (modes.readsMessages && !modes.hasMessages))
    refuse(os2.ERROR_INVALID_PARAMETER);
  return giving(pHpipe, call('createPipe', pszName, modes));
}

/** Lets a client open the pipe, and unless it has NP_NOWAIT waits until one does. */
export function DosConnectNPipe(hpipe: HFILE): APIRET {
  call('connectPipe', hpipe);
  return os2.NO_ERROR;
}

/** Ends the connection with the client, so that the pipe can be connected to another. */
export function DosDisConnectNPipe(hpipe: HFILE): APIRET {
  call('disconnectPipe', hpipe);
  return os2.NO_ERROR;
}

/** Waits until an instance can be opened. With 0, for as long as DosCreateNPipe was told. */
export function DosWaitNPipe(pszName: string, msec: number): APIRET {
  call('awaitPipe', pszName, msec);
  return os2.NO_ERROR;
}
