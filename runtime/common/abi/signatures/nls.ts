import type { Exports } from './signature';

// prettier-ignore
export const NLS: Exports = {
  DosMapCase: [7, 'APIRET', 'ULONG cb, in PCOUNTRYCODE? pcc, inout PBYTE pch[cb]'],
  DosQueryCollate: [8, 'APIRET', 'ULONG cb, in PCOUNTRYCODE pcc, out PBYTE pch[cb], out PULONG pcch'],
  DosQueryCtryInfo: [5, 'APIRET', 'ULONG cb, in PCOUNTRYCODE? pcc, out PCOUNTRYINFO pci(cb), out PULONG pcbActual'],
  DosQueryDBCSEnv: [6, 'APIRET', 'ULONG cb, in PCOUNTRYCODE? pcc, out PBYTE pBuf[cb]'],
};
