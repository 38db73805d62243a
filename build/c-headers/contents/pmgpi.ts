import type { Header } from '../header';

// prettier-ignore
export const PMGPI: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'GPI_INCLUDED',
      constants: { long: 'CLR_NOINDEX GPI_ALTERROR GPI_ERROR GPI_OK' },
      macros: 'FIXEDFRAC FIXEDINT MAKEFIXED',
      types: { USHORT: 'FIXED114 FIXED88' },
      pointers: 'PSIZEL',
      structs: 'SIZEL',
    },
    { when: 'GPI | GPILOGCOLORTABLE & !GPIBITMAPS', switches: 'GPIBITMAPS' },
    {
      when: 'GPI',
      switches: `
        GPICONTROL GPICORRELATION GPIDEFAULTS GPIINK GPILCIDS GPILOGCOLORTABLE GPIMETAFILES GPIPATHS
        GPIPOLYGON GPIPRIMITIVES GPIREGIONS GPISEGEDITING GPISEGMENTS GPITRANSFORMS`,
    },
    { when: 'ERRORS', switches: 'GPIERRORS' },
    {
      when: 'GPICONTROL | !NOCOMMON',
      constants: {
        long: `
          GPIA_* GPIF_* GPIM_AREAEXCL GPIT_* PU_ARBITRARY PU_HIENGLISH PU_HIMETRIC PU_LOENGLISH
          PU_LOMETRIC PU_PELS PU_TWIPS`,
        HDC: 'HDC_ERROR',
      },
      functions: `
        GpiAssociate GpiCreatePS GpiDestroyPS GpiErase GpiQueryDevice GpiRestorePS GpiSavePS`,
    },
    {
      when: 'GPICONTROL',
      constants: {
        long: `
          DCTL_* DM_DRAW DM_DRAWANDRETAIN DM_ERROR DM_RETAIN GPIE_* GRES_* PS_ASSOCIATE PS_FORMAT
          PS_MODE PS_NORESET PS_TYPE PS_UNITS SDW_*`,
      },
      functions: `
        GpiErrorSegmentData GpiQueryDrawControl GpiQueryDrawingMode GpiQueryPS GpiQueryStopDraw
        GpiResetPS GpiSetDrawControl GpiSetDrawingMode GpiSetPS GpiSetStopDraw`,
    },
    {
      when: 'GPICORRELATION',
      constants: { long: 'GPI_HITS PICKAP_* PICKSEL_*' },
      functions: `
        GpiCorrelateChain GpiCorrelateFrom GpiCorrelateSegment GpiQueryBoundaryData
        GpiQueryPickAperturePosition GpiQueryPickApertureSize GpiQueryTag GpiResetBoundaryData
        GpiSetPickAperturePosition GpiSetPickApertureSize GpiSetTag`,
    },
    {
      when: 'GPISEGMENTS',
      constants: { long: 'ATTR_* DFORM_* HIGHER_PRI LOWER_PRI' },
      functions: `
        GpiCloseSegment GpiDeleteSegment GpiDeleteSegments GpiDrawChain GpiDrawDynamics GpiDrawFrom
        GpiDrawSegment GpiGetData GpiOpenSegment GpiPutData GpiQueryInitialSegmentAttrs
        GpiQuerySegmentAttrs GpiQuerySegmentNames GpiQuerySegmentPriority GpiRemoveDynamics
        GpiSetInitialSegmentAttrs GpiSetSegmentAttrs GpiSetSegmentPriority`,
    },
    {
      when: 'GPISEGEDITING',
      constants: { long: 'SEGEM_*' },
      functions: `
        GpiBeginElement GpiDeleteElement GpiDeleteElementRange GpiDeleteElementsBetweenLabels
        GpiElement GpiEndElement GpiLabel GpiOffsetElementPointer GpiQueryEditMode GpiQueryElement
        GpiQueryElementPointer GpiQueryElementType GpiSetEditMode GpiSetElementPointer
        GpiSetElementPointerAtLabel`,
    },
    {
      when: 'GPITRANSFORMS',
      constants: { long: 'CVTC_* TRANSFORM_*' },
      functions: `
        GpiCallSegmentMatrix GpiConvert GpiConvertWithMatrix GpiQueryDefaultViewMatrix
        GpiQueryGraphicsField GpiQueryModelTransformMatrix GpiQueryPageViewport
        GpiQuerySegmentTransformMatrix GpiQueryViewingLimits GpiQueryViewingTransformMatrix
        GpiRotate GpiScale GpiSetDefaultViewMatrix GpiSetGraphicsField GpiSetModelTransformMatrix
        GpiSetPageViewport GpiSetSegmentTransformMatrix GpiSetViewingLimits
        GpiSetViewingTransformMatrix GpiTranslate`,
    },
    {
      when: 'GPIPATHS',
      constants: { long: 'FPATH_* MPATH_STROKE SCP_*' },
      functions: `
        GpiBeginPath GpiCloseFigure GpiEndPath GpiFillPath GpiModifyPath GpiOutlinePath
        GpiPathToRegion GpiSetClipPath GpiStrokePath`,
    },
    {
      when: 'GPILOGCOLORTABLE',
      constants: {
        long: 'LCOLF_* LCOLOPT_* LCOL_* PAL_ERROR QCD_* QLCT_*',
        int: 'PC_*',
      },
      functions: `
        GpiAnimatePalette GpiCreateLogColorTable GpiCreatePalette GpiDeletePalette GpiQueryColorData
        GpiQueryColorIndex GpiQueryLogColorTable GpiQueryNearestColor GpiQueryNearestPaletteIndex
        GpiQueryPalette GpiQueryPaletteInfo GpiQueryRGBColor GpiQueryRealColors GpiResizePalette
        GpiSelectPalette GpiSetPaletteEntries`,
    },
    {
      when: 'GPIPRIMITIVES | !NOCOMMON',
      constants: {
        long: `
          BA_* CLR_BACKGROUND CLR_BLACK CLR_BLUE CLR_BROWN CLR_CYAN CLR_DARKBLUE CLR_DARKCYAN
          CLR_DARKGRAY CLR_DARKGREEN CLR_DARKPINK CLR_DARKRED CLR_DEFAULT CLR_ERROR CLR_FALSE
          CLR_GREEN CLR_NEUTRAL CLR_PALEGRAY CLR_PINK CLR_RED CLR_TRUE CLR_WHITE CLR_YELLOW DRO_FILL
          DRO_OUTLINE DRO_OUTLINEFILL LCID_DEFAULT LCID_ERROR PATSYM_* RGB_*`,
        int: 'DRO_EXCLUSIVE',
      },
      functions: `
        GpiBeginArea GpiBox GpiCharString GpiCharStringAt GpiEndArea GpiLine GpiMove GpiPolyLine
        GpiPolyLineDisjoint GpiQueryColor GpiQueryPattern GpiSetColor GpiSetPattern`,
    },
    {
      when: 'GPIPRIMITIVES',
      constants: {
        long: `
          ABB_* AM_* BM_AND BM_DEFAULT BM_DESTTRANSPARENT BM_ERROR BM_INVERT BM_LEAVEALONE
          BM_MASKSRCNOT BM_MERGENOTSRC BM_MERGESRCNOT BM_NOTCOPYSRC BM_NOTMASKSRC BM_NOTMERGESRC
          BM_NOTXORSRC BM_ONE BM_OR BM_OVERPAINT BM_SRCTRANSPARENT BM_SUBTRACT BM_XOR BM_ZERO CBB_*
          CHDIRN_* CHS_* CM_DEFAULT CM_ERROR CM_MODE1 CM_MODE2 CM_MODE3 FM_AND FM_DEFAULT FM_ERROR
          FM_INVERT FM_LEAVEALONE FM_MASKSRCNOT FM_MERGENOTSRC FM_MERGESRCNOT FM_NOTCOPYSRC
          FM_NOTMASKSRC FM_NOTMERGESRC FM_NOTXORSRC FM_ONE FM_OR FM_OVERPAINT FM_SUBTRACT FM_XOR
          FM_ZERO IBB_* LBB_* LINEEND_* LINEJOIN_* LINETYPE_* LINEWIDTHGEOM_ERROR LINEWIDTH_*
          MARKSYM_* MBB_* PRIM_* PVIS_* RVIS_* TXTBOX_*`,
        int: 'TA_*',
      },
      types: { PVOID: 'PBUNDLE' },
      pointers: `
        PARCPARAMS PAREABUNDLE PCHARBUNDLE PGRADIENTL PIMAGEBUNDLE PLINEBUNDLE PMARKERBUNDLE PSIZEF`,
      structs: `
        ARCPARAMS AREABUNDLE CHARBUNDLE GRADIENTL IMAGEBUNDLE LINEBUNDLE MARKERBUNDLE SIZEF`,
      functions: `
        GpiCharStringPos GpiCharStringPosAt GpiComment GpiFullArc GpiImage GpiMarker GpiOval
        GpiPartialArc GpiPointArc GpiPolyFillet GpiPolyFilletSharp GpiPolyMarker GpiPolySpline
        GpiPop GpiPtVisible GpiQueryArcParams GpiQueryAttrMode GpiQueryAttrs GpiQueryBackColor
        GpiQueryBackMix GpiQueryCharAngle GpiQueryCharBox GpiQueryCharBreakExtra
        GpiQueryCharDirection GpiQueryCharExtra GpiQueryCharMode GpiQueryCharSet GpiQueryCharShear
        GpiQueryCharStringPos GpiQueryCharStringPosAt GpiQueryCurrentPosition GpiQueryDefCharBox
        GpiQueryLineEnd GpiQueryLineJoin GpiQueryLineType GpiQueryLineWidth GpiQueryLineWidthGeom
        GpiQueryMarker GpiQueryMarkerBox GpiQueryMarkerSet GpiQueryMix GpiQueryPatternRefPoint
        GpiQueryPatternSet GpiQueryTabbedTextExtent GpiQueryTextAlignment GpiQueryTextBox
        GpiRectVisible GpiSetArcParams GpiSetAttrMode GpiSetAttrs GpiSetBackColor GpiSetBackMix
        GpiSetCharAngle GpiSetCharBox GpiSetCharBreakExtra GpiSetCharDirection GpiSetCharExtra
        GpiSetCharMode GpiSetCharSet GpiSetCharShear GpiSetCurrentPosition GpiSetLineEnd
        GpiSetLineJoin GpiSetLineType GpiSetLineWidth GpiSetLineWidthGeom GpiSetMarker
        GpiSetMarkerBox GpiSetMarkerSet GpiSetMix GpiSetPatternRefPoint GpiSetPatternSet
        GpiSetTextAlignment GpiTabbedCharStringAt`,
    },
    {
      when: 'GPILCIDS',
      constants: {
        long: 'FONT_* FWEIGHT_* FWIDTH_* LCIDT_* LCID_ALL QFA_* QF_*',
        int: 'FTYPE_* RC_*',
      },
      types: { 'CHAR[2][32]': 'FFDESCS' },
      pointers: 'PFACENAMEDESC PFFDESCS PFFDESCS2 PKERNINGPAIRS PRASTERIZERCAPS',
      structs: 'FACENAMEDESC',
      ownStructs: {
        FFDESCS2: 'ULONG cbLength, ULONG cbFacenameOffset, BYTE abFamilyName[1]',
        KERNINGPAIRS: 'SHORT sFirstChar, SHORT sSecondChar, LONG lKerningAmount',
        RASTERIZERCAPS: 'ULONG cb, ULONG ulAvailFlags, ULONG ulEnabledFlags',
      },
      functions: `
        GpiCreateLogFont GpiDeleteSetId GpiLoadFonts GpiLoadPublicFonts GpiQueryCp
        GpiQueryFaceString GpiQueryFontAction GpiQueryFontFileDescriptions GpiQueryFontMappingFlags
        GpiQueryFontMetrics GpiQueryFonts GpiQueryFullFontFileDescs GpiQueryKerningPairs
        GpiQueryLogicalFont GpiQueryNumberSetIds GpiQueryRasterizerCaps GpiQuerySetIds
        GpiQueryWidthTable GpiSetCp GpiSetFontMappingFlags GpiUnloadFonts GpiUnloadPublicFonts`,
    },
    {
      when: 'GPIBITMAPS | !NOCOMMON',
      constants: {
        long: 'BBO_* FF_BOUNDARY FF_SURFACE ROP_*',
        HBITMAP: 'HBM_ERROR',
      },
      functions: 'GpiBitBlt GpiDeleteBitmap GpiLoadBitmap GpiSetBitmap GpiWCBitBlt',
    },
    {
      when: 'GPIBITMAPS',
      constants: { long: 'BMB_ERROR CBM_INIT' },
      includes: 'pmbitmap',
      functions: `
        GpiCreateBitmap GpiDrawBits GpiFloodFill GpiQueryBitmapBits GpiQueryBitmapDimension
        GpiQueryBitmapHandle GpiQueryBitmapInfoHeader GpiQueryBitmapParameters
        GpiQueryDeviceBitmapFormats GpiQueryPel GpiSetBitmapBits GpiSetBitmapDimension
        GpiSetBitmapId GpiSetPel`,
    },
    {
      when: 'GPIREGIONS',
      constants: {
        long: 'CRGN_* EQRGN_* PRGN_* RECTDIR_* RGN_* RRGN_*',
        HRGN: 'HRGN_ERROR',
      },
      pointers: 'PRGNRECT',
      structs: 'RGNRECT',
      functions: `
        GpiCombineRegion GpiCreateEllipticRegion GpiCreateRegion GpiCreateRoundRectRegion
        GpiDestroyRegion GpiEqualRegion GpiExcludeClipRectangle GpiFrameRegion
        GpiIntersectClipRectangle GpiOffsetClipRegion GpiOffsetRegion GpiPaintRegion GpiPtInRegion
        GpiQueryClipBox GpiQueryClipRegion GpiQueryRegionBox GpiQueryRegionRects GpiRectInRegion
        GpiSetClipRegion GpiSetRegion`,
    },
    {
      when: 'GPIMETAFILES',
      constants: {
        int: 'PMF_* PPI_*',
        long: 'CREA_* CTAB_* DDEF_* DOBJ_* LC_* LT_* RES_* RSP_* RS_* SUP_*',
      },
      ownStructs: {
        PERPAGEINFO: `
          ULONG ulType, ULONG ulStart, ULONG ulEnd, ULONG ulSkip, ULONG ulPageCnt, PULONG pulDefined`,
      },
      functions: `
        GpiCopyMetaFile GpiDeleteMetaFile GpiLoadMetaFile GpiPlayMetaFile GpiQueryMetaFileBits
        GpiQueryMetaFileLength GpiResumePlay GpiSaveMetaFile GpiSetMetaFileBits GpiSuspendPlay`,
    },
    {
      when: 'GPIDEFAULTS',
      functions: `
        GpiQueryDefArcParams GpiQueryDefAttrs GpiQueryDefTag GpiQueryDefViewingLimits
        GpiSetDefArcParams GpiSetDefAttrs GpiSetDefTag GpiSetDefViewingLimits`,
    },
    {
      when: 'GPIPOLYGON',
      constants: { long: 'POLYGON_*' },
      pointers: 'PPOLYGON PPOLYSET',
      structs: 'POLYGON',
      ownStructs: { POLYSET: 'ULONG ulPolys, POLYGON aPolygon[1]' },
      functions: 'GpiPolygons',
    },
    { when: 'GPIPOLYGON & GPIREGIONS', functions: 'GpiCreatePolygonRegion' },
    {
      when: 'GPIINK',
      constants: { long: 'PPE_* PPS_*' },
      functions: 'GpiBeginInkPath GpiEndInkPath GpiStrokeInkPath',
    },
    { when: 'GPIERRORS', includes: 'pmerr' },
  ],
  retyped: {
    PKERNINGPAIRS: 'GpiQueryKerningPairs.akrnprData',
    PVOID: 'GpiDrawBits.pBits',
  },
};
