import type { Header } from '../header';

// prettier-ignore
export const PMMLE: Header = {
  needs: 'pmwin',
  parts: [
    {
      marks: 'MLE_INCLUDED',
      constants: {
        long: `
          MLFCLPBD_* MLFEFR_* MLFETL_TEXTBYTES MLFFMTRECT_* MLFSEARCH_* MLS_*`,
        int: 'MLE_* MLFIE_* MLFMARGIN_* MLFQS_* MLM_* MLN_*',
      },
      types: {
        LONG: 'IPT PIX',
        PLONG: 'PIPT',
        ULONG: 'LINE',
        'MLEFORMATRECT *': 'PFORMATRECT',
        'MLEOVERFLOW *': 'POVERFLOW',
        'MLEMARGSTRUCT *': 'PMARGSTRUCT',
      },
      pointers: 'PMLECTLDATA PMLE_SEARCHDATA',
      structs: 'MLECTLDATA MLEFORMATRECT MLEMARGSTRUCT MLEOVERFLOW MLE_SEARCHDATA',
    },
  ],
  tags: {
    MLEFORMATRECT: 'struct _FORMATRECT',
    MLE_SEARCHDATA: 'struct _SEARCH',
  },
};
