import type { Header } from '../header';

// prettier-ignore
export const BSETIB: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: '__BSETIB__',
      types: {
        'struct tib2_s *': 'PTIB2',
        'struct tib_s': 'TIB',
        'struct tib_s *': 'PTIB',
        'struct pib_s': 'PIB',
        'struct pib_s *': 'PPIB',
      },
      ownStructs: {
        TIB2: `
          ULONG tib2_ultid, ULONG tib2_ulpri, ULONG tib2_version, USHORT tib2_usMCCount,
          USHORT tib2_fMCForceFlag`,
        pib_t: `
          ULONG pib_ulpid, ULONG pib_ulppid, ULONG pib_hmte, PCHAR pib_pchcmd, PCHAR pib_pchenv,
          ULONG pib_flstatus, ULONG pib_ultype`,
        tib_t: `
          PVOID tib_pexchain, PVOID tib_pstack, PVOID tib_pstacklimit, PTIB2 tib_ptib2,
          ULONG tib_version, ULONG tib_ordinal`,
      },
    },
  ],
  tags: {
    TIB2: 'struct tib2_s',
    pib_t: 'struct pib_s',
    tib_t: 'struct tib_s',
  },
};
