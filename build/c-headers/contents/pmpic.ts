import type { Header } from '../header';

// prettier-ignore
export const PMPIC: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'PIC_INCLUDED',
      constants: { long: 'PIC_PIFTOMET=0 PIC_SSTOFONT=2 PIP_MF=1 PIP_PIF=2' },
      functions: 'PicIchg PicPrint',
    },
  ],
};
