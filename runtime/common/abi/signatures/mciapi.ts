import {
  MCIERR_MISSING_PARAMETER,
  MCIERR_UNSUPPORTED_FUNCTION,
  MMIOERR_UNSUPPORTED_FUNCTION,
} from '../constants';
import type { Exports } from './signature';

// prettier-ignore
export const MCIAPI: Exports = {
  mciPlayFile: [10, 'ULONG', 'HWND hwndOwner, PSZ? pszFile, ULONG ulFlags, PSZ? pszTitle, HWND hwndViewport; waits', MCIERR_MISSING_PARAMETER],
  mciPlayResource: [11, 'ULONG', 'HWND hwndOwner, HMODULE hmod, ULONG resType, ULONG resID, ULONG ulFlags, PSZ? pszTitle, HWND hwndViewport; waits', MCIERR_MISSING_PARAMETER],
  mciRecordAudioFile: [12, 'ULONG', 'HWND hwndOwner, PSZ pszFile, PSZ pszTitle, ULONG ulFlags', MCIERR_UNSUPPORTED_FUNCTION],
  mmioFindElement: [18, 'ULONG', 'ULONG ulCode, inout PBUFFER pszElement[ulElementLen], ULONG ulElementLen, PSZ pszFile, ULONG ulReserved', MMIOERR_UNSUPPORTED_FUNCTION],
  mmioRemoveElement: [16, 'ULONG', 'PSZ pszFileElement, ULONG ulFlag', MMIOERR_UNSUPPORTED_FUNCTION],
};
