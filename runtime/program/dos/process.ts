import * as os2 from '../../common/abi/constants';
import type { RESULTCODES } from '../../common/abi/structs';
import type { APIRET, Nullable, PID } from '../../common/abi/types';
import { fillBuffer } from '../core/convert';
import { call, tell } from '../core/link';
import { program } from '../core/program';
import { startApplication } from './applications';
import { textBufferAt } from './buffers';

/** Stops the thread for `msec` ms. It serves no messages meanwhile. */
export function DosSleep(msec: number): APIRET {
  call('sleep', msec);
  return os2.NO_ERROR;
}

/** Sounds a tone of 37 to 32767 Hz, and returns when it has ended. */
export function DosBeep(freq: number, dur: number): APIRET {
  if (freq < 37 || freq > 32767) return os2.ERROR_INVALID_FREQUENCY;
  tell('beep', freq, dur);
  return DosSleep(dur);
}

/** Ends the program with `result`, or with EXIT_THREAD the thread. The first thread takes the program along. */
export function DosExit(action: number, result: number): never {
  if (action === os2.EXIT_PROCESS) call('endParent', result | 0);
  program.exit(result);
}

/**
 * Starts another program. `pArg` is its name, a zero, and its arguments. On failure `pObjname` gets `pszName`.
 * @partial The child gets no handles and no environment from its parent, and PATH is not searched. All flags but EXEC_SYNC act as EXEC_ASYNC.
 */
export function DosExecPgm(
  pObjname: unknown,
  cbObjname: number,
  execFlag: number,
  pArg: Nullable<string>,
  _pEnv: unknown,
  pRes: RESULTCODES,
  pszName: string,
): APIRET {
  let pid: PID;
  try {
    pid = startApplication(pszName, (pArg || '').split('\0')[1] ?? '', 0);
  } catch (error) {
    if (typeof pObjname === 'object' && pObjname)
      fillBuffer(textBufferAt(pObjname), cbObjname, pszName);
    throw error;
  }
  const ended = execFlag === os2.EXEC_SYNC ? call('awaitEnd', [pid], true) : null;
  pRes.codeTerminate = ended ? ended.cause : pid;
  pRes.codeResult = ended ? ended.exitCode : 0;
  return os2.NO_ERROR;
}

/**
 * Ends a program, and with DKP_PROCESSTREE those that it has started too. A tree, and whatever an
 * executable ends, must be the caller's own or that of a program that it has started.
 * @partial The program ends at once: its exception handlers and its exit list are not called.
 */
export function DosKillProcess(action: number, pid: PID): APIRET {
  if (action > os2.DKP_PROCESS) return os2.ERROR_INVALID_DATA;
  call('killProgram', pid, action === os2.DKP_PROCESSTREE);
  return os2.NO_ERROR;
}
