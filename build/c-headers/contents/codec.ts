import type { Header } from '../header';

// prettier-ignore
export const CODEC: Header = {
  needs: 'os2 pmbitmap',
  opening: '#ifndef INCL_MMIO_CODEC\n#define INCL_MMIO_CODEC\n#endif\n#include <mmioos2.h>',
  parts: [
    {
      marks: '_CODEC_H_',
      constants: {
        ULONG: `
          FOURCC_DIB=0x20424944 FOURCC_RT21=0x31325452 FOURCC_ULTI=0x49544c55`,
        long: `
          HEX_FOURCC_DIB=0x20424944 HEX_FOURCC_RT21=0x31325452 HEX_FOURCC_ULTI=0x49544c55
          MMIO_COMPRESSED=8 MMIO_DROP_DELTA_FRAME=1 MMIO_DROP_FRAME_DECODE=128
          MMIO_HIGH_QUALITY=0x100 MMIO_IGNORE_CLIPPING=0x200 MMIO_INVISIBLE_FRAME=0x1000
          MMIO_IS_KEY_FRAME=2 MMIO_IS_PALETTE=4 MMIO_NULL_FRAME=0x2000 MMIO_ORIGIN_LOWERLEFT=16
          MMIO_ORIGIN_UPPERLEFT=64 MMIO_OS2_BITMAP24=32 MMIO_OUTPUT_FULL_IMAGE=0x400
          MMIO_PALETTE_CHANGE=8 MMIO_PALETTIZED=32 MMIO_RECTL_CHANGE=32 MMIO_RGB_24=2
          MMIO_RGB_5_6_5=1 MMIO_VIDEO_DATA=1 MMIO_VIDEO_UNKNOWN=0 MMIO_YUV_24=16 MMIO_YUV_4_1_1=4
          MOVIE_CAN_SCAN=8 MOVIE_CAN_SEEK=4 MOVIE_HAS_AUDIO=2 MOVIE_HAS_COPYRIGHT=16
          MOVIE_HAS_VIDEO=1 MOVIE_WAS_CAPTUREFILE=32 MULTITRACKREAD_EOF=2 MULTITRACKREAD_EXTENDED=4
          MULTITRACKREAD_NOTDONE=1 MULTITRACKWRITE_MERGE=1 VALID_DECOMPRESS_INPUTFLAGS=2041`,
        int: `
          BLOCK_ORIENTED=1 INIT_CODEC=4 NON_LINEAR=2 VALID_CODECOPEN_INPUTFLAGS=0x121fe`,
      },
      pointers: `
        PCODECOPEN PCODECVIDEOHEADER PGENPAL PMMAUDIOOPEN PMMCOMPRESS PMMDECOMPRESS PMMMOVIEHEADER
        PMMMULTITRACKREAD PMMMULTITRACKWRITE PMMVIDEOCOMPRESS PMMVIDEODECOMPRESS PMMVIDEOHEADER
        PMMVIDEOOPEN PRECORDTAB PRECORDTABWRITE PTRACKMAP`,
      structs: 'GENPAL MMMOVIEHEADER MMVIDEOHEADER',
      ownStructs: {
        CODECOPEN: `
          ULONG ulFlags, PVOID pControlHdr, PVOID pSrcHdr, PVOID pDstHdr, PVOID pOtherInfo`,
        CODECVIDEOHEADER: `
          ULONG ulStructLen, ULONG cx, ULONG cy, USHORT cPlanes, USHORT cBitCount,
          ULONG ulColorEncoding, GENPAL genpal`,
        MMAUDIOOPEN: `
          ULONG ulStructLen, ULONG ulSamplesPerBlock, ULONG ulBytesPerBlock, ULONG ulFlags,
          ULONG ulBestGuess, ULONG ulBlockAlignment, ULONG ulLength, ULONG hCodec,
          PCODECPROC pfnCodec`,
        MMCOMPRESS: `
          ULONG ulStructLen, ULONG ulFlags, ULONG ulSrcBufLen, PVOID pSrcBuf, ULONG ulDstBufLen,
          PVOID pDstBuf, PVOID pRunTimeInfo`,
        MMDECOMPRESS: `
          ULONG ulStructLen, ULONG ulFlags, ULONG ulSrcBufLen, PVOID pSrcBuf, ULONG ulDstBufLen,
          PVOID pDstBuf, PVOID pRunTimeInfo`,
        MMMULTITRACKREAD: `
          ULONG ulLength, PVOID pBuffer, ULONG ulFlags, ULONG ulNumTracks, PTRACKMAP pTrackMapList,
          ULONG ulBufferLength, ULONG ulReserved`,
        MMMULTITRACKWRITE: `
          ULONG ulNumTracks, PTRACKMAP pTrackMapList, ULONG ulFlags, ULONG ulReserved`,
        MMVIDEOCOMPRESS: 'ULONG ulStructLen, GENPAL genpalVideo, PVOID pControlHdr',
        MMVIDEODECOMPRESS: `
          ULONG ulStructLen, ULONG ulRectlCount, PRECTL prectl, ULONG ulSkipLength,
          ULONG ulDecodeLines, GENPAL genpalPhysical, GENPAL genpalVideo, RECTL rectlSrc,
          RECTL rectlDst, ULONG ulDeltaCount, ULONG ulParm1, ULONG ulParm2, ULONG ulParm3,
          ULONG ulParm4`,
        MMVIDEOOPEN: `
          ULONG ulStructLen, ULONG ulQuality, ULONG ulKeyFrameRate, ULONG ulScale, ULONG ulRate,
          ULONG ulDataConstraint, ULONG ulConstraintInterval`,
        RECORDTAB: `
          ULONG ulReserved1, PVOID pRecord, ULONG ulLength, ULONG ulReserved2, ULONG ulReserved3,
          ULONG ulParm1, ULONG ulParm2`,
        RECORDTABWRITE: `
          PVOID pRecord, ULONG ulReserved1, ULONG ulLength, ULONG ulReserved2, ULONG ulReserved3,
          ULONG ulParm1, ULONG ulParm2`,
        TRACKMAP: 'ULONG ulTrackID, ULONG ulNumEntries, PRECORDTAB pRecordTabList',
      },
    },
    {
      when: 'AUDIO_CODEC',
      switches: 'AUDIO_CODEC_ONLY',
      constants: {
        int: `
          AUDIO_CODEC_INF=1000 CONTINUE_COMPRESSION=2 CONTINUE_DECOMPRESSION=2 CONTINUE_SEEK=8
          SOURCE_UNUSED=4 START_COMPRESSION=1 START_DECOMPRESSION=1 START_SEEK=4 TARGET_UNUSED=8`,
      },
      ownStructs: {
        AUDIO_CODEC_INFO: `
          ULONG ulStructLen, ULONG ulBytesPerBlock, ULONG ulBlockAlignment, ULONG hCodec,
          PCODECPROC pfnCodec`,
      },
    },
    { when: '!AUDIO_CODEC', switches: 'AUDIO_CODEC' },
  ],
  retyped: {
    PMMTRACKINFO: 'MMMOVIEHEADER.pmmTrackInfoList',
    PRGB2: 'GENPAL.prgb2Entries',
    'struct _MMXDIBHEADER *': 'MMVIDEOHEADER.pmmXDIBHeader',
  },
};
