import type { Header } from '../header';

// prettier-ignore
export const PMSEI: Header = {
  needs: 'pmwin',
  parts: [
    {
      marks: 'SEI_INCLUDED',
      constants: {
        int: `
          SEI_ARGCOUNT=4 SEI_BREAKPOINT=0x8000 SEI_DBGRSRVD=0x1000 SEI_DEBUGONLY=0xefe0
          SEI_DOSERROR=8 SEI_NOBEEP=0x4000 SEI_NOPROMPT=0x2000 SEI_REGISTERS=2 SEI_RESERVED=0xfe0
          SEI_STACKTRACE=1`,
      },
      functions: 'WinSetErrorInfo',
    },
  ],
};
