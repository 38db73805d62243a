import type { Exports } from './signature';

// prettier-ignore
export const PMPIC: Exports = {
  PicIchg: [12, 'BOOL', 'HAB hab, PSZ pszFilename1, PSZ pszFilename2, LONG lType'],
  PicPrint: [11, 'BOOL', 'HAB hab, PSZ pszFilename, LONG lType, PSZ pszParams'],
};
