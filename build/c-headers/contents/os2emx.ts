import type { Header } from '../header';

// prettier-ignore
export const OS2EMX: Header = {
  needs: 'os2',
  parts: [
    { marks: '_OS2EMX_H' },
  ],
};
