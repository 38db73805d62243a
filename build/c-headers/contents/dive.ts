import type { Header } from '../header';

// prettier-ignore
export const DIVE: Header = {
  needs: 'os2 os2medef',
  parts: [
    {
      marks: '_DIVE_H_',
      constants: {
        int: `
          DIVE_BUFFER_ALTERNATE_PLANE=2 DIVE_BUFFER_GRAPHICS_PLANE=1 DIVE_BUFFER_SCREEN=0
          DIVE_ERR_ACQUIRE_FAILED=4107 DIVE_ERR_ALLOCATION_ERROR=4117
          DIVE_ERR_BANK_SWITCH_FAILED=4108 DIVE_ERR_BLITTER_NOT_SETUP=4099
          DIVE_ERR_BUFFER_ALREADY_ACCESSED=4114 DIVE_ERR_BUFFER_NOT_ACCESSED=4115
          DIVE_ERR_COLOR_SUPPORT=4122 DIVE_ERR_DEACQUIRE_FAILED=4109
          DIVE_ERR_DESTINATION_FORMAT=4098 DIVE_ERR_FATAL_EXCEPTION=4119
          DIVE_ERR_FB_ALREADY_ACQUIRED=4106 DIVE_ERR_FB_NOT_ACQUIRED=4105
          DIVE_ERR_INSUFFICIENT_LENGTH=4100 DIVE_ERR_INVALID_BANK_NUMBER=4104
          DIVE_ERR_INVALID_BUFFER_NUMBER=0x1010 DIVE_ERR_INVALID_CONVERSION=4120
          DIVE_ERR_INVALID_DESTINATION_RECTL=4111 DIVE_ERR_INVALID_INSTANCE=0x1000
          DIVE_ERR_INVALID_LINESIZE=4118 DIVE_ERR_INVALID_PALETTE=4110
          DIVE_ERR_NOT_BANK_SWITCHED=4103 DIVE_ERR_NO_DIRECT_ACCESS=4102 DIVE_ERR_OUT_OF_RANGE=4123
          DIVE_ERR_SOURCE_FORMAT=4097 DIVE_ERR_SSMDD_NOT_INSTALLED=4113
          DIVE_ERR_TOO_MANY_BUFFERS=4116 DIVE_ERR_TOO_MANY_INSTANCES=4101 DIVE_ERR_VSD_ERROR=4121
          DIVE_FULLY_VISIBLE=0xffffffff DIVE_SUCCESS=0 DIVE_WARN_NO_SIZE=0x1100
          MAX_DIVE_INSTANCES=64`,
        PBYTE: 'DIVE_PALETTE_DEFAULT=0xffffffff DIVE_PALETTE_PHYSICAL=0',
      },
      aliases: 'FOURCC=ULONG HDIVE=ULONG',
      pointers: 'PDIVE_CAPS PSETUP_BLITTER',
      ownStructs: {
        DIVE_CAPS: `
          ULONG ulStructLen, ULONG ulPlaneCount, BOOL fScreenDirect, BOOL fBankSwitched,
          ULONG ulDepth, ULONG ulHorizontalResolution, ULONG ulVerticalResolution,
          ULONG ulScanLineBytes, FOURCC fccColorEncoding, ULONG ulApertureSize,
          ULONG ulInputFormats, ULONG ulOutputFormats, ULONG ulFormatLength, PVOID pFormatData`,
        SETUP_BLITTER: `
          ULONG ulStructLen, ULONG fInvert, FOURCC fccSrcColorFormat, ULONG ulSrcWidth,
          ULONG ulSrcHeight, ULONG ulSrcPosX, ULONG ulSrcPosY, ULONG ulDitherType,
          FOURCC fccDstColorFormat, ULONG ulDstWidth, ULONG ulDstHeight, LONG lDstPosX,
          LONG lDstPosY, LONG lScreenPosX, LONG lScreenPosY, ULONG ulNumDstRects,
          PRECTL pVisDstRects`,
      },
      functions: `
        DiveAcquireFrameBuffer DiveAllocImageBuffer DiveBeginImageBufferAccess DiveBlitImage
        DiveCalcFrameBufferAddress DiveClose DiveDeacquireFrameBuffer DiveEndImageBufferAccess
        DiveFreeImageBuffer DiveOpen DiveQueryCaps DiveSetDestinationPalette DiveSetSourcePalette
        DiveSetupBlitter DiveSwitchBank`,
    },
    {
      when: 'MM_OS2',
      constants: {
        int: `
          DIVE_TBM_EXCLUDE_SOURCE_RGB_RANGE=2 DIVE_TBM_EXCLUDE_SOURCE_VALUE=1
          DIVE_TBM_EXCLUDE_SOURCE_YUV_RANGE=4 DIVE_TBM_INCLUDE_SOURCE_RGB_RANGE=3
          DIVE_TBM_INCLUDE_SOURCE_YUV_RANGE=5 DIVE_TBM_NONE=0`,
      },
      functions: 'DiveBlitImageLines DiveSetTransparentBlitMode',
    },
  ],
  retyped: {
    'HDIVE *': 'DiveOpen.phDiveInst',
    'PBYTE *': `
      DiveBeginImageBufferAccess.ppbImageBuffer DiveCalcFrameBufferAddress.ppDestinationAddress`,
    PVOID: 'DiveOpen.ppFrameBuffer',
  },
};
