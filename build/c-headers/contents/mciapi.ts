import type { Header } from '../header';

// prettier-ignore
export const MCIAPI: Header = {
  needs: 'os2 os2medef',
  parts: [
    {
      marks: '__MCIAPI_H',
      constants: {
        int: `
          MCI_ASYNC MCI_ASYNCRENDEZVOUS MCI_OWNERISPARENT MCI_RENDEZVOUS MCI_STOPACTIVE
          MCI_REPEAT=32 MCI_STOPONSUSPEND=64 MMIO_FE_FINDELEMENT=4 MMIO_FE_FINDEND=3
          MMIO_FE_FINDFIRST=1 MMIO_FE_FINDNEXT=2 MMIO_RE_COMPACT=1`,
      },
      functions: `
        mciPlayFile mciPlayResource mciRecordAudioFile mmioFindElement mmioRemoveElement`,
    },
  ],
};
