import type { Exports } from './signature';

/**
 * Declared in the toolkit's headers, but with no 32-bit entry point in its import libraries. They
 * belong to no module, so no import leads to them.
 */
// prettier-ignore
export const UNEXPORTED: Exports = {
  DosGetMessage: [0, 'APIRET', 'in PPCHAR pTable[cTable], ULONG cTable, out PBYTE pBuf[cbBuf], ULONG cbBuf, ULONG msgnumber, PSZ pszFile, out PULONG pcbMsg'],
  DosQueryMessageCP: [0, 'APIRET', 'out PBYTE pb[cb], ULONG cb, PSZ pszFilename, out PULONG cbBuf'],
  PrfCreateGroup: [0, 'HPROGRAM', 'HINI hini, PSZ pszTitle, UCHAR chVisibility'],
  PrfQueryProgramCategory: [0, 'PROGCATEGORY', 'HINI hini, PSZ pszExe'],
  PrfQueryProgramHandle: [0, 'ULONG', 'HINI hini, PSZ pszExe, out PHPROGARRAY phprogArray(cchBufferMax), ULONG cchBufferMax, out PULONG pulCount'],
  SplQpClose: [0, 'BOOL', 'HPROC hproc'],
  SplQpControl: [0, 'BOOL', 'HPROC hproc, LONG cmdCode'],
  SplQpInstall: [0, 'BOOL', 'HWND hwnd'],
  SplQpOpen: [0, 'HPROC', 'LONG cData, in PQPOPENDATA pQPDataIn[cData]'],
  SplQpPrint: [0, 'BOOL', 'HPROC hproc, PSZ pszFileName'],
  SplQpPrintSeparator: [0, 'BOOL', 'HPROC hproc, in PBYTE pBuf[cbBuf], ULONG cbBuf, ULONG ulFlags'],
  SplQpQueryDt: [0, 'BOOL', 'inout PLONG pcDataType, inout PPSZ paszDataTypes[*pcDataType]'],
  SplQpQueryFlags: [0, 'BOOL', 'out PULONG pulFlags'],
  VioRedrawSize: [0, 'APIRET16', 'out PULONG pcbRedraw; 16-bit'],
  WinLoadFileIconN: [0, 'HPOINTER', 'PSZ pszFileName, BOOL fPrivate, ULONG ulIconIndex'],
  WinSetFileIconN: [0, 'BOOL', 'PSZ pszFileName, in PICONINFO pIcnInfo, ULONG ulIconIndex'],
};
