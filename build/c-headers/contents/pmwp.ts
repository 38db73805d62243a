import type { Header } from '../header';

// prettier-ignore
export const PMWP: Header = {
  needs: 'pmwin',
  parts: [
    {
      marks: 'PMWP_INCLUDED',
      switches: 'WPERRORS',
      constants: { int: 'SETTINGS_PAGE_NUMBERS=1' },
      types: { LHANDLE: 'HOBJECT' },
      pointers: 'PPAGEINFO',
      ownStructs: {
        PAGEINFO: `
          ULONG cb, HWND hwndPage, PFNWP pfnwp, ULONG resid, PVOID pCreateParams, USHORT dlgid,
          USHORT usPageStyleFlags, USHORT usPageInsertFlags, USHORT usSettingsFlags, PSZ pszName,
          USHORT idDefaultHelpPanel, USHORT usReserved2, PSZ pszHelpLibraryName,
          PUSHORT pHelpSubtable, HMODULE hmodHelpSubtable, ULONG ulPageInsertId`,
      },
      includes: 'pmerr',
    },
    { when: 'WINWORKPLACE', switches: 'WPCLASS' },
    {
      when: 'WPCLASS | !NOCOMMON',
      constants: {
        int: `
          CCHMAXCLASS=3 CO_FAILIFEXISTS=0 CO_REPLACEIFEXISTS=1 CO_UPDATEIFEXISTS=2 QC_FIRST=0
          QC_First=0 QC_LAST=2 QC_Last=2 QC_NEXT=1 QC_Next=1`,
        PSZ: 'LOCATION_DESKTOP=0xffff0001',
      },
      pointers: 'POBJCLASS POBJECTIMAGE',
      ownStructs: {
        OBJCLASS: 'struct _OBJCLASS *pNext, PSZ pszClassName, PSZ pszModName',
        OBJECTIMAGE: 'HPOINTER hptrObject',
      },
      functions: `
        WinCopyObject WinCreateObject WinCreateShadow WinDeregisterObjectClass WinDestroyObject
        WinEnumObjectClasses WinIsSOMDDReady WinIsWPDServerReady WinMoveObject WinOpenObject
        WinQueryActiveDesktopPathname WinQueryObject WinQueryObjectPath WinRegisterObjectClass
        WinReplaceObjectClass WinRestartSOMDD WinRestartWPDServer WinSaveObject WinSetObjectData`,
    },
    {
      when: '!NOCOMMON',
      pointers: 'PICONPOS',
      ownStructs: { ICONPOS: 'POINTL ptlIcon, CHAR szIdentity[1]' },
      functions: `
        WinFreeFileIcon WinLoadFileIcon WinLoadFileIconN WinRestoreWindowPos WinShutdownSystem
        WinStoreWindowPos`,
    },
    { when: 'WINPOINTERS & !NOCOMMON', functions: 'WinSetFileIcon WinSetFileIconN' },
  ],
};
