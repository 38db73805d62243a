import type { Exports } from './signature';

// prettier-ignore
export const MSG: Exports = {
  DosInsertMessage: [4, 'APIRET', 'in PPCHAR pTable[cTable], ULONG cTable, in PCH pszMsg[cbMsg], ULONG cbMsg, out PBYTE pBuf[cbBuf], ULONG cbBuf, out PULONG pcbMsg'],
  DosPutMessage: [5, 'APIRET', 'HFILE hfile, ULONG cbMsg, in PBYTE pBuf[cbMsg]'],
  // The linker puts DosGetMessage into the program, where it calls this.
  DosTrueGetMessage: [6, 'APIRET', 'opaque PVOID pMessages, in PPCHAR pTable[cTable], ULONG cTable, out PBYTE pBuf[cbBuf], ULONG cbBuf, ULONG msgnumber, PSZ pszFile, out PULONG pcbMsg'],
};
