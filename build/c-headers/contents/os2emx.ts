import type { Header } from '../header';

// prettier-ignore
export const OS2EMX: Header = {
  parts: [
    { marks: '_OS2EMX_H', includes: 'os2' },
  ],
};
