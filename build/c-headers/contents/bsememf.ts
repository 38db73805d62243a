import type { Header } from '../header';

// prettier-ignore
export const BSEMEMF: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: '__BSEMEMF__',
      constants: {
        unsigned: `
          DOSSUB_* OBJ_ANY OBJ_GETTABLE OBJ_GIVEABLE OBJ_PROTECTED OBJ_TILE PAG_BASE PAG_COMMIT
          PAG_DECOMMIT PAG_DEFAULT PAG_EXECUTE PAG_FREE PAG_GUARD PAG_READ PAG_SHARED PAG_WRITE
          fALLOC=87 fALLOCSHR=855 fGETNMSHR=7 fGETSHR=7 fGIVESHR=7 fPERM=7 fSET=1079 fSHARE=0x300`,
        int: `
          OBJ_SELMAPALL PAG_DISCARDABLE PAG_INVALID PAG_NPIN PAG_NPOUT PAG_PRESENT PAG_PRESMASK
          PAG_RESIDENT PAG_SWAPPABLE PAG_TYPEMASK SEL_*`,
      },
    },
  ],
};
