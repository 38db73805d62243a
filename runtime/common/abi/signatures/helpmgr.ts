import type { Exports } from './signature';

// prettier-ignore
export const HELPMGR: Exports = {
  WinAssociateHelpInstance: [54, 'BOOL', 'HWND hwndHelpInstance, HWND hwndApp'],
  WinCreateHelpInstance: [51, 'HWND', 'HAB hab, PHELPINIT phinitHMInitStructure'],
  WinCreateHelpTable: [56, 'BOOL', 'HWND hwndHelpInstance, PHELPTABLE phtHelpTable'],
  WinDestroyHelpInstance: [52, 'BOOL', 'HWND hwndHelpInstance'],
  WinLoadHelpTable: [55, 'BOOL', 'HWND hwndHelpInstance, ULONG idHelpTable, HMODULE Module'],
  WinQueryHelpInstance: [53, 'HWND', 'HWND hwndApp'],
};
