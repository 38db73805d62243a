import type { Header } from '../header';

// prettier-ignore
export const OS2ME: Header = {
  needs: 'os2',
  isRepeatable: true,
  parts: [
    { marks: 'OS2ME_INCLUDED', includes: 'os2medef meerror ssm' },
    { when: 'OS2MM', switches: 'MCIOS2 MMIOOS2' },
    { when: 'MACHDR', includes: 'mciapi' },
    { when: 'MCIOS2', includes: 'mcios2 mmdrvos2' },
    { when: '!MCIOS2', includes: 'mmsystem mcidrv' },
    { when: 'MMIO', includes: 'mmio' },
    { when: 'MMIOOS2 & !MMIO', includes: 'mmioos2' },
    { when: 'SW', switches: 'CIRCULARSLIDER GRAPHICBUTTON SECONDARYWINDOW', includes: 'sw' },
    { when: 'MMIO & MMIO_CODEC | MMIOOS2 & MMIO_CODEC', includes: 'codec' },
  ],
};
