import type { Header } from '../header';

// prettier-ignore
export const SSM: Header = {
  needs: 'os2 os2medef',
  parts: [
    {
      marks: '_SSM_H_',
      aliases: 'RC=ULONG',
      types: {
        ULONG: 'HEVENT HID HSTREAM',
        'struct _EVCB *': 'PEVCB',
        'struct _SYNC_EVCB *': 'PSYNC_EVCB',
      },
      pointers: 'PHEVENT PHID PHSTREAM',
    },
  ],
};
