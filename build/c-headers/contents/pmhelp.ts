import type { Header } from '../header';

// prettier-ignore
export const PMHELP: Header = {
  needs: 'pmwin',
  parts: [
    {
      marks: 'PMDDF_H PMHELP_INCLUDED',
      constants: {
        HWND: 'HWND_PARENT=0',
        int: `
          CMIC_* CONTROL_SELECTED HELP_REQUESTED HMPANELTYPE_* HMQVP_* HMQW_* HM_* OPEN_COVERPAGE
          OPEN_HISTORY OPEN_INDEX OPEN_LIBRARY OPEN_PAGE OPEN_SEARCH_HIT_LIST OPEN_TOC SWAP_PAGE
          USERDATA`,
        USHORT: 'CTRL_*',
        long: `
          HMERR_ALLOCATE_SEGMENT HMERR_CLOSE_LIB_FILE HMERR_CONTENT_NOT_FOUND
          HMERR_DATABASE_NOT_OPEN HMERR_FREE_MEMORY HMERR_HELPITEM_NOT_FOUND
          HMERR_HELPSUBITEM_NOT_FOUND HMERR_HELPTABLE_UNDEFINE HMERR_HELP_* HMERR_INDEX_NOT_FOUND
          HMERR_INVALID_* HMERR_LOAD_DLL HMERR_NO_* HMERR_OPEN_LIB_FILE HMERR_PANEL_NOT_FOUND
          HMERR_READ_LIB_FILE`,
      },
      types: { USHORT: 'HELPSUBTABLE' },
      pointers: 'PACVP PHELPINIT PHELPSUBTABLE PHELPTABLE',
      structs: 'HELPINIT',
      ownStructs: {
        ACVP: `
          ULONG cb, HAB hAB, HMQ hmq, ULONG ObjectID, HWND hWndParent, HWND hWndOwner, HWND hWndACVP`,
        HELPTABLE: `
          USHORT idAppWindow, PHELPSUBTABLE phstHelpSubTable, USHORT idExtPanel`,
      },
      functions: `
        WinAssociateHelpInstance WinCreateHelpInstance WinCreateHelpTable WinDestroyHelpInstance
        WinLoadHelpTable WinQueryHelpInstance`,
    },
    {
      when: 'DDF',
      constants: {
        long: 'ART_* CLR_UNCHANGED HMBT_* HMLS_* REFERENCE_*',
        int: 'HMERR_DDF_*',
      },
      types: { 'VOID *': 'HDDF' },
      functions: `
        DdfBeginList DdfBitmap DdfEndList DdfHyperText DdfInform DdfInitialize DdfListItem
        DdfMetafile DdfPara DdfSetColor DdfSetFont DdfSetFontStyle DdfSetFormat DdfSetTextAlign
        DdfText`,
    },
  ],
  packing: { 2: 'HELPTABLE' },
  retyped: { PHELPTABLE: 'HELPINIT.phtHelpTable' },
};
