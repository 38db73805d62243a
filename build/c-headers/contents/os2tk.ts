import type { Header } from '../header';

// prettier-ignore
export const OS2TK: Header = {
  needs: 'os2',
  parts: [
  ],
};
