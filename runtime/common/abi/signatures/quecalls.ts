import type { Exports } from './signature';

// prettier-ignore
export const QUECALLS: Exports = {
  DosCloseQueue: [11, 'APIRET', 'HQUEUE hq'],
  DosCreateQueue: [16, 'APIRET', 'PHQUEUE phq, ULONG priority, PSZ pszName'],
  DosOpenQueue: [15, 'APIRET', 'PPID ppid, PHQUEUE phq, PSZ pszName'],
  DosPeekQueue: [13, 'APIRET', 'HQUEUE hq, PREQUESTDATA pRequest, PULONG pcbData, PPVOID ppbuf, PULONG element, BOOL32 nowait, PBYTE ppriority, HEV hsem'],
  DosPurgeQueue: [10, 'APIRET', 'HQUEUE hq'],
  DosQueryQueue: [12, 'APIRET', 'HQUEUE hq, PULONG pcbEntries'],
  DosReadQueue: [9, 'APIRET', 'HQUEUE hq, PREQUESTDATA pRequest, PULONG pcbData, PPVOID ppbuf, ULONG element, BOOL32 wait, PUCHAR? ppriority, HEV hsem'],
  DosWriteQueue: [14, 'APIRET', 'HQUEUE hq, ULONG request, ULONG cbData, ULONG pbData, ULONG priority'],
};
