import type { Exports } from './signature';

// prettier-ignore
export const SW: Exports = {
  WinCreateSecondaryWindow: [4, 'HWND', 'HWND hwndParent, HWND hwndOwner, PFNWP pfnDlgProc, in PDLGTEMPLATE pdlgt(?), opaque PVOID pCreateParams'],
  WinDefSecondaryWindowProc: [8, 'MRESULT', 'HWND hwnd, sent ULONG msg to hwnd, MPARAM mp1, MPARAM mp2'],
  WinDefaultSize: [11, 'BOOL', 'HWND hwnd'],
  WinDestroySecondaryWindow: [7, 'BOOL', 'HWND hwnd'],
  WinDismissSecondaryWindow: [6, 'BOOL', 'HWND hwndDlg, ULONG ulResult'],
  WinInsertDefaultSize: [12, 'BOOL', 'HWND hwnd, PSZ pszDefaultSize'],
  WinLoadSecondaryWindow: [2, 'HWND', 'HWND hwndParent, HWND hwndOwner, PFNWP? pfnDlgProc, HMODULE hmod, ULONG idDlg, opaque PVOID? pCreateParams'],
  WinProcessSecondaryWindow: [3, 'ULONG', 'HWND hwndSW; waits'],
  WinQueryDefaultSize: [53, 'BOOL', 'HWND hwnd, out PSWP pswp'],
  WinQuerySecondaryHWND: [52, 'HWND', 'HWND hwnd, ULONG ulFlag'],
  WinQuerySecondaryFrame: [9, 'HWND', 'HWND hwnd'],
  WinQuerySecondaryDialog: [10, 'HWND', 'HWND hwnd'],
  WinRegisterCircularSlider: [13, 'BOOL', ''],
  WinRegisterGraphicButton: [14, 'BOOL', ''],
  WinSecondaryMessageBox: [5, 'ULONG', 'HWND hwndParent, HWND hwndOwner, PSZ pszText, PSZ pszCaption, ULONG idWindow, in PSMBINFO psmbinfo; waits'],
  WinSecondaryWindow: [1, 'ULONG', 'HWND hwndParent, HWND hwndOwner, PFNWP? pfnDlgProc, HMODULE hmod, ULONG idDlg, opaque PVOID? pCreateParams; waits'],
};
