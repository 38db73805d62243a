import type { Exports } from './signature';

// prettier-ignore
export const PMCTLS: Exports = {
  WinDefFileDlgProc: [5, 'MRESULT', 'HWND hwnd, ULONG msg, MPARAM mp1, MPARAM mp2'],
  WinDefFontDlgProc: [3, 'MRESULT', 'HWND hwnd, ULONG msg, MPARAM mp1, MPARAM mp2'],
  WinFileDlg: [4, 'HWND', 'HWND hwndP, HWND hwndO, PFILEDLG pfild'],
  WinFontDlg: [2, 'HWND', 'HWND hwndP, HWND hwndO, PFONTDLG pfntd'],
  WinFreeFileDlgList: [6, 'BOOL', 'PAPSZ papszFQFilename'],
};
