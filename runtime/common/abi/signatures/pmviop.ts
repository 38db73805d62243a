import type { Exports } from './signature';

// prettier-ignore
export const PMVIOP: Exports = {
  WinDefAVioWindowProc: [30, 'MRESULT', 'HWND hwnd, sent USHORT msg to hwnd, MPARAM mp1, MPARAM mp2; 16-bit'],
};
