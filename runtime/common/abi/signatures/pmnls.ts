import type { Exports } from './signature';

// prettier-ignore
export const PMNLS: Exports = {
  WinDBCSLoadFontDriver: [407, 'BOOL', 'HAB hab, PSZ psz'],
  WinDBCSQueryFDDescription: [409, 'BOOL', 'HAB hab, PSZ psz, out PFD_DESC pfd_desc'],
  WinDBCSUnloadFontDriver: [408, 'BOOL', 'HAB hab, PSZ psz'],
};
