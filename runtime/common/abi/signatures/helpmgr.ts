import type { Exports } from './signature';

// prettier-ignore
export const HELPMGR: Exports = {
  DdfBeginList: [82, 'BOOL', 'HDDF hddf, ULONG ulWidthDT, ULONG fBreakType, ULONG fSpacing'],
  DdfBitmap: [88, 'BOOL', 'HDDF hddf, HBITMAP hbm, ULONG fAlign'],
  DdfEndList: [84, 'BOOL', 'HDDF hddf'],
  DdfHyperText: [81, 'BOOL', 'HDDF hddf, PSZ pszText, PSZ pszReference, ULONG fReferenceType'],
  DdfInform: [79, 'BOOL', 'HDDF hddf, PSZ pszText, ULONG resInformNumber'],
  DdfInitialize: [74, 'HDDF', 'HWND hwndHelpInstance, ULONG cbBuffer, ULONG ulIncrement'],
  DdfListItem: [83, 'BOOL', 'HDDF hddf, PSZ pszTerm, PSZ pszDescription'],
  DdfMetafile: [86, 'BOOL', 'HDDF hddf, HMF hmf, in PRECTL prclRect'],
  DdfPara: [75, 'BOOL', 'HDDF hddf'],
  DdfSetColor: [78, 'BOOL', 'HDDF hddf, COLOR fBackColor, COLOR fForColor'],
  DdfSetFont: [87, 'BOOL', 'HDDF hddf, PSZ pszFaceName, ULONG ulWidth, ULONG ulHeight'],
  DdfSetFontStyle: [80, 'BOOL', 'HDDF hddf, ULONG fFontStyle'],
  DdfSetFormat: [76, 'BOOL', 'HDDF hddf, ULONG fFormatType'],
  DdfSetTextAlign: [77, 'BOOL', 'HDDF hddf, ULONG fAlign'],
  DdfText: [85, 'BOOL', 'HDDF hddf, PSZ pszText'],
  WinAssociateHelpInstance: [54, 'BOOL', 'HWND hwndHelpInstance, HWND hwndApp'],
  WinCreateHelpInstance: [51, 'HWND', 'HAB hab, inout PHELPINIT phinitHMInitStructure'],
  WinCreateHelpTable: [56, 'BOOL', 'HWND hwndHelpInstance, in PHELPTABLE phtHelpTable[?]'],
  WinDestroyHelpInstance: [52, 'BOOL', 'HWND hwndHelpInstance'],
  WinLoadHelpTable: [55, 'BOOL', 'HWND hwndHelpInstance, ULONG idHelpTable, HMODULE Module'],
  WinQueryHelpInstance: [53, 'HWND', 'HWND hwndApp'],
};
