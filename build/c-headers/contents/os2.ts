import { EMX_SWITCHES } from '../basics';
import type { Header } from '../header';

// prettier-ignore
export const OS2: Header = {
  opening: EMX_SWITCHES,
  parts: [
    { marks: 'OS2_INCLUDED __OS2_H__', includes: 'os2def' },
    { when: '!NOBASEAPI', includes: 'bse' },
    { when: '!NOPMAPI', includes: 'pm' },
  ],
};
