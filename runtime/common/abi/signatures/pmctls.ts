import type { Exports } from './signature';

// prettier-ignore
export const PMCTLS: Exports = {
  WinDefFileDlgProc: [5, 'MRESULT', 'HWND hwnd, sent ULONG msg to hwnd, MPARAM mp1, MPARAM mp2'],
  WinDefFontDlgProc: [3, 'MRESULT', 'HWND hwnd, sent ULONG msg to hwnd, MPARAM mp1, MPARAM mp2'],
  WinFileDlg: [4, 'HWND', 'HWND hwndP, HWND hwndO, inout PFILEDLG pfild; waits'],
  WinFontDlg: [2, 'HWND', 'HWND hwndP, HWND hwndO, inout PFONTDLG pfntd; waits'],
  WinFreeFileDlgList: [6, 'BOOL', 'in PAPSZ papszFQFilename[?]'],
};
