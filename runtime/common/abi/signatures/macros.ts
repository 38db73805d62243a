import type { Exports } from './signature';

/** Macros in C and functions here, so no module exports them and they have no ordinal. */
// prettier-ignore
export const MACROS: Exports = {
  WinCheckButton: [0, 'ULONG', 'HWND hwndDlg, ULONG id, ULONG usCheckState'],
  WinCheckMenuItem: [0, 'BOOL', 'HWND hwndMenu, ULONG id, BOOL fCheck'],
  WinDeleteLboxItem: [0, 'LONG', 'HWND hwndLbox, LONG index'],
  WinEnableControl: [0, 'BOOL', 'HWND hwndDlg, ULONG id, BOOL fEnable'],
  WinEnableMenuItem: [0, 'BOOL', 'HWND hwndMenu, ULONG id, BOOL fEnable'],
  WinInsertLboxItem: [0, 'LONG', 'HWND hwndLbox, LONG index, PSZ psz'],
  WinIsControlEnabled: [0, 'BOOL', 'HWND hwndDlg, ULONG id'],
  WinIsMenuItemChecked: [0, 'BOOL', 'HWND hwndMenu, ULONG id'],
  WinIsMenuItemEnabled: [0, 'BOOL', 'HWND hwndMenu, ULONG id'],
  WinIsMenuItemValid: [0, 'BOOL', 'HWND hwndMenu, ULONG id'],
  WinQueryButtonCheckstate: [0, 'ULONG', 'HWND hwndDlg, ULONG id'],
  WinQueryLboxCount: [0, 'LONG', 'HWND hwndLbox'],
  WinQueryLboxItemText: [0, 'LONG', 'HWND hwndLbox, LONG index, out PBUFFER psz[cchMax], LONG cchMax'],
  WinQueryLboxItemTextLength: [0, 'LONG', 'HWND hwndLbox, LONG index'],
  WinQueryLboxSelectedItem: [0, 'LONG', 'HWND hwndLbox'],
  WinSetLboxItemText: [0, 'BOOL', 'HWND hwndLbox, LONG index, PSZ psz'],
  WinSetMenuItemText: [0, 'BOOL', 'HWND hwndMenu, ULONG id, PSZ psz'],
  WinShowControl: [0, 'BOOL', 'HWND hwndDlg, ULONG id, BOOL fShow'],
  mmioFOURCC: [0, 'ULONG', 'PSZ ch0, PSZ ch1, PSZ ch2, PSZ ch3'],
};
