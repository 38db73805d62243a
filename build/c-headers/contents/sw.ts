import type { Header } from '../header';

// prettier-ignore
export const SW: Header = {
  needs: 'pmwin',
  parts: [
    { marks: '__SW_H' },
    {
      when: 'SECONDARYWINDOW',
      constants: {
        int: `
          MAX_SMBDTEXT MB_ICONCUSTOM QS_DIALOG QS_FRAME SC_DEFAULTSIZE WM_INITSECONDARYWINDOW`,
      },
      pointers: 'PSMBD PSMBINFO',
      ownStructs: {
        SMBD: 'CHAR achText[36], ULONG idButton, LONG flStyle',
        SMBINFO: `
          HPOINTER hIcon, ULONG cButtons, ULONG flStyle, HWND hwndNotify, PSMBD psmbd`,
      },
      functions: `
        WinCreateSecondaryWindow WinDefSecondaryWindowProc WinDefaultSize WinDestroySecondaryWindow
        WinDismissSecondaryWindow WinInsertDefaultSize WinLoadSecondaryWindow
        WinProcessSecondaryWindow WinQuerySecondaryHWND WinSecondaryMessageBox WinSecondaryWindow`,
    },
    {
      when: 'GRAPHICBUTTON',
      constants: {
        PSZ: 'WC_GRAPHICBUTTON',
        int: 'GBM_* GBN_* GBS_* GB_*',
      },
      pointers: 'PGBTNCDATA',
      ownStructs: {
        GBTNCDATA: `
          USHORT usReserved, PSZ pszText, HMODULE hmod, USHORT cBitmaps, USHORT aidBitmap[1]`,
      },
      functions: 'WinRegisterGraphicButton',
    },
    { when: 'STPMPAGE', constants: { int: 'MM_TABHELP=1356' } },
    {
      when: 'CIRCULARSLIDER',
      constants: {
        int: `
          CSM_* CSN_* CSS_* WS_360=16 WS_MIDPOINT=32 WS_NOBUTTON=1 WS_NONUMBER=4 WS_NOTEXT=2
          WS_POINTSELECT=8`,
      },
      pointers: 'PCSBITMAPDATA',
      structs: 'CSBITMAPDATA',
      functions: 'WinRegisterCircularSlider',
    },
  ],
  packing: { 1: 'GBTNCDATA' },
};
