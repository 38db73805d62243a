import type { Exports } from './signature';

// prettier-ignore
export const PMNLSSSC: Exports = {
  WinDBCSIMEControl: [16, 'ULONG', 'HAB hab, HWND hwndFrame, ULONG ulType, inout PIMEMODE pIMEMode'],
  WinDBCSModeControl: [15, 'ULONG', 'HAB hab, HWND hwndFrame, ULONG ulType, ULONG ulArg, inout PULONG pparm'],
};
