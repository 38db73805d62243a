import type { Exports } from './signature';

// prettier-ignore
export const SESMGR: Exports = {
  DosSelectSession: [38, 'APIRET', 'ULONG idSession'],
  DosSetSession: [39, 'APIRET', 'ULONG idSession, in PSTATUSDATA psd'],
  DosStartSession: [37, 'APIRET', 'inout PSTARTDATA psd, out PULONG pidSession, out PPID ppid'],
  DosStopSession: [40, 'APIRET', 'ULONG scope, ULONG idSession'],
};
