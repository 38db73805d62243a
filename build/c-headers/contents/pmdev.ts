import type { Header } from '../header';

// prettier-ignore
export const PMDEV: Header = {
  needs: 'os2def',
  parts: [
    { marks: 'DEV_INCLUDED' },
    { when: 'ERRORS', switches: 'DEVERRORS' },
    {
      when: 'DEV | !NOCOMMON',
      constants: {
        long: `
          CAPS_ADDITIONAL_GRAPHICS CAPS_BACKGROUND_MIX_SUPPORT CAPS_BITMAP_FORMATS CAPS_BM_*
          CAPS_BYTE_* CAPS_CHAR_* CAPS_COLORS CAPS_COLOR_* CAPS_COLTABL_*
          CAPS_COSMETIC_WIDELINE_SUPPORT CAPS_DEVICE_* CAPS_DEV_* CAPS_DIRECT_FILL
          CAPS_DRIVER_VERSION CAPS_FAMILY CAPS_FM_* CAPS_FONT_* CAPS_FOREGROUND_MIX_SUPPORT
          CAPS_GRAPHICS_* CAPS_HEIGHT CAPS_HEIGHT_IN_CHARS CAPS_HORIZONTAL_* CAPS_IO_*
          CAPS_LINEWIDTH_THICK CAPS_MARKER_* CAPS_MOUSE_BUTTONS CAPS_PALETTE_MANAGER
          CAPS_PHYS_COLORS CAPS_RASTER_* CAPS_REBUILD_FILLS CAPS_SCALED_DEFAULT_MARKERS CAPS_SMALL_*
          CAPS_TECHNOLOGY CAPS_TECH_* CAPS_VDD_DDB_TRANSFER CAPS_VERTICAL_* CAPS_VIO_LOADABLE_FONTS
          CAPS_WIDTH CAPS_WIDTH_IN_CHARS CAPS_WINDOW_BYTE_ALIGNMENT DEV_* OD_*`,
        int: `
          CAPS_CLIP_FILLS CAPS_ENHANCED_FONTMETRICS CAPS_EXTERNAL_* CAPS_TRANSFORM_SUPPORT`,
      },
      functions: 'DevCloseDC DevOpenDC DevQueryCaps',
    },
    {
      when: 'DEV',
      constants: {
        long: 'DEVESC_* DEVPE_* DPDM_* DQHC_ERROR HCAPS_*',
        int: `
          BITMAP_* COMP_* LEVEL_* PDLCAPS_* PDL_ALPS PDL_ART PDL_Automatic PDL_CCITT PDL_CPAP
          PDL_CaPSL PDL_CodeV PDL_DDIF PDL_DOC PDL_DSCDSE PDL_DecPPL PDL_Deskjet PDL_Diagnostic
          PDL_EXCL PDL_Epson PDL_EscapeP PDL_HPGL PDL_IDP PDL_IGP PDL_IPDS PDL_ISO6429
          PDL_Interpress PDL_LCDS PDL_LIPS PDL_LN03 PDL_LineData PDL_LinePrinter PDL_MODCA
          PDL_NEC201PL PDL_NPAP PDL_NPDL PDL_Olivetti PDL_PCL PDL_PCLXL PDL_PDS PDL_PJL PDL_PPDS
          PDL_PS PDL_PSPrinter PDL_Pages PDL_Paintjet PDL_PassThru PDL_Pinwriter PDL_Prescribe
          PDL_QUIC PDL_REGIS PDL_SCS PDL_SPDL PDL_Seiko PDL_SimpleText PDL_TEK4014 PDL_TIFF
          PDL_TIPSI PDL_WPS PDL_XES PDL_XJCL PDL_imPress PDL_other QUERYPDL_*`,
        ULONG: 'PDL_DONTCARE',
      },
      types: {
        'CHAR[16]': 'STR16',
        'CHAR[32]': 'STR32',
        'CHAR[64]': 'STR64',
      },
      pointers: `
        PBANDRECT PCOMPBITBLT PCOMP_BITMAPTYPES PESCMACRO PESCMODE PHCINFO PIQUERYPDL POQUERYPDL
        PPDL PQUERY_ONE_RASTER PQUERY_RASTER PSETABORTPROC PSFACTORS PSTR16 PSTR32 PSTR64
        PVIOFONTCELLSIZE PVIOSIZECOUNT`,
      callbacks: {
        PABORTPROC: 'BOOL (*)(HDC, INT)',
        PDEVPOSTESCAPE_FUNC: 'LONG (*)(PSZ, PSZ, PSZ, PSZ, ULONG, ULONG, PBYTE, ULONG, PBYTE)',
      },
      structs: 'HCINFO',
      ownStructs: {
        BANDRECT: 'LONG xleft, LONG ybottom, LONG xright, LONG ytop',
        COMPBITBLT: `
          ULONG ultype, RECTL rclDst, ULONG ulColumns, ULONG ulRows,
          union { struct _ccitt { BOOL bEndOfLine, BOOL bEncodedByteAlign, BOOL bEndOfBlock, BOOL bBlackIs1, ULONG K } ccitt, struct _dct { ULONG ulColors, PVOID pQuantTables, ULONG ulQFactor, PVOID pHuffTables, ULONG ColorTransform } dct } bitblt`,
        COMP_BITMAPTYPES: `
          USHORT cPlanes, USHORT cBitCount, ULONG ulCompressionType, ULONG ulCaps`,
        ESCMACRO: 'PDL sPDL, ULONG ulMacroLength, ULONG ulFlags, BYTE abMacro[1]',
        ESCMODE: 'ULONG mode, BYTE modedata[1]',
        IQUERYPDL: 'LONG lBufSize, LONG lCmd, LONG lStart, LONG lCount',
        OQUERYPDL: 'LONG lBufSize, LONG lMaxCount, LONG lCount, PDL aPDL[1]',
        PDL: `
          ULONG ulPDL, ULONG ulPDLLevel, ULONG ulMajorPDLVersion, ULONG ulMinorPDLVersion,
          CHAR szMinorCharID[32], ULONG ulReserved, ULONG ulFlags, CHAR szPDLDescription[128],
          CHAR szTranslatedPDLDescription[256]`,
        QUERY_ONE_RASTER: 'BOOL bSupported, BOOL ulCaps',
        QUERY_RASTER: 'ULONG cCount, ULONG ulCaps',
        SETABORTPROC: 'HDC hdc, PABORTPROC pAbortProc',
        SFACTORS: 'LONG x, LONG y',
        VIOFONTCELLSIZE: 'LONG cx, LONG cy',
        VIOSIZECOUNT: 'LONG maxcount, LONG count',
      },
      functions: `
        DevEscape DevPostDeviceModes DevPostEscape DevQueryDeviceNames DevQueryHardcopyCaps`,
    },
  ],
  retyped: { PBYTE: 'DevEscape.pbInData' },
};
