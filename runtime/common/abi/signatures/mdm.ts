import { MCIERR_MISSING_PARAMETER } from '../constants';
import type { Exports } from './signature';

// prettier-ignore
export const MDM: Exports = {
  mciDeleteGroup: [13, 'ULONG', 'USHORT usGroupID', MCIERR_MISSING_PARAMETER],
  mciGetDeviceID: [16, 'ULONG', 'PSZ pszName'],
  mciGetErrorString: [3, 'ULONG', 'ULONG ulError, out PBUFFER? pszBuffer[usLength], USHORT usLength', MCIERR_MISSING_PARAMETER],
  mciMakeGroup: [12, 'ULONG', 'out PUSHORT pusDeviceGroupID, USHORT usDeviceCount, in PUSHORT pausDeviceList[usDeviceCount], ULONG ulFlags, ULONG ulMMTime', MCIERR_MISSING_PARAMETER],
  mciQuerySysValue: [11, 'BOOL', 'USHORT iSysValue, out PVOID pValue[?]'],
  mciSendCommand: [1, 'ULONG', 'USHORT usDeviceID, USHORT usMessage, ULONG ulParam1, inout PVOID? pParam2[?], USHORT usUserParm; waits', MCIERR_MISSING_PARAMETER],
  mciSendString: [2, 'ULONG', 'PSZ? pszCommandBuf, out PBUFFER? pszReturnString[usReturnLength], USHORT usReturnLength, HWND hwndCallBack, USHORT usUserParm; waits', MCIERR_MISSING_PARAMETER],
  mciSetSysValue: [10, 'BOOL', 'USHORT iSysValue, in PVOID pValue[?]'],
};
