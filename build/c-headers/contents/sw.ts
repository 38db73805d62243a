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
  ],
  packing: { 1: 'GBTNCDATA' },
};
