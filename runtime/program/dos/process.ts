import * as os2 from '../../common/abi/constants';
import { ERROR_INVALID_FREQUENCY, NO_ERROR } from '../../common/abi/constants';
import type { RESULTCODES } from '../../common/abi/structs';
import type { APIRET, Nullable, PID } from '../../common/abi/types';
import { call, tell } from '../core/link';
import { program } from '../core/program';
import { startApplication } from './applications';

/** Stops the thread for `msec` ms. It serves no messages meanwhile. */
export function DosSleep(msec: number): APIRET {
  call('sleep', msec);
  return NO_ERROR;
}

/** Sounds a tone of 37 to 32767 Hz, and returns when it has ended. */
export function DosBeep(freq: number, dur: number): APIRET {
  if (freq < 37 || freq > 32767) return ERROR_INVALID_FREQUENCY;
  tell('beep', freq, dur);
  return DosSleep(dur);
}

/** Ends the program with `result`. On one of a port's other threads, it ends that thread. */
export function DosExit(_action: number, result: number): never {
  program.exit(result);
}

/**
 * Starts another program. `pArg` is its name, a zero, and its arguments.
 * @partial The child gets no handles and no environment from its parent.
 */
export function DosExecPgm(
  _pObjname: unknown,
  _cbObjname: number,
  execFlag: number,
  pArg: Nullable<string>,
  _pEnv: unknown,
  pRes: RESULTCODES,
  pszName: string,
): APIRET {
  const pid = startApplication(pszName, (pArg || '').split('\0')[1] ?? '', 0);
  const ended = execFlag === os2.EXEC_SYNC ? call('awaitEnd', [pid], true) : null;
  Object.assign(
    pRes,
    ended
      ? {
          codeTerminate: ended.exitCode === null ? os2.TC_TRAP : os2.TC_EXIT,
          codeResult: ended.exitCode ?? 0,
        }
      : { codeTerminate: pid, codeResult: 0 },
  );
  return os2.NO_ERROR;
}

/** An executable can end only the programs that it started. */
export const DosKillProcess = (_action: number, pid: PID): APIRET =>
  call('stopProcess', pid, false) ? os2.NO_ERROR : os2.ERROR_INVALID_PROCID;
