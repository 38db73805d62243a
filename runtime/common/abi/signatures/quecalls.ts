import type { Exports } from './signature';

// prettier-ignore
export const QUECALLS: Exports = {
  DosCloseQueue: [11, 'APIRET', 'HQUEUE hq'],
  DosCreateQueue: [16, 'APIRET', 'out PHQUEUE phq, ULONG priority, PSZ pszName'],
  DosOpenQueue: [15, 'APIRET', 'out PPID ppid, out PHQUEUE phq, PSZ pszName'],
  DosPeekQueue: [13, 'APIRET', 'HQUEUE hq, out PREQUESTDATA pRequest, out PULONG pcbData, out PPVOID ppbuf, inout PULONG element, BOOL32 nowait, out PUCHAR ppriority, HEV hsem; waits'],
  DosPurgeQueue: [10, 'APIRET', 'HQUEUE hq'],
  DosQueryQueue: [12, 'APIRET', 'HQUEUE hq, out PULONG pcbEntries'],
  DosReadQueue: [9, 'APIRET', 'HQUEUE hq, out PREQUESTDATA pRequest, out PULONG pcbData, out PPVOID ppbuf, ULONG element, BOOL32 wait, out PUCHAR? ppriority, HEV hsem; waits'],
  DosWriteQueue: [14, 'APIRET', 'HQUEUE hq, ULONG request, ULONG cbData, ULONG pbData, ULONG priority'],
};
