import * as os2 from '../../common/abi/constants';
import type { APIRET, Ref } from '../../common/abi/types';

type Verdict = [errorClass: number, action: number, place: number];

const VERDICTS: [codes: number[], verdict: Verdict][] = [
  [
    [
      os2.ERROR_FILE_NOT_FOUND,
      os2.ERROR_PATH_NOT_FOUND,
      os2.ERROR_INVALID_DRIVE,
      os2.ERROR_NO_MORE_FILES,
      os2.ERROR_OPEN_FAILED,
    ],
    [os2.ERRCLASS_NOTFND, os2.ERRACT_USER, os2.ERRLOC_DISK],
  ],
  [[os2.ERROR_ACCESS_DENIED], [os2.ERRCLASS_AUTH, os2.ERRACT_USER, os2.ERRLOC_UNK]],
  [[os2.ERROR_DISK_FULL], [os2.ERRCLASS_OUTRES, os2.ERRACT_USER, os2.ERRLOC_DISK]],
  [[os2.ERROR_NOT_ENOUGH_MEMORY], [os2.ERRCLASS_OUTRES, os2.ERRACT_ABORT, os2.ERRLOC_MEM]],
  [[os2.ERROR_TOO_MANY_OPEN_FILES], [os2.ERRCLASS_OUTRES, os2.ERRACT_ABORT, os2.ERRLOC_UNK]],
  [
    [os2.ERROR_INVALID_FUNCTION, os2.ERROR_INVALID_HANDLE, os2.ERROR_INVALID_PARAMETER],
    [os2.ERRCLASS_APPERR, os2.ERRACT_ABORT, os2.ERRLOC_UNK],
  ],
];

/**
 * Says what kind of error a code is, what to do about it, and where it arose.
 * @partial It knows the common errors of files and memory, and calls the rest unknown.
 */
export function DosErrClass(
  code: number,
  pClass: Ref<number>,
  pAction: Ref<number>,
  pLocus: Ref<number>,
): APIRET {
  const unknown: Verdict = [os2.ERRCLASS_UNK, os2.ERRACT_ABORT, os2.ERRLOC_UNK];
  [pClass.value, pAction.value, pLocus.value] =
    VERDICTS.find(([codes]) => codes.includes(code))?.[1] ?? unknown;
  return os2.NO_ERROR;
}
