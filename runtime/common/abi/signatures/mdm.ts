import { MCIERR_MISSING_PARAMETER } from '../constants';
import type { Exports } from './signature';

// prettier-ignore
export const MDM: Exports = {
  mciDeleteGroup: [13, 'ULONG', 'USHORT usGroupID', MCIERR_MISSING_PARAMETER],
  mciGetDeviceID: [16, 'ULONG', 'PSZ pszName'],
  mciGetErrorString: [3, 'ULONG', 'ULONG ulError, PBUFFER? pszBuffer, USHORT usLength', MCIERR_MISSING_PARAMETER],
  mciMakeGroup: [12, 'ULONG', 'PUSHORT pusDeviceGroupID, USHORT usDeviceCount, PUSHORT pausDeviceList, ULONG ulFlags, ULONG ulMMTime', MCIERR_MISSING_PARAMETER],
  mciQuerySysValue: [11, 'BOOL', 'USHORT iSysValue, PVOID pValue'],
  mciSendCommand: [1, 'ULONG', 'USHORT usDeviceID, USHORT usMessage, ULONG ulParam1, PVOID? pParam2, USHORT usUserParm', MCIERR_MISSING_PARAMETER],
  mciSendString: [2, 'ULONG', 'PSZ? pszCommandBuf, PBUFFER? pszReturnString, USHORT usReturnLength, HWND hwndCallBack, USHORT usUserParm', MCIERR_MISSING_PARAMETER],
  mciSetSysValue: [10, 'BOOL', 'USHORT iSysValue, PVOID pValue'],
};
