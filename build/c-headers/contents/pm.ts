import type { Header } from '../header';

// prettier-ignore
export const PM: Header = {
  needs: 'os2def',
  parts: [
    { marks: 'PM_INCLUDED', includes: 'pmwin pmgpi pmdev pmwp pmstddlg' },
    {
      when: 'PM',
      switches: `
        AVIO BITMAPFILEFORMAT DEV ERRORS FONTFILEFORMAT GPI ORDERS PIC SPL WIN WINSTDDLGS
        WINWORKPLACE`,
    },
    { when: 'AVIO', includes: 'pmavio' },
    { when: 'SPL', includes: 'pmspl' },
    { when: 'PIC', includes: 'pmpic' },
    { when: 'ORDERS', includes: 'pmord' },
    { when: 'FONTFILEFORMAT', includes: 'pmfont' },
  ],
};
