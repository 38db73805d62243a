import type { Header } from '../header';

// prettier-ignore
export const BSE: Header = {
  needs: 'os2def',
  parts: [
    { marks: 'INCL_BASEINCLUDED __BSE__', includes: 'bsedos bsesub bseerr' },
    { when: 'BASE', switches: 'DOS DOSERRORS SUB' },
    { when: 'DOSDEVIOCTL', includes: 'bsedev' },
  ],
};
