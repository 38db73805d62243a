import type { Exports } from './signature';

// prettier-ignore
export const PMBIDI: Exports = {
  GpiQueryBidiAttr: [41, 'ULONG', 'HPS hps'],
  GpiSetBidiAttr: [40, 'ULONG', 'HPS hps, ULONG BidiAttr'],
};
