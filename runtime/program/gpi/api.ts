export {
  GpiFullArc,
  GpiPartialArc,
  GpiPointArc,
  GpiQueryArcParams,
  GpiSetArcParams,
} from './drawing/arcs';
export * from './drawing/areas';
export * from './attributes/attribute-calls';
export {
  GpiCreateBitmap,
  GpiDeleteBitmap,
  GpiLoadBitmap,
  GpiQueryBitmapBits,
  GpiQueryBitmapDimension,
  GpiQueryBitmapHandle,
  GpiQueryBitmapInfoHeader,
  GpiQueryBitmapParameters,
  GpiQueryDeviceBitmapFormats,
  GpiSetBitmap,
  GpiSetBitmapBits,
  GpiSetBitmapDimension,
  GpiSetBitmapId,
} from './spaces/bitmaps';
export {
  GpiBitBlt,
  GpiDrawBits,
  GpiImage,
  GpiQueryPel,
  GpiWCBitBlt,
  WinDrawBitmap,
} from './drawing/blits';
export {
  GpiPop,
  GpiQueryAttrMode,
  GpiQueryAttrs,
  GpiQueryDefAttrs,
  GpiSetAttrMode,
  GpiSetAttrs,
  GpiSetDefAttrs,
} from './attributes/bundles';
export {
  GpiExcludeClipRectangle,
  GpiIntersectClipRectangle,
  GpiOffsetClipRegion,
  GpiPtVisible,
  GpiQueryClipBox,
  GpiQueryClipRegion,
  GpiRectVisible,
  GpiSetClipRegion,
} from './attributes/clipping';
export * from './attributes/color-calls';
export * from './segments/correlation';
export * from './drawing/curves';
export * from './attributes/defaults';
export { WinOpenWindowDC, WinQueryWindowDC, WinWindowFromDC } from './spaces/devices';
export { DevCloseDC, DevEscape, DevOpenDC, DevQueryCaps } from './devices/device-calls';
export * from './segments/elements';
export * from './drawing/lines';
export {
  GpiCreateLogFont,
  GpiDeleteSetId,
  GpiQueryCp,
  GpiQueryFaceString,
  GpiQueryFonts,
  GpiQueryKerningPairs,
  GpiQueryLogicalFont,
  GpiQueryNumberSetIds,
  GpiQuerySetIds,
  GpiSetCp,
} from './fonts/logical-fonts';
export { GpiMarker, GpiPolyMarker } from './drawing/markers';
export {
  GpiCopyMetaFile,
  GpiDeleteMetaFile,
  GpiLoadMetaFile,
  GpiPlayMetaFile,
  GpiQueryMetaFileBits,
  GpiQueryMetaFileLength,
  GpiSaveMetaFile,
  GpiSetMetaFileBits,
} from './metafile/metafiles';
export * from './metafile/segment-data';
export { GpiLoadFonts, GpiQueryFontAction, GpiUnloadFonts } from './fonts/font-files';
export { GpiQueryFontMetrics, GpiQueryWidthTable } from './fonts/metrics';
export * from './drawing/paths';
export {
  DevPostDeviceModes,
  DevQueryHardcopyCaps,
  SplEnumQueue,
  SplQueryQueue,
} from './devices/printer';
export {
  GpiCombineRegion,
  GpiCreateEllipticRegion,
  GpiCreatePolygonRegion,
  GpiCreateRegion,
  GpiDestroyRegion,
  GpiEqualRegion,
  GpiFrameRegion,
  GpiOffsetRegion,
  GpiPaintRegion,
  GpiPtInRegion,
  GpiQueryRegionBox,
  GpiQueryRegionRects,
  GpiRectInRegion,
  GpiSetRegion,
} from './attributes/regions';
export {
  GpiCallSegmentMatrix,
  GpiCloseSegment,
  GpiDeleteSegment,
  GpiDeleteSegments,
  GpiDrawChain,
  GpiDrawDynamics,
  GpiDrawFrom,
  GpiDrawSegment,
  GpiOpenSegment,
  GpiQueryDrawControl,
  GpiQueryDrawingMode,
  GpiQueryInitialSegmentAttrs,
  GpiQuerySegmentAttrs,
  GpiQuerySegmentNames,
  GpiQuerySegmentPriority,
  GpiQuerySegmentTransformMatrix,
  GpiQueryStopDraw,
  GpiRemoveDynamics,
  GpiSetDrawControl,
  GpiSetDrawingMode,
  GpiSetInitialSegmentAttrs,
  GpiSetSegmentAttrs,
  GpiSetSegmentPriority,
  GpiSetSegmentTransformMatrix,
  GpiSetStopDraw,
} from './segments/segments';
export {
  GpiAssociate,
  GpiCreatePS,
  GpiDestroyPS,
  GpiQueryDevice,
  GpiQueryPS,
  GpiResetPS,
  GpiRestorePS,
  GpiSavePS,
  GpiSetPS,
} from './spaces/space-calls';
export {
  GpiCharString,
  GpiCharStringAt,
  GpiCharStringPos,
  GpiCharStringPosAt,
  GpiQueryCharStringPos,
  GpiQueryCharStringPosAt,
  GpiQueryTextBox,
} from './drawing/text';
export {
  GpiConvert,
  GpiConvertWithMatrix,
  GpiQueryDefaultViewMatrix,
  GpiQueryGraphicsField,
  GpiQueryModelTransformMatrix,
  GpiQueryPageViewport,
  GpiQueryViewingLimits,
  GpiQueryViewingTransformMatrix,
  GpiRotate,
  GpiScale,
  GpiSetDefaultViewMatrix,
  GpiSetGraphicsField,
  GpiSetModelTransformMatrix,
  GpiSetPageViewport,
  GpiSetViewingLimits,
  GpiSetViewingTransformMatrix,
  GpiTranslate,
} from './attributes/transforms';
