import type { Exports } from './signature';

// prettier-ignore
export const KBDCALLS: Exports = {
  KbdCharIn: [4, 'APIRET16', 'out PKBDKEYINFO pkbci, USHORT fWait, HKBD hkbd; waits; 16-bit'],
  KbdClose: [17, 'APIRET16', 'HKBD hkbd; 16-bit'],
  KbdDeRegister: [20, 'APIRET16', '; 16-bit'],
  KbdFlushBuffer: [13, 'APIRET16', 'HKBD hkbd; 16-bit'],
  KbdFreeFocus: [18, 'APIRET16', 'HKBD hkbd; 16-bit'],
  KbdGetCp: [3, 'APIRET16', 'ULONG ulReserved, out PUSHORT pidCP, HKBD hkbd; 16-bit'],
  KbdGetFocus: [12, 'APIRET16', 'USHORT fWait, HKBD hkbd; waits; 16-bit'],
  KbdGetHWID: [24, 'APIRET16', 'inout PKBDHWID pkbdhwid, HKBD hkbd; 16-bit'],
  KbdGetStatus: [10, 'APIRET16', 'inout PKBDINFO pkbdinfo, HKBD hdbd; 16-bit'],
  KbdOpen: [23, 'APIRET16', 'out PHKBD phkbd; 16-bit'],
  KbdPeek: [22, 'APIRET16', 'out PKBDKEYINFO pkbci, HKBD hkbd; 16-bit'],
  KbdRegister: [8, 'APIRET16', 'PSZ pszModName, PSZ pszEntryPt, ULONG FunMask; 16-bit'],
  KbdSetCp: [5, 'APIRET16', 'USHORT usReserved, USHORT pidCP, HKBD hdbd; 16-bit'],
  KbdSetCustXt: [1, 'APIRET16', 'in PUSHORT usCodePage[?], HKBD hkbd; 16-bit'],
  KbdSetFgnd: [21, 'APIRET16', '; 16-bit'],
  KbdSetHWID: [25, 'APIRET16', 'in PKBDHWID pkbdhwid, HKBD hkbd; 16-bit'],
  KbdSetStatus: [11, 'APIRET16', 'in PKBDINFO pkbdinfo, HKBD hkbd; 16-bit'],
  KbdStringIn: [9, 'APIRET16', 'out PBYTE pch[?], inout PSTRINGINBUF pchIn, USHORT fsWait, HKBD hkbd; waits; 16-bit'],
  KbdSynch: [7, 'APIRET16', 'USHORT fsWait; 16-bit'],
  KbdXlate: [14, 'APIRET16', 'inout PKBDTRANS pkbdtrans, HKBD hkbd; 16-bit'],
};
