import type { Header } from '../header';

// prettier-ignore
export const OS2MEDEF: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: '_OS2MEDEF_H __WORDBYTEDWORD__',
      constants: {
        int: `
          BPS_* CF_AVI CF_RIFF CF_RMID CF_WAVE CH_* HZ_* RT_AVI RT_AVS RT_RIFF RT_RMID RT_WAVE
          _SPCBKEY_DEFINED=1`,
        string: 'DRT_AVI DRT_MIDI DRT_WAVE',
        long: `
          ADPCM_* ALAW_* CDXA_* CT_* DATATYPE_* DIGISPEECH_NATIVE DIGVIDEO_* MPEG1_* MULAW_* SPV2_*
          SUBTYPE_NONE WAVE_*`,
      },
      types: {
        USHORT: 'WORD',
        ULONG: 'DWORD HMMIO MMTIME',
        WORD: 'VERSION',
        'char *': 'LPSTR',
        'int *': 'LPRECT LPTR',
        HWND: 'HANDLE',
        'WORD *': 'PAW PW',
        char: 'SZ',
      },
      pointers: 'PFNMCI PHMMIO PMMTIME PMMTRACKINFO PPFN PSPCBKEY PWORD',
      callbacks: { FNMCI: 'DWORD (LPTR, WORD, DWORD, DWORD, WORD)' },
      ownStructs: {
        MMTRACKINFO: `
          ULONG ulTrackID, ULONG ulMediaType, ULONG ulCountry, ULONG ulCodePage, ULONG ulReserved1,
          ULONG ulReserved2`,
        SPCBKEY: 'ULONG ulDataType, ULONG ulDataSubType, ULONG ulIntKey',
      },
    },
  ],
};
