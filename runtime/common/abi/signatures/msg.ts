import type { Exports } from './signature';

// prettier-ignore
export const MSG: Exports = {
  DosInsertMessage: [4, 'APIRET', 'PPCHAR pTable, ULONG cTable, PSZ pszMsg, ULONG cbMsg, PCHAR pBuf, ULONG cbBuf, PULONG pcbMsg'],
  DosPutMessage: [5, 'APIRET', 'HFILE hfile, ULONG cbMsg, PBYTE pBuf'],
};
