import type { Exports } from './signature';

// prettier-ignore
export const DIVE: Exports = {
  DiveAcquireFrameBuffer: [6, 'APIRET', 'HDIVE hDiveInst, in PRECTL prectlDst'],
  DiveAllocImageBuffer: [12, 'APIRET', 'HDIVE hDiveInst, inout PULONG pulBufferNumber, FOURCC fccColorSpace, ULONG ulWidth, ULONG ulHeight, ULONG ulLineSizeBytes, opaque PBYTE? pbImageBuffer'],
  DiveBeginImageBufferAccess: [14, 'APIRET', 'HDIVE hDiveInst, ULONG ulBufferNumber, out PPBYTE ppbImageBuffer, out PULONG pulBufferScanLineBytes, out PULONG pulBufferScanLines'],
  DiveBlitImage: [5, 'APIRET', 'HDIVE hDiveInst, ULONG ulSrcBufNumber, ULONG ulDstBufNumber'],
  DiveBlitImageLines: [19, 'APIRET', 'HDIVE hDiveInst, ULONG ulSrcBufNumber, ULONG ulDstBufNumber, in PBYTE pbLineMask[?]'],
  DiveCalcFrameBufferAddress: [11, 'APIRET', 'HDIVE hDiveInst, in PRECTL prectlDest, out PPBYTE ppDestinationAddress, out PULONG pulBankNumber, out PULONG pulRemLinesInBank'],
  DiveClose: [3, 'APIRET', 'HDIVE hDiveInst'],
  DiveDeacquireFrameBuffer: [8, 'APIRET', 'HDIVE hDiveInst'],
  DiveEndImageBufferAccess: [15, 'APIRET', 'HDIVE hDiveInst, ULONG ulBufferNumber'],
  DiveFreeImageBuffer: [13, 'APIRET', 'HDIVE hDiveInst, ULONG ulBufferNumber'],
  DiveOpen: [2, 'APIRET', 'out PHDIVE phDiveInst, BOOL fNonScreenInstance, out PPVOID? ppFrameBuffer'],
  DiveQueryCaps: [1, 'APIRET', 'inout PDIVE_CAPS pDiveCaps(?), ULONG ulPlaneBufNum'],
  DiveSetDestinationPalette: [9, 'APIRET', 'HDIVE hDiveInst, ULONG ulStartIndex, ULONG ulNumEntries, opaque PBYTE? pbRGB2Entries'],
  DiveSetSourcePalette: [10, 'APIRET', 'HDIVE hDiveInst, ULONG ulStartIndex, ULONG ulNumEntries, opaque PBYTE? pbRGB2Entries'],
  DiveSetTransparentBlitMode: [18, 'APIRET', 'HDIVE hDiveInst, ULONG ulTransBlitMode, ULONG ulValue1, ULONG ulValue2'],
  DiveSetupBlitter: [4, 'APIRET', 'HDIVE hDiveInst, in PSETUP_BLITTER? pSetupBlitter(?)'],
  DiveSwitchBank: [7, 'APIRET', 'HDIVE hDiveInst, ULONG ulBankNumber'],
};
