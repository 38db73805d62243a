import type { Exports } from './signature';

// prettier-ignore
export const NLS: Exports = {
  DosMapCase: [7, 'APIRET', 'ULONG cb, PCOUNTRYCODE? pcc, PBYTE pch'],
  DosQueryCollate: [8, 'APIRET', 'ULONG cb, PCOUNTRYCODE pcc, PCHAR pch, PULONG pcch'],
  DosQueryCtryInfo: [5, 'APIRET', 'ULONG cb, PCOUNTRYCODE? pcc, PCOUNTRYINFO pci, PULONG pcbActual'],
  DosQueryDBCSEnv: [6, 'APIRET', 'ULONG cb, PCOUNTRYCODE? pcc, PBYTE pBuf'],
};
