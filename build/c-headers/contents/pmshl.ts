import type { Header } from '../header';

// prettier-ignore
export const PMSHL: Header = {
  needs: 'pmwin',
  parts: [
    {
      marks: 'SHL_INCLUDED',
      constants: {
        int: 'MAXNAMEL',
        HINI: 'HINI_*',
      },
      types: { LHANDLE: 'HAPP HINI HPROGRAM HSWITCH' },
      pointers: 'PHINI PHPROGRAM PHSWITCH PPRFPROFILE',
      ownStructs: {
        PRFPROFILE: `
          ULONG cchUserName, PSZ pszUserName, ULONG cchSysName, PSZ pszSysName`,
      },
    },
    { when: 'ERRORS', switches: 'SHLERRORS' },
    {
      when: 'WINPROGRAMLIST',
      constants: {
        int: 'MAXPATHL SAF_* SHE_*',
        HPROGRAM: 'SGH_ROOT',
        PROGCATEGORY: 'PROG_*',
      },
      types: { ULONG: 'PROGCATEGORY' },
      pointers: 'PHPROGARRAY PPROGCATEGORY PPROGDETAILS PPROGTITLE PPROGTYPE',
      structs: 'PROGDETAILS PROGTYPE',
      ownStructs: {
        HPROGARRAY: 'HPROGRAM ahprog[1]',
        PROGTITLE: 'HPROGRAM hprog, PROGTYPE progt, PSZ pszTitle',
      },
      functions: `
        PrfAddProgram PrfChangeProgram PrfCreateGroup PrfDestroyGroup PrfQueryDefinition
        PrfQueryProgramCategory PrfQueryProgramHandle PrfQueryProgramTitles PrfRemoveProgram
        WinStartApp WinTerminateApp`,
    },
    {
      when: 'WINSWITCHLIST | !NOCOMMON',
      constants: { int: 'SWL_*' },
      pointers: 'PSWCNTRL',
      structs: 'SWCNTRL',
      functions: 'WinAddSwitchEntry WinRemoveSwitchEntry',
    },
    {
      when: 'WINSWITCHLIST',
      pointers: 'PSWBLOCK PSWENTRY',
      structs: 'SWBLOCK SWENTRY',
      functions: `
        WinChangeSwitchEntry WinCreateSwitchEntry WinQuerySessionTitle WinQuerySwitchEntry
        WinQuerySwitchHandle WinQuerySwitchList WinQueryTaskSizePos WinQueryTaskTitle
        WinSwitchToProgram`,
    },
    {
      when: 'WINSHELLDATA',
      constants: { int: 'PL_ALTERED' },
      functions: `
        PrfCloseProfile PrfOpenProfile PrfQueryProfile PrfQueryProfileData PrfQueryProfileInt
        PrfQueryProfileSize PrfQueryProfileString PrfReset PrfWriteProfileData PrfWriteProfileString`,
    },
    { when: 'SHLERRORS', includes: 'pmerr' },
  ],
  retyped: { PVOID: 'PrfQueryProfileString.pBuffer' },
};
