import type { Exports } from './signature';

// prettier-ignore
export const PMMERGE: Exports = {
  WinMessageBox2: [5417, 'ULONG', 'HWND hwndParent, HWND hwndOwner, PSZ pszText, PSZ pszCaption, ULONG idWindow, in PMB2INFO pmb2info(?); waits', 0xffff],
  WinQueryControlColors: [5470, 'LONG', 'HWND hwnd, LONG clrType, ULONG flCtlColor, ULONG cCtlColor, inout PCTLCOLOR pCtlColor[cCtlColor]'],
  WinQueryCpType: [5480, 'ULONG', 'HMQ hmq'],
  WinQueryKbdLayer: [3503, 'ULONG', 'HWND hwnd'],
  WinQueryKbdLayout: [5479, 'ULONG', 'HWND hwndDesktop'],
  WinQueryLangInfo: [3501, 'ULONG', 'HWND hwnd, ULONG ulEffect, ULONG flFlags, ULONG ulReserved'],
  WinQueryLangViewer: [3505, 'HWND', 'HAB hab, ULONG Codepage'],
  WinSetControlColors: [5471, 'LONG', 'HWND hwnd, LONG clrType, ULONG flCtlColor, ULONG cCtlColor, in PCTLCOLOR pCtlColor[cCtlColor]'],
  WinSetKbdLayer: [3502, 'ULONG', 'HWND hwnd, ULONG idKbdLayer, ULONG flFlags'],
  WinSetKbdLayout: [5458, 'BOOL', 'HWND hwndDesktop, ULONG idKbdLayout'],
  WinSetLangInfo: [3500, 'ULONG', 'HWND hwnd, ULONG ulEffect, ULONG ulData, ULONG flMask, ULONG flFlags, ULONG ulReserved'],
  WinSetLangViewer: [3504, 'HWND', 'HAB hab, HWND hwndLangViewer, ULONG Codepage'],
};
