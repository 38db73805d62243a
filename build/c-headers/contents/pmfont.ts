import type { Header } from '../header';

// prettier-ignore
export const PMFONT: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'PMFONT_INCLUDED',
      constants: {
        int: `
          CDEF_BOLD=2 CDEF_GENERIC=1 CDEF_ITALIC=4 CDEF_OUTLINE=32 CDEF_STRIKEOUT=16
          CDEF_UNDERSCORE=8 FONTDEFCHAR1=129 FONTDEFCHAR2=129 FONTDEFCHAR3=184 FONTDEFDEVFONT=0x2000
          FONTDEFFOCA32=0x4000 FONTDEFFONT1=71 FONTDEFFONT2=66 FONTDEFFONT3=66
          FONT_ADDITIONALMETRICS=4 FONT_DEFINITION=2 FONT_ENDRECORD=0xffffffff FONT_KERNPAIRS=3
          FONT_METRICS=1 FONT_SIGNATURE=0xfffffffe QUERY_PRIVATE_FONTS=2 QUERY_PUBLIC_FONTS=1
          SPACE_UNDEF=0x8000`,
      },
      aliases: 'loffExtension=pszDeviceNameOffset',
      types: { FOCAFONT: 'FOCAFONT32' },
      pointers: `
        PADDITIONALMETRICS PFOCAFONT PFOCAFONT32 PFOCAMETRICS PFOCAMETRICSEXT PFONTCHARDEF
        PFONTDEFINITIONHEADER PFONTFILEMETRICS PFONTRANGEENTRY PFONTSIGNATURE`,
      ownStructs: {
        ADDITIONALMETRICS: 'ULONG ulIdentity, ULONG ulSize, PANOSE panose',
        FOCAFONT: `
          FONTSIGNATURE fsSignature, FOCAMETRICS fmMetrics, FONTDEFINITIONHEADER fdDefinitions`,
        FOCAMETRICS: `
          ULONG ulIdentity, ULONG ulSize, CHAR szFamilyname[32], CHAR szFacename[32],
          SHORT usRegistryId, SHORT usCodePage, SHORT yEmHeight, SHORT yXHeight, SHORT yMaxAscender,
          SHORT yMaxDescender, SHORT yLowerCaseAscent, SHORT yLowerCaseDescent,
          SHORT yInternalLeading, SHORT yExternalLeading, SHORT xAveCharWidth, SHORT xMaxCharInc,
          SHORT xEmInc, SHORT yMaxBaselineExt, SHORT sCharSlope, SHORT sInlineDir, SHORT sCharRot,
          USHORT usWeightClass, USHORT usWidthClass, SHORT xDeviceRes, SHORT yDeviceRes,
          SHORT usFirstChar, SHORT usLastChar, SHORT usDefaultChar, SHORT usBreakChar,
          SHORT usNominalPointSize, SHORT usMinimumPointSize, SHORT usMaximumPointSize,
          SHORT fsTypeFlags, SHORT fsDefn, SHORT fsSelectionFlags, SHORT fsCapabilities,
          SHORT ySubscriptXSize, SHORT ySubscriptYSize, SHORT ySubscriptXOffset,
          SHORT ySubscriptYOffset, SHORT ySuperscriptXSize, SHORT ySuperscriptYSize,
          SHORT ySuperscriptXOffset, SHORT ySuperscriptYOffset, SHORT yUnderscoreSize,
          SHORT yUnderscorePosition, SHORT yStrikeoutSize, SHORT yStrikeoutPosition,
          SHORT usKerningPairs, SHORT sFamilyClass, PSZ pszDeviceNameOffset`,
        FOCAMETRICSEXT: `
          ULONG ulSize, ULONG ulFlags, ULONG ulGlyphCount, ULONG ulDefaultIndex,
          ULONG ulRangeTableEntries, FONTRANGEENTRY afreRangeTable[1]`,
        FONTCHARDEF: `
          ULONG ulGlyphOffset, SHORT sAspace, USHORT sBspace, SHORT sCspace`,
        FONTDEFINITIONHEADER: `
          ULONG ulIdentity, ULONG ulSize, SHORT fsFontdef, SHORT fsChardef, SHORT usCellSize,
          SHORT xCellWidth, SHORT yCellHeight, SHORT xCellIncrement, SHORT xCellA, SHORT xCellB,
          SHORT xCellC, SHORT pCellBaseOffset`,
        FONTFILEMETRICS: `
          ULONG ulIdentity, ULONG ulSize, CHAR szFamilyname[32], CHAR szFacename[32],
          SHORT usRegistryId, SHORT usCodePage, SHORT yEmHeight, SHORT yXHeight, SHORT yMaxAscender,
          SHORT yMaxDescender, SHORT yLowerCaseAscent, SHORT yLowerCaseDescent,
          SHORT yInternalLeading, SHORT yExternalLeading, SHORT xAveCharWidth, SHORT xMaxCharInc,
          SHORT xEmInc, SHORT yMaxBaselineExt, SHORT sCharSlope, SHORT sInlineDir, SHORT sCharRot,
          USHORT usWeightClass, USHORT usWidthClass, SHORT xDeviceRes, SHORT yDeviceRes,
          SHORT usFirstChar, SHORT usLastChar, SHORT usDefaultChar, SHORT usBreakChar,
          SHORT usNominalPointSize, SHORT usMinimumPointSize, SHORT usMaximumPointSize,
          SHORT fsTypeFlags, SHORT fsDefn, SHORT fsSelectionFlags, SHORT fsCapabilities,
          SHORT ySubscriptXSize, SHORT ySubscriptYSize, SHORT ySubscriptXOffset,
          SHORT ySubscriptYOffset, SHORT ySuperscriptXSize, SHORT ySuperscriptYSize,
          SHORT ySuperscriptXOffset, SHORT ySuperscriptYOffset, SHORT yUnderscoreSize,
          SHORT yUnderscorePosition, SHORT yStrikeoutSize, SHORT yStrikeoutPosition,
          SHORT usKerningPairs, SHORT sFamilyClass, ULONG ulReserved, PANOSE panose`,
        FONTRANGEENTRY: 'ULONG ulRun, ULONG ulSkip',
        FONTSIGNATURE: 'ULONG ulIdentity, ULONG ulSize, CHAR achSignature[12]',
      },
    },
  ],
};
