import { BASICS } from '../basics';
import type { Header } from '../header';

// prettier-ignore
export const OS2DEF: Header = {
  opening: BASICS,
  parts: [
    {
      marks: 'OS2DEF_INCLUDED __HSEM__ __OS2DEF__',
      constants: {
        int: `
          DATA_TYPE DEVERR_BASE DRIVER_* FACESIZE FALSE FATTR_* FM_CAP_* FM_DEFN_* FM_ISO_* FM_SEL_*
          FM_TYPE_* GPIERR_BASE ICON_* NETWORK_PARAMS PD_JOB_PROPERTY PROC_* SEVERITY_* SPLERR_BASE
          SPL_PARAMS TRUE WINERR_BASE ADDRESS=0 COMMENT=4`,
        LHANDLE: 'NULLHANDLE',
        SHANDLE: 'NULLSHANDLE',
      },
      aliases: `
        BOOL32=BOOL CHAR=char INT=int LONG=long NPWPOINT=NPPOINTL NPWRECT=NPRECTL PBOOL32=PBOOL
        PWPOINT=PPOINTL PWRECT=PRECTL SHORT=short VOID=void WPOINT=POINTL WRECT=RECTL`,
      macros: `
        ERRORIDERROR ERRORIDSEV FIELDOFFSET HIBYTE HIUCHAR HIUSHORT LOBYTE LOUCHAR LOUSHORT MAKE16P
        MAKEERRORID MAKELONG MAKEP MAKESHORT MAKETYPE MAKEULONG MAKEUSHORT OFFSETOF SELECTOROF`,
      types: {
        'unsigned long': 'APIRET APIRET32 BOOL LHANDLE ULONG',
        'unsigned short': 'APIRET16 BOOL16 SEL SHANDLE USHORT',
        'unsigned char': 'UCHAR',
        'unsigned int': 'UINT',
        'UCHAR *': 'PUCHAR16',
        'CHAR *': 'PCHAR16',
        'char *': 'NPCH NPSZ PCH PSZ',
        'const char *': 'PCCH PCSZ',
        '_PFN *': 'PFN',
        '_NPFN *': 'NPFN',
        'BYTE *': 'NPBYTE',
        'VOID *': 'HSEM MPARAM MRESULT PVOID16',
        ULONG: 'ERRORID',
        LHANDLE: `
          HAB HBITMAP HDC HFILE HMF HMODULE HMQ HPAL HPOINTER HPS HRGN HWND PID TID`,
        USHORT: 'SGID',
        LONG: 'COLOR FIXED',
        'POINTL *': 'NPPOINTL',
        'RECTL *': 'NPRECTL',
        'CHAR[8]': 'STR8',
        'PSZ *': 'PDEVOPENDATA',
        'LHANDLE *': 'PHMQ',
        'const void *': 'CPVOID',
      },
      pointers: `
        PACCEL PBOOL PBOOL16 PBYTE PCHAR PCOLOR PDEVOPENSTRUC PDRIVDATA PERRORID PFATTRS PFIXED
        PFONTMETRICS PHAB PHBITMAP PHDC PHFILE PHMF PHMODULE PHPAL PHPS PHRGN PHSEM PHWND PICONINFO
        PINT PLONG PMATRIXLF PMPARAM PMRESULT PPID PPOINTL PPOINTS PPRINTDEST PPVOID PQWORD PRECTL
        PSEL PSHORT PSTR8 PTID PUCHAR PUINT PULONG PUSHORT PVOID`,
      callbacks: {
        _NPFN: 'int ()',
        _PFN: 'int ()',
      },
      structs: `
        ACCEL DEVOPENSTRUC DRIVDATA FATTRS FONTMETRICS MATRIXLF PANOSE POINTL POINTS RECTL`,
      ownStructs: {
        ICONINFO: `
          ULONG cb, ULONG fFormat, PSZ pszFileName, HMODULE hmod, ULONG resid, ULONG cbIconData,
          PVOID pIconData`,
        PRINTDEST: `
          ULONG cb, LONG lType, PSZ pszToken, LONG lCount, PDEVOPENDATA pdopData, ULONG fl,
          PSZ pszPrinter`,
        QWORD: 'ULONG ulLo, ULONG ulHi',
      },
    },
  ],
  retyped: {
    BYTE: `
      PANOSE.bArmStyle PANOSE.bContrast PANOSE.bFamilyType PANOSE.bLetterform PANOSE.bMidline
      PANOSE.bProportion PANOSE.bSerifStyle PANOSE.bStrokeVariation PANOSE.bWeight PANOSE.bXHeight
      PANOSE.fbFailedISO PANOSE.fbPassedISO`,
    'CHAR[1]': 'DRIVDATA.abGeneralData',
  },
};
