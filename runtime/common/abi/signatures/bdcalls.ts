import type { Exports } from './signature';

// prettier-ignore
export const BDCALLS: Exports = {
  NlsConvertBidiNumerics: [1, 'APIRET16', 'ULONG BidiAtts, LONG Reserved, in PBYTE Source[?], out PBYTE Target[?], ULONG Length, ULONG Increment; 16-bit'],
  NlsConvertBidiString: [2, 'APIRET16', 'in PBYTE Source[?], out PBYTE Target[?], ULONG Length, ULONG Increment, ULONG SBidiAtts, ULONG TBidiAtts, ULONG Reserved; 16-bit'],
  NlsEditShape: [9, 'APIRET16', 'ULONG BidiAtts, LONG Effect, inout PCSDRec Source, inout PCSDRec Target, inout PULONG CSDState, ULONG Increment; 16-bit'],
  NlsInverseString: [7, 'APIRET16', 'in PBYTE Source[?], out PBYTE Target[?], ULONG Length, ULONG Increment; 16-bit'],
  NlsQueryBidiAtt: [6, 'APIRET16', 'LONG Effect, inout PRETINFO RetInfo; 16-bit'],
  NlsSetBidiAtt: [5, 'APIRET16', 'LONG Effect, in PSETINFO SetInfo; 16-bit'],
  NlsSetBidiPrint: [8, 'APIRET16', 'ULONG BidiAtts, ULONG Length, USHORT FileHandle; 16-bit'],
  NlsShapeBidiString: [10, 'APIRET16', 'ULONG BidiAtts, ULONG Reserved, in PBYTE Source[?], out PBYTE Target[?], ULONG Length, ULONG Increment; 16-bit'],
};
